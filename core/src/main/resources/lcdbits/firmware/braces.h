${#seven}

/* Reads a pattern such as {abg}, from after its opening brace. Returns 0 if it is bad. */
static uint8_t lcd_parse_7seg(uint8_t *lit, const char *text)
{
  for (; *text != '}'; text++) {
    uint8_t part = (uint8_t)((*text | 0x20) - 'a');
    if (part > 'g' - 'a')
      return 0;
    lit[0] |= (uint8_t)(1 << part);
  }
  return 1;
}
${/seven}
${#fourteen}

/* Reads a pattern such as {abg1}, from after its opening brace. Returns 0 if it is bad. The parts
 * are a to f, g1, g2, h, and j to n; a plain g is both halves. */
static uint8_t lcd_parse_14seg(uint8_t *lit, const char *text)
{
  while (*text != '}') {
    char name = (char)(*text++ | 0x20);
    uint8_t part = (uint8_t)(name - 'a' + (name == 'h'));
    if (name < 'a' || name == 'i' || name > 'n')
      return 0;
    if (name == 'g' && (*text == '1' || *text == '2'))
      part = (uint8_t)(part + *text++ - '1');
    else if (name == 'g')
      lit[0] |= 1 << 7;
    lit[part >> 3] |= (uint8_t)(1 << (part & 7));
  }
  return 1;
}
${/fourteen}
${#dots}

/* Reads a pattern such as {0E:11:1F}, from after its opening brace. Returns 0 if it is bad. */
static uint8_t lcd_parse_dots(uint8_t *lit, const char *text, uint8_t width, uint8_t height)
{
  uint8_t row;
  if (*text == '}')
    return 1;
  for (row = 0; row < height; row++) {
    uint8_t digits = 0, from_right;
    unsigned part;
    while (digits <= 16 && text[digits] != ':' && text[digits] != '}')
      digits++;
    if (digits == 0 || digits > 16 || text[digits] != (row + 1 == height ? '}' : ':'))
      return 0;
    for (from_right = 0; from_right < 4 * digits; from_right++) {
      char digit = text[digits - 1 - from_right / 4];
      if ((digit | 0x20) >= 'a' && (digit | 0x20) <= 'f')
        digit = (char)(digit + 9);
      else if (digit < '0' || digit > '9')
        return 0;
      if (digit >> (from_right & 3) & 1) {
        if (from_right >= width)
          return 0;
        part = (unsigned)((row + 1) * width - 1 - from_right);
        lit[part >> 3] |= (uint8_t)(1 << (part & 7));
      }
    }
    text += digits + 1;
  }
  return 1;
}
${/dots}
