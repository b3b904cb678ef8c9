/* A frame is a command, and after an address command some bytes of RAM. */
enum { LCD_OFF = LCD_PLACES, LCD_FIXED_ADDRESS${#has_modes}, LCD_GRIDS${/has_modes} };

static uint8_t lcd_output(${address_type} output)
{
${#has_modes}
  /* SEG14 is also GRID5, SEG13 GRID6 and SEG12 GRID7. */
  uint8_t grids = lcd_ram[LCD_GRIDS];
  if (grids && (output / 16 >= grids || 18 - output % 16 <= grids))
    return 0;
${/has_modes}
  return !lcd_ram[LCD_OFF] && lcd_ram[output / 8] >> output % 8 & 1;
}

/* Returns 0 if the rest of the frame is not for the display. */
static uint8_t lcd_receive(uint8_t index, uint8_t value)
{
  static uint8_t address;
  if (index) {
    if (address < LCD_PLACES) {
      lcd_reach(address);
      lcd_incoming[address] = value;
      address += !lcd_incoming[LCD_FIXED_ADDRESS];
    }
  } else if (value >= 0xC0) {
    address = value & 0x0F;
  } else if (value >= 0x80) {
    address = LCD_PLACES;
    lcd_incoming[LCD_OFF] = !(value & 0x08);
  } else if (value >= 0x40) {
    address = LCD_PLACES;
    if (value & 0x02) /* the keys are read */
      return 0;
    lcd_incoming[LCD_FIXED_ADDRESS] = value & 0x04;
  } else {
${#has_modes}
    /* A change switches the display off. The first mode that is seen is most likely a repeat. */
    uint8_t grids = (value & 3) + 4 < ${grids} ? (value & 3) + 4 : ${grids};
    lcd_incoming[LCD_OFF] |= lcd_incoming[LCD_GRIDS] && lcd_incoming[LCD_GRIDS] != grids;
    lcd_incoming[LCD_GRIDS] = grids;
${/has_modes}
    address = LCD_PLACES;
  }
  return 1;
}
