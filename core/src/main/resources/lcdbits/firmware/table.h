
/* The font. Entry n is for the character whose code is lcd_font_chars[n]. */
#define LCD_FONT_CHARS ${table_count}
static const ${table_char_type} lcd_font_chars[LCD_FONT_CHARS] LCD_ROM LCD_UNUSED = {
${table_chars}
};
${#tables}

/* For ${cells}. The bits go: ${parts}. */
${#point}
#define LCD_FONT${suffix}_POINT ${point} /* XOR this in to light the point */
${/point}
static const uint8_t lcd_font${suffix}[LCD_FONT_CHARS]${dimension} LCD_ROM LCD_UNUSED = {
${#glyphs}
  ${data}, /* "${text}" */
${/glyphs}
};
${/tables}
