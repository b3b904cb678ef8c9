/* Made by lcdbits: ${command}
 *
 * Prints a line of JSON for each reading of a display, at 115200 baud.
 * Join the grounds, and connect the bus as follows. The pins are only read.
 */
${#pins}
#define ${role}_PIN ${arduino_pin}${#optional} /* read only if it is added to PINS_USED */${/optional}
${/pins}
#define PINS_USED (${#used}${^-first} | ${/-first}LCD_PIN_${this}${/used})

#if defined(ESP32) || defined(ESP8266)
#define LCD_ISR IRAM_ATTR
#endif

${>header.h}

#if defined(__AVR_ATmega328P__) && F_CPU == 16000000L
/* An Uno or a Nano reads the pins above as one port, so they cannot be moved. Any other interrupt
 * could hide an edge, so the time comes from Timer 1, and millis() and delay() do not work. */
#define READ_PINS() ((PIND >> 2${#on_two_ports} | PINB << 6${/on_two_ports}) & PINS_USED)
#define CAN_SEND() (UCSR0A & _BV(UDRE0))

ISR(PCINT2_vect, __attribute__((flatten)))
{
  lcd_sniff(READ_PINS());
}

static void startListening()
{
  TIMSK0 = 0;
  TCCR1A = 0;
  TCCR1B = _BV(CS11) | _BV(CS10); /* a tick is 4 us */
  lcd_sniff(READ_PINS());
  PCMSK2 = (uint8_t)((LCD_PINS_WATCHED & PINS_USED) << 2);
  PCICR = _BV(PCIE2);
}

static uint32_t microsNow()
{
  static uint32_t ticks;
  ticks += (uint16_t)(TCNT1 - (uint16_t)ticks);
  return 4 * ticks;
}
#else
#define CAN_SEND() (Serial.availableForWrite() > 0)

static void LCD_ISR pinChanged()
{
  uint8_t pins = 0;
${#pins}
  if ((PINS_USED & LCD_PIN_${role}) != 0 && digitalRead(${role}_PIN))
    pins |= LCD_PIN_${role};
${/pins}
  lcd_sniff(pins);
}

static void startListening()
{
${#pins}
  if ((PINS_USED & LCD_PIN_${role}) != 0)
    pinMode(${role}_PIN, INPUT);
${/pins}
  pinChanged();
${#watched}
  if ((PINS_USED & LCD_PIN_${this}) != 0)
    attachInterrupt(digitalPinToInterrupt(${this}_PIN), pinChanged, CHANGE);
${/watched}
}

static uint32_t microsNow()
{
  return micros();
}
#endif

/* A line goes out a byte at a time, so that the bus is polled meanwhile. */
static char line[128];
static uint8_t lineLength, lineSent;

static void sendSome()
{
  if (lineSent < lineLength && CAN_SEND())
    Serial.write(line[lineSent++]);
  if (lineSent == lineLength)
    lineSent = lineLength = 0;
}

static void put(char character)
{
  while (lineLength == sizeof line)
    sendSome();
  line[lineLength++] = character;
}

static void putWords(const char *words)
{
  while (*words)
    put(*words++);
}

static void putString(const char *text)
{
  put('"');
  for (; *text; text++) {
    if (*text == '"' || *text == '\\' || *text == '\n')
      put('\\');
    put(*text == '\n' ? 'n' : *text);
  }
  put('"');
}

static void putDigits(uint32_t value, uint8_t places)
{
  if (value > 9 || places)
    putDigits(value / 10, places ? places - 1 : 0);
  if (places == 1)
    put('.');
  put((char)('0' + value % 10));
}

static void putNumber(const char *key, int (*read)(int32_t *, uint8_t *))
{
  int32_t value;
  uint8_t places;
  putString(key);
  put(':');
  if (!read(&value, &places)) {
    putWords("null");
    return;
  }
  if (value < 0)
    put('-');
  putDigits(value < 0 ? -value : value, places);
}

static void putReading()
{
  static unsigned reported;
  putWords("{\"text\":");
  putString(lcd_trimmed_cells());
  putWords(",\"icons\":[");
${#has_icons}
  const uint8_t *name = lcd_names_of_icons;
  for (unsigned icon = 0, lit = 0; icon < LCD_ICONS; icon++) {
    lcd_out = lcd_buffer;
    name = lcd_add_string(name, 1);
    if (LCD_ICON_BIT(lcd_shown, icon)) {
      putWords(lit++ ? "," : "");
      putString(lcd_buffer);
    }
  }
${/has_icons}
  putWords("],${#has_fields}\"fields\":{${/has_fields}");
${#numbers}
  putNumber(${name}, lcd_${function});
${^-last}
  put(',');
${/-last}
${/numbers}
${#has_fields}
  put('}');
${/has_fields}
  if (lcd_lost() != reported) {
    putWords(",\"lost\":");
    putDigits(lcd_lost() - reported, 0);
    reported = lcd_lost();
  }
  putWords("}\n");
}

void setup()
{
  Serial.begin(115200);
  startListening();
}

void loop()
{
  if (lcd_poll(microsNow()))
    putReading();
  sendSome();
}
