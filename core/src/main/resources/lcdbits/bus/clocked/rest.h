${#controls}
  LCD_SET_${pin}(${level});
${/controls}
${#bytewise}
#ifndef LCD_SEND_BYTE
${/bytewise}
${#bus_pins}
  LCD_SET_${pin}(0);
${/bus_pins}
${#bytewise}
#endif
${/bytewise}
