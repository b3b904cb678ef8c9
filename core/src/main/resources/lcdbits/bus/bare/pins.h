${#pins}
 *   LCD_SET_${pin}(level)
${/pins}
 *   LCD_DELAY_NS(ns), which waits at least that long, and is only ever given a constant
