/* Runs a two-wire driver on the host, and prints its pins as a VCD. With 9 CLOCKS in a byte, a chip
 * acknowledges. With HOOK, the driver is given an I2C port instead of pins. */
#include <stdio.h>

static unsigned long long now;
static int clk = 1, data = 1, clocks, held;

static void print(void) { printf("#%llu %dc %dd\n", now += 50, clk, data && !held); }

static void set_clk(int level)
{
  if (level && !clk)
    clocks++;
  clk = level;
  print();
  if (!level)
    held = CLOCKS == 9 && clocks % 9 == 8;
  print();
}

static void set_data(int level)
{
  if (clk)
    clocks = 0;
  data = level;
  print();
}

#define LCD_DELAY_NS(ns) (now += (ns))
#ifdef HOOK
static void pulse(int level) { set_clk(0), set_data(level), now += 5000, set_clk(1), now += 5000; }

static void send(int byte)
{
  for (int bit = 7; bit >= 0; bit--)
    pulse(byte >> bit & 1);
  pulse(1);
}

#define LCD_I2C_BEGIN(address) (set_data(0), now += 5000, send((address) << 1))
#define LCD_SEND_BYTE(b) send(b)
#define LCD_I2C_END() (pulse(0), set_data(1), now += 5000)
#else
#define LCD_SET_CLK(level) set_clk(level)
#define LCD_SET_DATA(level) set_data(level)
#endif
#include "lcd.h"

#define PAUSE (now += 100000000, print())

int main(void)
{
  puts("$timescale 1ns $end $var wire 1 c clk $end $var wire 1 d data $end $enddefinitions $end");
  print();
  PAUSE;
  lcd_init();
  PAUSE;
  lcd_show(0);
  PAUSE;
  lcd_print("34");
  PAUSE;
  return 0;
}
