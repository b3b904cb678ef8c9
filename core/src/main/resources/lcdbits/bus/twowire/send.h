${#progmem}
#define LCD_BYTE(bytes) (in_rom ? (uint8_t)LCD_READ(*(bytes)) : *(bytes))
${/progmem}

${#hook}
#ifdef LCD_I2C_BEGIN
static LCD_UNUSED void lcd_transfer(const uint8_t *bytes, ${size_type} count${rom_parameter})
{
  LCD_I2C_BEGIN((uint8_t)(${#progmem}LCD_BYTE(bytes)${/progmem}${^progmem}*bytes${/progmem} >> 1));
  while (--count) {
    bytes++;
    LCD_SEND_BYTE(${#progmem}LCD_BYTE(bytes)${/progmem}${^progmem}*bytes${/progmem});
  }
  LCD_I2C_END();
}
#else
${/hook}
/* One clock, which ends high. */
static LCD_UNUSED void lcd_pulse(uint8_t level)
{
  LCD_SET_CLK(0);
  LCD_SET_DATA(level);
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
  LCD_SET_CLK(1);
${#i2c}
#ifdef LCD_GET_CLK
  while (!LCD_GET_CLK()) {
  }
#endif
${/i2c}
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
}

static LCD_UNUSED void lcd_transfer(const uint8_t *bytes, ${size_type} count${rom_parameter})
{
  LCD_SET_DATA(0); /* start */
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
  do {
    uint8_t byte = ${#progmem}LCD_BYTE(bytes)${/progmem}${^progmem}*bytes${/progmem};
    uint8_t pulses = 8;
    do {
      lcd_pulse((byte & ${mask}) != 0);
      byte = (uint8_t)(byte ${shift});
    } while (--pulses);
${#acknowledges}
    lcd_pulse(1); /* the chip acknowledges */
${/acknowledges}
    bytes++;
  } while (--count);
  lcd_pulse(0);
  LCD_SET_DATA(1); /* stop */
  LCD_DELAY_NS(2 * LCD_HALF_PERIOD_NS);
}
${#hook}
#endif
${/hook}
${#waiting_ways}

static LCD_UNUSED void lcd_transfer${way}(const uint8_t *bytes, ${size_type} count${rom_parameter})
{
  lcd_transfer(bytes, count${rom_argument});
  LCD_DELAY_NS(${rest_ns}UL);
}
${/waiting_ways}
