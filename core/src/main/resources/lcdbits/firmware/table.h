
/* The font. Entry n is for the character whose code is lcd_font_chars[n]. */
LCD_LINKAGE const ${table_char_type} lcd_font_chars[LCD_FONT_CHARS] LCD_ROM = {
${table_chars}
};
${#tables}

/* For ${cells}. The bits go: ${parts}. */
LCD_LINKAGE const uint8_t lcd_font${suffix}[LCD_FONT_CHARS]${dimension} LCD_ROM = {
${#glyphs}
  ${data}, /* "${text}" */
${/glyphs}
};
${/tables}
