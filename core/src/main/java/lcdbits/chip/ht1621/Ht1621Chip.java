package lcdbits.chip.ht1621;

import lcdbits.chip.Chip;

/** Outputs are numbered as the RAM is written: SEG0.COM0, SEG0.COM1 and so on. */
record Ht1621Chip(String id, String summary) implements Chip {
  static final Ht1621Chip HT1621 =
      new Ht1621Chip("ht1621", "LCD controller, 32 segments by 4 commons");

  static final int SEGMENTS = 32;
  static final int COMMONS = 4;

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

  /** Bits 3 and 2 are the commons less two, and bit 0 chooses a third over a half. */
  static final int BIAS = 0x20;

  @Override
  public int outputs() {
    return SEGMENTS * COMMONS;
  }

  @Override
  public String outputName(int output) {
    return "SEG" + output / COMMONS + ".COM" + output % COMMONS;
  }

  @Override
  public String sampleChain() {
    return id();
  }
}
