${#edge_load}
/* The outputs take the register as the load line rises. */
#define LCD_IN_TRANSFER lcd_clocks
${/edge_load}
${#level_load}
/* The outputs follow the register while the load line is high. */
static uint8_t lcd_load_is_high;
#define LCD_IS_OPEN lcd_load_is_high
#define LCD_IN_TRANSFER (lcd_clocks && !LCD_IS_OPEN)
${/level_load}
${^load}
/* The outputs always follow the register. */
#define LCD_IS_OPEN 1
#define LCD_IN_TRANSFER 0
${/load}

${>register.h}

${>latch.h}
${#load}

static void lcd_load(uint8_t high)
{
${#level_load}
  lcd_load_is_high = high;
  if (!high)
    lcd_latch();
  lcd_run = 0;
${/level_load}
${#edge_load}
  if (high)
    lcd_latch();
${/edge_load}
}
${/load}
