${#hook}
#ifndef LCD_I2C_BEGIN
${/hook}
  LCD_SET_CLK(1);
  LCD_SET_DATA(1);
${#hook}
#endif
${/hook}
${#start_up_ns}
  LCD_DELAY_NS(${start_up_ns}UL);
${/start_up_ns}
