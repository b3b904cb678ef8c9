${#pins}
 *   LCD_SET_${pin}(level)
${/pins}
 *   LCD_DELAY_NS(ns), which waits at least that long, and is only ever given a constant
${#bytewise}
 * To use a hardware port for the clock and the data, define LCD_SEND_BYTE(b) instead of their
 * macros. It must not return until the byte has gone.
${/bytewise}
