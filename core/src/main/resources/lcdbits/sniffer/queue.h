/* The interrupt only fills this queue, and all else is done in lcd_poll. Its size is a power of two
 * up to 256. An entry is an event, which is 0x80 and the pins${#packed}, or else a 1 and up to six bits${/packed}. */
#ifndef LCD_QUEUE_SIZE
#ifdef __AVR__
#define LCD_QUEUE_SIZE 128
#else
#define LCD_QUEUE_SIZE 256
#endif
#endif
static volatile uint8_t lcd_queue[LCD_QUEUE_SIZE];
static volatile uint8_t lcd_head, lcd_tail, lcd_full;
${#packed}
static volatile uint8_t lcd_bits = 1; /* the next entry, as far as it has come */
static uint8_t lcd_taken;             /* how many of its bits lcd_poll has had */
${/packed}

void LCD_ISR lcd_sniff(uint8_t pins)
{
  static uint8_t before = 0x80; /* so that the first call is an event */
  uint8_t changed = (uint8_t)((pins & 0x7F) ^ before);
${#packed}
  uint8_t bits = lcd_bits, event = 0, head;
  before ^= changed;
  if (changed & 0x80 || LCD_IS_EVENT(pins, changed)) {
    /* In an event, the clock's bit says that its edge came at the same time. */
    event = (uint8_t)(0x80 | (pins & ~LCD_PIN_CLK) | LCD_EDGE(pins, changed));
  } else if (!LCD_EDGE(pins, changed)) {
    return;
  } else {
    bits = (uint8_t)(bits << 1);
    if (pins & LCD_PIN_DATA)
      bits |= 1;
    lcd_bits = bits;
    if (bits < 0x40)
      return;
  }
  lcd_bits = 1;
${/packed}
${^packed}
  uint8_t head;
  before ^= changed;
  if (!LCD_IS_EVENT(pins, changed))
    return;
${/packed}
  head = lcd_head;
  if (lcd_full || (uint8_t)(head - lcd_tail) > LCD_QUEUE_SIZE - 3) {
    lcd_full = 1;
    return;
  }
${#packed}
  if (bits > 1)
    lcd_queue[head++ & (LCD_QUEUE_SIZE - 1)] = bits;
  if (event)
    lcd_queue[head++ & (LCD_QUEUE_SIZE - 1)] = event;
${/packed}
${^packed}
  lcd_queue[head++ & (LCD_QUEUE_SIZE - 1)] = (uint8_t)(0x80 | LCD_EVENT(pins, changed));
${/packed}
  lcd_head = head;
}
${#packed}

static void lcd_take_bits(uint8_t bits)
{
  uint8_t count = 6, i;
  for (; bits < 0x40; count--)
    bits = (uint8_t)(bits << 1);
  for (i = 0; i < count; i++) {
    if (i >= lcd_taken)
      lcd_take_bit(bits & 0x20);
    bits = (uint8_t)(bits << 1);
  }
  lcd_taken = count;
}
${/packed}

/* Works through the queue, as far as the next picture. */
static void lcd_take_queue(void)
{
  uint8_t full = lcd_full, head = lcd_head;
${#packed}
  uint8_t bits = lcd_bits;
  if (lcd_full || lcd_head != head) /* then those bits may belong further on */
    bits = 0;
${/packed}
  while (lcd_tail != head) {
    uint8_t entry = lcd_queue[lcd_tail & (LCD_QUEUE_SIZE - 1)];
    lcd_tail = (uint8_t)(lcd_tail + 1);
${#packed}
    if (entry & 0x80)
      lcd_take_event(entry);
    else
      lcd_take_bits(entry);
    lcd_taken = 0;
${/packed}
${^packed}
    lcd_take_event(entry);
${/packed}
    if (lcd_due && !memcmp(lcd_next, lcd_shown, LCD_PICTURE_BYTES)${#drafts} && !lcd_shows_draft${/drafts})
      lcd_due = 0;
    if (lcd_due${#drafts} || lcd_shows_draft${/drafts})
      return;
  }
  if (full) {
    lcd_spoil();
    lcd_broken = 1;
${#packed}
    lcd_taken = 0;
${/packed}
    lcd_full = 0;
  }
${#packed}
  if (bits)
    lcd_take_bits(bits);
${/packed}
}
