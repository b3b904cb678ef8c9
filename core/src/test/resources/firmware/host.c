/* Gives lcd_print each line of texts.txt, from a block of just its size, and prints the bytes that
 * reach the chips, or "refused". RISING says on which edge they take them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int data, byte, bits;

static void set_clock(int level)
{
  if (level == RISING) {
    byte = (byte << 1 | data) & 0xFF;
    if (++bits % 8 == 0)
      printf("%02x", byte);
  }
}

#ifdef HARDWARE
#define LCD_SEND_BYTE(b) printf("%02x", b)
#else
#define LCD_SET_CLK(level) set_clock(level)
#define LCD_SET_DATA(level) (data = (level))
#endif
#define LCD_SET_DATA2(level) (data = (level))
#define LCD_SET_DATA3(level) (data = (level))
#define LCD_SET_CS(level) (void)0
#define LCD_SET_LOAD(level) (void)0
#define LCD_DELAY_NS(ns) (void)set_clock
#include "lcd.h"

int main(void)
{
  char line[4096];
  FILE *texts = fopen("texts.txt", "rb");
  while (fgets(line, sizeof line, texts)) {
    size_t size = strlen(line);
    char *text = malloc(size);
    memcpy(text, line, size - 1);
    text[size - 1] = 0;
    puts(lcd_print(text) ? "" : "refused");
    free(text);
  }
  return fclose(texts);
}
