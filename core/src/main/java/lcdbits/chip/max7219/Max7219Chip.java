package lcdbits.chip.max7219;

import java.util.List;
import java.util.Locale;
import lcdbits.chip.Chip;

/**
 * Outputs are numbered as the data is sent: DIG0.DP, DIG0.A and so on.
 *
 * @param gated whether its CS pin gates the clock
 */
record Max7219Chip(String id, String summary, boolean gated) implements Chip {
  static final int DIGITS = 8;
  static final int WORD_BITS = 16;

  /** "No-Decode Mode": the segments of D7 to D0. */
  static final List<String> SEGMENTS = List.of("dp", "a", "b", "c", "d", "e", "f", "g");

  // "Register Address Map".
  static final int DIGIT_0 = 0x1;
  static final int DECODE_MODE = 0x9;
  static final int INTENSITY = 0xA;
  static final int SCAN_LIMIT = 0xB;
  static final int SHUTDOWN = 0xC;
  static final int DISPLAY_TEST = 0xF;

  @Override
  public boolean drivesLeds() {
    return true;
  }

  @Override
  public int outputs() {
    return DIGITS * 8;
  }

  @Override
  public String outputName(int output) {
    return "DIG" + output / 8 + "." + SEGMENTS.get(output % 8).toUpperCase(Locale.ROOT);
  }
}
