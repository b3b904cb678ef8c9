
/* Each icon's bit, and its name as it is written after a text. */
static const struct {
  ${bit_type} bit;
  uint8_t length${#folds_some}, any_case${/folds_some};
  char name[${icon_name_size}];
} lcd_icons[LCD_ICONS] LCD_ROM = {
${#icon_list}
  {${bit}, ${length}, ${#folds_some}${any_case}, ${/folds_some}${name}},
${/icon_list}
};
${#folds}

static uint8_t lcd_fold(uint8_t c)
{
  return (uint8_t)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}
${/folds}

/* Whether a text begins with an icon's name. */
static uint8_t lcd_names_icon(const char *text, unsigned icon)
{
  uint8_t i;
  for (i = 0; i < LCD_READ(lcd_icons[icon].length); i++) {
    uint8_t written = (uint8_t)text[i], own = (uint8_t)LCD_READ(lcd_icons[icon].name[i]);
${#folds_some}
    if (LCD_READ(lcd_icons[icon].any_case) ? lcd_fold(written) != lcd_fold(own) : written != own)
${/folds_some}
${^folds_some}
    if (${#folds}lcd_fold(written) != lcd_fold(own)${/folds}${^folds}written != own${/folds})
${/folds_some}
      return 0;
  }
  return 1;
}

/* Lights the icons that are named at the end of a text, and returns where the rest of it ends. */
static const char *lcd_take_icons(uint8_t *frame, const char *text)
{
  const char *end = text;
  unsigned icon = 0;
  while (*end)
    end++;
  while (icon < LCD_ICONS) {
    uint8_t length = (uint8_t)LCD_READ(lcd_icons[icon].length);
    if ((end - text == length || (end - text > length && end[-1 - length] == ' ')) &&
        lcd_names_icon(end - length, icon)) {
      lcd_light(frame, (${bit_type})LCD_READ(lcd_icons[icon].bit));
      end -= end - text == length ? length : length + 1;
      icon = 0;
    } else {
      icon++;
    }
  }
  return end;
}

/* A bit for each icon that lcd_set_icon has switched on. */
static uint8_t lcd_icons_on[(LCD_ICONS + 7) / 8];

LCD_LINKAGE void lcd_set_icon(unsigned icon, int on)
{
  uint8_t mask = (uint8_t)(1 << (icon & 7));
  if (icon >= LCD_ICONS)
    return;
  if (on)
    lcd_icons_on[icon >> 3] |= mask;
  else
    lcd_icons_on[icon >> 3] &= (uint8_t)~mask;
}

static void lcd_light_icons(uint8_t *frame)
{
  unsigned icon;
  for (icon = 0; icon < LCD_ICONS; icon++)
    if (lcd_icons_on[icon >> 3] >> (icon & 7) & 1)
      lcd_light(frame, (${bit_type})LCD_READ(lcd_icons[icon].bit));
}
