/* Made by lcdbits: ${command}
 *
 * Prints a line of JSON for each reading of a display, on the serial port.
 * Join the grounds, and connect the bus as follows. The pins are only read.
 */
${#pins}
#define ${role}_PIN ${arduino_pin}${#optional} /* read only if it is added to PINS_USED */${/optional}
${/pins}
#define PINS_USED (${#used}${^-first} | ${/-first}LCD_PIN_${this}${/used})
#ifndef BAUD
#define BAUD 115200
#endif

#if defined(ESP32) || defined(ESP8266)
#define LCD_ISR IRAM_ATTR
#elif defined(__AVR_ATmega328P__) && F_CPU == 16000000L
#define IS_UNO
#define LCD_BEFORE GPIOR0 /* the last pins, in a register whose bits can be set one at a time */
#endif

${>header.h}

#ifdef IS_UNO
/* An Uno or a Nano reads the pins above as one port, so they cannot be moved. Any other interrupt
 * could hide an edge, so it uses Timer 1 and the UART itself, and Serial and millis() do not work. */
#define READ_PINS() ((uint8_t)((uint8_t)(PIND / 4)${#on_two_ports} | PINB << 6${/on_two_ports}) & PINS_USED)

${^idle_edge}
ISR(PCINT2_vect)
{
  lcd_sniff(READ_PINS());
}
${/idle_edge}
${#idle_edge}
ISR(__vector_sniff)
{
  lcd_sniff(READ_PINS());
}

/* Half of all changes are the clock's other edge, which only has to be noted. That needs no
 * register, so it takes a third of the time. */
ISR(PCINT2_vect, ISR_NAKED)
{
  asm volatile(
    "${#rising}sbic${/rising}${^rising}sbis${/rising} %[pins], 2 \n rjmp 9f \n"
${#controls}
    /* lcd_sniff is needed if ${role} has changed too */
    "sbic %[pins], ${arduino_pin} \n rjmp 1f \n sbic %[before], ${bit} \n rjmp 9f \n rjmp 2f \n"
    "1: sbis %[before], ${bit} \n rjmp 9f \n 2: \n"
${/controls}
    "${#rising}cbi${/rising}${^rising}sbi${/rising} %[before], 0 \n reti \n"
    "9: jmp %x[sniff]"
    :: [pins] "I"(_SFR_IO_ADDR(PIND)), [before] "I"(_SFR_IO_ADDR(GPIOR0)), [sniff] "i"(__vector_sniff));
}
${/idle_edge}

static void start()
{
  UCSR0A |= _BV(U2X0);
  UBRR0 = (F_CPU / 4 / BAUD - 1) / 2;
  UCSR0B = _BV(TXEN0);
  UDR0 = ' '; /* simavr's UART is not ready until it has sent something */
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

static bool trySend(char character)
{
  if (!(UCSR0A & _BV(UDRE0)))
    return false;
  UDR0 = character;
  return true;
}
#else
#ifdef IRAM_ATTR
IRAM_ATTR
#endif
static void pinChanged()
{
  uint8_t pins = 0;
${#pins}
  if ((PINS_USED & LCD_PIN_${role}) != 0 && digitalRead(${role}_PIN))
    pins |= LCD_PIN_${role};
${/pins}
  lcd_sniff(pins);
}

static void start()
{
  Serial.begin(BAUD);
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

static bool trySend(char character)
{
  return Serial.availableForWrite() > 0 && Serial.write(character);
}
#endif

/* Text waits here and goes out a byte at a time, so that the bus is polled meanwhile. */
static char unsent[128];
static uint8_t putCount, sentCount;

static void sendSome()
{
  if (sentCount != putCount && trySend(unsent[sentCount % sizeof unsent]))
    sentCount++;
}

static void put(char character)
{
  do
    sendSome();
  while ((uint8_t)(putCount - sentCount) == sizeof unsent);
  unsent[putCount++ % sizeof unsent] = character;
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
  uint32_t tens = value < 0x10000 ? (uint16_t)value / 10 : value / 10; /* the first is far quicker */
  if (tens || places)
    putDigits(tens, places ? places - 1 : 0);
  if (places == 1)
    put('.');
  put((char)('0' + (uint8_t)value - 10 * (uint8_t)tens));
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
  start();
}

void loop()
{
  if (lcd_poll(microsNow()))
    putReading();
  sendSome();
}
