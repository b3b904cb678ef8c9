package lcdbits.chip.hd44780;

import lcdbits.chip.Chip;

/**
 * The controller, or the port in front of it, which has no outputs of its own. Outputs are numbered
 * by line, then by character, and then dot by dot along its rows.
 */
record Hd44780Chip(String id, String summary, int outputs, String sampleChain) implements Chip {
  static final int COLUMNS = 40;
  static final int CHARACTERS = 2 * COLUMNS;
  static final int WIDTH = 5;
  static final int HEIGHT = 8;
  static final int DOTS = WIDTH * HEIGHT;
  static final int CUSTOM_CHARACTERS = 8;
  static final int SECOND_LINE = 0x40;

  // The instructions. Each is known by its highest bit, and the bits below are its settings.
  static final int CLEAR = 0x01;
  static final int HOME = 0x02;
  static final int ENTRY = 0x04;
  static final int CONTROL = 0x08;
  static final int SHIFT = 0x10;
  static final int FUNCTION = 0x20;
  static final int CGRAM = 0x40;
  static final int DDRAM = 0x80;

  // The settings of ENTRY.
  static final int INCREMENT = 0x02;
  static final int SHIFT_ON_WRITE = 0x01;

  // The settings of CONTROL.
  static final int DISPLAY_ON = 0x04;
  static final int CURSOR_ON = 0x02;
  static final int BLINK_ON = 0x01;

  // The settings of SHIFT.
  static final int WHOLE_DISPLAY = 0x08;
  static final int TO_THE_RIGHT = 0x04;

  // The settings of FUNCTION.
  static final int EIGHT_BITS = 0x10;
  static final int TWO_LINES = 0x08;
  static final int TALL_FONT = 0x04;

  static final Hd44780Chip CONTROLLER =
      new Hd44780Chip(
          "hd44780", "character LCD controller, 2 lines of 40", CHARACTERS * DOTS, "hd44780");
  static final Hd44780Chip PORT =
      new Hd44780Chip("pcf8574", "the I2C port in front of an HD44780", 0, "pcf8574,hd44780");

  /** The DDRAM address of a character, with two lines. */
  static int address(int character) {
    return character / COLUMNS * SECOND_LINE + character % COLUMNS;
  }

  @Override
  public String outputName(int output) {
    int character = output / DOTS;
    return "SEG"
        + (character % COLUMNS * WIDTH + output % WIDTH + 1)
        + ".COM"
        + (character / COLUMNS * HEIGHT + output % DOTS / WIDTH + 1);
  }
}
