/* The least program that uses a sniffer on an ATmega328P. It is only built, for its size. */
#include <avr/interrupt.h>
#include "lcd.h"

const char *volatile reading;

ISR(PCINT2_vect)
{
  lcd_sniff(PIND / 4 & 7);
}

int main(void)
{
  uint32_t ticks = 0;
  TCCR1B = _BV(CS11) | _BV(CS10);
  PCMSK2 = LCD_PINS_WATCHED << 2;
  PCICR = _BV(PCIE2);
  sei();
  for (;;) {
    ticks += (uint16_t)(TCNT1 - (uint16_t)ticks);
    if (lcd_poll(4 * ticks))
      reading = lcd_text();
  }
}
