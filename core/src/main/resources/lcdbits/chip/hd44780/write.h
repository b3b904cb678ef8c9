/* Sends a command, or with is_data a character's code. */
static void lcd_write(uint8_t is_data, uint8_t byte)
{
${#port}
  /* Each nibble goes out with E high and then low. The other bits are the backlight and RS. */
  uint8_t modes = is_data ? ${light} | ${rs} : ${light};
  uint8_t frame[6];
  frame[0] = ${write_byte};
  frame[1] = frame[3] = (uint8_t)((byte >> 4) << ${first_data} | modes);
  frame[2] = (uint8_t)(frame[3] | ${enable});
  frame[5] = (uint8_t)((byte & 15) << ${first_data} | modes);
  frame[4] = (uint8_t)(frame[5] | ${enable});
  lcd_transfer(frame, 6${from_ram});
${/port}
${^port}
  if (is_data)
    lcd_transfer_data(&byte, 1${from_ram});
  else
    lcd_transfer(&byte, 1${from_ram});
${/port}
}
