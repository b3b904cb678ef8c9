package lcdbits.chip.ht1621;

import lcdbits.chip.Chip;

/** Outputs are numbered as the RAM is written: SEG0.COM0, SEG0.COM1 and so on. */
record Ht1621Chip(String id, String summary, int commons) implements Chip {

  static final int SEGMENTS = 32;
  static final int NIBBLE_BITS = 4;

  static final int MODE_BITS = 3;
  static final int ADDRESS_BITS = 6;
  static final int COMMAND_BITS = 9;
  static final int COMMAND = 0b100;
  static final int WRITE = 0b101;
  static final int READ = 0b110;

  // "Command Summary": the first eight bits of each.
  static final int SYS_DIS = 0x00;
  static final int SYS_EN = 0x01;
  static final int LCD_OFF = 0x02;
  static final int LCD_ON = 0x03;
  static final int XTAL_32K = 0x14;
  static final int RC_256K = 0x18;
  static final int EXTERNAL_CLOCK = 0x1C;

  /** Bits 3 and 2 are the commons less two, and bit 0 chooses a third over a half. */
  static final int BIAS = 0x20;

  /** The HT1622 always has eight commons and a bias of a quarter. */
  boolean hasBiasCommand() {
    return commons == NIBBLE_BITS;
  }

  int addresses() {
    return outputs() / NIBBLE_BITS;
  }

  @Override
  public int outputs() {
    return SEGMENTS * commons;
  }

  @Override
  public String outputName(int output) {
    return "SEG" + output / commons + ".COM" + output % commons;
  }

  @Override
  public String sampleChain() {
    return id();
  }
}
