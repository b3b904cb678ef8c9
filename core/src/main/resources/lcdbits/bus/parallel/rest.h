  LCD_SET_CLK(0);
  LCD_DELAY_NS(${start_up_ns}UL);
