/* Drives a display from ports B and D of an ATmega328P, and has simavr record the pins. pins.h gives their
 * macros and traces, and main.h what to show. */
#define F_CPU 16000000UL
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <simavr/avr/avr_mcu_section.h>
#include <util/delay.h>

#define SET(port, pin, level) ((level) ? (port |= 1 << (pin)) : (port &= ~(1 << (pin))))
#define LCD_DELAY_NS(ns) _delay_us((ns) / 1000.0)
AVR_MCU(F_CPU, "atmega328p");
AVR_MCU_VCD_FILE("pins.vcd", 1000);
#include "pins.h"
#include "lcd.h"

#ifdef LCD_SET_INT
/* The controller drives the chip's oscillator pin, which the interrupt output follows. */
ISR(TIMER0_COMPA_vect)
{
  static uint8_t high;
  high = !high;
  LCD_SET_INT(high);
  if (high) {
    _delay_us(1);
    lcd_refresh();
  }
}
#endif

#define PAUSE _delay_ms(40)

int main(void)
{
  DDRB = DDRD = 0xFF;
  PORTB = PORTD = 0;
  _delay_ms(1);
  lcd_init();
#ifdef LCD_SET_INT
  TCCR0A = 1 << WGM01;
  OCR0A = 249;
  TCCR0B = 3;
  TIMSK0 = 1 << OCIE0A;
  sei();
#endif
  PAUSE;
#include "main.h"
  cli();
  sleep_cpu();
  return 0;
}
