
/* For each font: its width and height in dots, or else 0 and its number of segments. */
static const uint8_t lcd_font_sizes[][2] LCD_ROM LCD_UNUSED = {${font_sizes}};

/* Reads a pattern such as {abg} or {0E:11:1F}, from after its opening brace. Returns 0 if it is bad. */
static LCD_UNUSED uint8_t lcd_braces(uint8_t *lit, ${count_type} cell, const char *text)
{
${#mixed}
  const uint8_t *size = lcd_font_sizes[LCD_READ(lcd_cell_fonts[cell])];
${/mixed}
${^mixed}
  const uint8_t *size = lcd_font_sizes[0];
${/mixed}
  uint8_t width = (uint8_t)LCD_READ(size[0]);
  uint8_t height = (uint8_t)LCD_READ(size[1]);
  unsigned part;
${#dots}
  uint8_t row;
${/dots}
  (void)cell;
${#points}
  while (width == 0 && *text != '}') {
    char name = *text++;
    if (name >= 'A' && name <= 'Z')
      name = (char)(name - 'A' + 'a');
    if (name < 'a' || name == 'i' || name > (height == 7 ? 'g' : 'n'))
      return 0;
    part = (unsigned)(name - 'a' + (name == 'h'));
    if (name == 'g' && height != 7) {
      if (*text == '1' || *text == '2')
        part += (unsigned)(*text++ - '1');
      else
        lit[0] |= 1 << 7;
    }
    lit[part >> 3] |= (uint8_t)(1 << (part & 7));
  }
${/points}
${#dots}
  if (*text == '}')
    return 1;
  for (row = 0; row < height; row++) {
    uint8_t digits = 0, from_right;
    while (digits <= 16 && text[digits] != ':' && text[digits] != '}')
      digits++;
    if (digits == 0 || digits > 16 || text[digits] != (row + 1 == height ? '}' : ':'))
      return 0;
    for (from_right = 0; from_right < 4 * digits; from_right++) {
      char digit = text[digits - 1 - from_right / 4];
      if ((digit | 0x20) >= 'a' && (digit | 0x20) <= 'f')
        digit = (char)(digit + 9);
      else if (digit < '0' || digit > '9')
        return 0;
      if (digit >> (from_right & 3) & 1) {
        if (from_right >= width)
          return 0;
        part = (unsigned)((row + 1) * width - 1 - from_right);
        lit[part >> 3] |= (uint8_t)(1 << (part & 7));
      }
    }
    text += digits + 1;
  }
${/dots}
  return 1;
}
