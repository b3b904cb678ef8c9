${#ways}

static LCD_UNUSED void lcd_transfer${way}(const uint8_t *bytes, ${size_type} count${rom_parameter})
{
${#held}
  LCD_SET_${held}(1);
${/held}
${#select}
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
  LCD_SET_${select}(0);
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
${/select}
  do {
${#progmem}
    uint8_t byte = in_rom ? (uint8_t)LCD_READ(*bytes) : *bytes;
${/progmem}
${^progmem}
    uint8_t byte = *bytes;
${/progmem}
${#bytewise}
#ifdef LCD_SEND_BYTE
    LCD_SEND_BYTE(byte);
#else
${/bytewise}
    uint8_t pulses = ${pulses};
    do {
${#falling}
      LCD_SET_${clock}(1);
${/falling}
${#lanes}
      LCD_SET_${pin}((byte & ${mask}) != 0);
${/lanes}
      byte = (uint8_t)(byte ${shift});
      LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
${#falling}
      LCD_SET_${clock}(0);
      LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
${/falling}
${^falling}
      LCD_SET_${clock}(1);
      LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
      LCD_SET_${clock}(0);
${/falling}
    } while (--pulses);
${#bytewise}
#endif
${/bytewise}
    bytes++;
  } while (--count);
${#select}
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
  LCD_SET_${select}(1);
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
${/select}
${#held}
  LCD_SET_${held}(0);
${/held}
${#load}
  LCD_DELAY_NS(LCD_HALF_PERIOD_NS);
  LCD_SET_${load}(1);
  LCD_DELAY_NS(2 * LCD_HALF_PERIOD_NS);
  LCD_SET_${load}(0);
${/load}
}
${/ways}
