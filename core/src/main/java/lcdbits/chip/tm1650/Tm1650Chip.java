package lcdbits.chip.tm1650;

import java.util.Locale;
import lcdbits.chip.Chip;
import lcdbits.glass.Shape;

/** Outputs are numbered digit by digit: A.DIG1 to DP.DIG1, and so on. */
record Tm1650Chip() implements Chip {
  static final int DIGITS = 4;

  // The commands, as I2C addresses.
  static final int CONTROL = 0x24;
  static final int FIRST_DIGIT = 0x34;

  // The bits of the control byte.
  static final int ON = 0x01;
  static final int STANDBY = 0x04;
  static final int SEVEN_SEGMENTS = 0x08;

  @Override
  public String id() {
    return "tm1650";
  }

  @Override
  public String summary() {
    return "LED driver on I2C, 4 digits";
  }

  @Override
  public int outputs() {
    return 8 * DIGITS;
  }

  @Override
  public String outputName(int output) {
    return Shape.SEVEN_SEGMENT.segments().get(output % 8).toUpperCase(Locale.ROOT)
        + ".DIG"
        + (output / 8 + 1);
  }

  @Override
  public boolean drivesLeds() {
    return true;
  }

  @Override
  public String sampleChain() {
    return id();
  }
}
