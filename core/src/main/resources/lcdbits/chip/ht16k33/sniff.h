/* After its address, a frame has a command, or else a pointer and some bytes of RAM. */
enum { LCD_STANDBY = LCD_PLACES, LCD_OFF, LCD_ROW_15_INTERRUPTS };

static uint8_t lcd_output(${address_type} output)
{
  return !lcd_ram[LCD_STANDBY] && !lcd_ram[LCD_OFF] &&
         !(output % 16 == 15 && lcd_ram[LCD_ROW_15_INTERRUPTS]) &&
         lcd_ram[output / 8] >> output % 8 & 1;
}

/* Returns 0 if the rest of the frame is not for the display. */
static uint8_t lcd_receive(uint8_t index, uint8_t value)
{
  static uint8_t pointer;
  if (index > 1) {
    lcd_reach(pointer);
    lcd_incoming[pointer] = value;
    pointer = (pointer + 1) % LCD_PLACES;
  } else if (index) {
    if (value >> 4 == 0x2)
      lcd_incoming[LCD_STANDBY] = ~value & 1;
    else if (value >> 4 == 0x8)
      lcd_incoming[LCD_OFF] = ~value & 1;
    else if (value >> 4 == 0xA)
      lcd_incoming[LCD_ROW_15_INTERRUPTS] = value & 1;
    pointer = value;
    return value < LCD_PLACES;
  }
  return 1;
}
