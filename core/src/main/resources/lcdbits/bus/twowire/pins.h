 *   LCD_SET_CLK(level)
 *   LCD_SET_DATA(level)
${#acknowledges}
 *     The pins are open-drain: 0 pulls the line low, and 1 lets it go.
${/acknowledges}
 *   LCD_DELAY_NS(ns), which waits at least that long, and is only ever given a constant
${#i2c}
 * If a chip on the bus may stretch the clock, also define LCD_GET_CLK(), which reads that line.
${/i2c}
${#hook}
 * To use a hardware I2C port, define these instead of the pins' macros:
 *   LCD_I2C_BEGIN(address), which is given the seven-bit address
 *   LCD_SEND_BYTE(b)
 *   LCD_I2C_END(), which must not return until the stop has gone
${/hook}
