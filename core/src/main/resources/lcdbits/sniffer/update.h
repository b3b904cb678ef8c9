/* Marks this update as damaged, so that it gives no reading. */
static void lcd_spoil(void)
{
  if (!lcd_spoilt) {
    lcd_losses++;
    lcd_spoilt = 1;
  }
}
${#counts_spare}

/* Whether a transfer is undamaged, given its clocks beyond a whole word. A sender always has the
 * same number of those, so any other number means that an edge was lost. */
static uint8_t lcd_is_whole(uint8_t spare)
{
  static uint8_t usual = ${padding}, last; /* at first, those of padding to whole bytes */
  uint8_t broken = lcd_broken;
  if (spare == last)
    usual = spare;
  last = spare;
  lcd_broken = 0;
  return !broken && (spare == 0 || spare == usual);
}
${/counts_spare}
${^places}

/* The chips have latched a picture. */
static void lcd_end(void)
{
${#scanned}
  lcd_light(lcd_spoilt);
${/scanned}
${^scanned}
  if (!lcd_spoilt) {
    lcd_see(lcd_next);
    lcd_due = 1;
  }
${/scanned}
  lcd_spoilt = 0;
}
${/places}
