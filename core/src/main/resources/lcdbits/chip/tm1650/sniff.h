/* A frame is a command in the form of an I2C address, and one byte. */
enum { LCD_OFF = LCD_PLACES, LCD_NO_POINTS };

static uint8_t lcd_output(${address_type} output)
{
  return !lcd_ram[LCD_OFF] && !(output % 8 == 7 && lcd_ram[LCD_NO_POINTS]) &&
         lcd_ram[output / 8] >> output % 8 & 1;
}

/* Returns 0 if the rest of the frame is not for the display. */
static uint8_t lcd_receive(uint8_t index, uint8_t value)
{
  static uint8_t command;
  if (!index) {
    command = value >> 1;
  } else if (command >= 0x34) {
    lcd_reach(command & 3);
    lcd_incoming[command & 3] = value;
  } else if (command == 0x24) {
    lcd_incoming[LCD_OFF] = (value & 0x05) != 0x01; /* on, and not in standby */
    lcd_incoming[LCD_NO_POINTS] = value & 0x08;
  }
  return !index;
}
