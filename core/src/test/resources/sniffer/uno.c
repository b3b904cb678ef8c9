/* Runs a sketch on a simulated ATmega328P at 16 MHz. Lines of a time in nanoseconds and the pins
 * drive port D from bit 2, and what the sketch sends on its serial port is printed. */
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>

#define BOOT_NS 5000000ULL
#define TAIL_NS 50000000ULL

static void print(avr_irq_t *irq, uint32_t value, void *unused)
{
  putchar((int)value);
}

static void ignore(avr_t *avr, int level, const char *format, va_list arguments)
{
}

static void run_until(avr_t *avr, unsigned long long nanoseconds)
{
  while (avr->cycle < nanoseconds * 16 / 1000 && avr_run(avr) != cpu_Crashed) {
  }
}

int main(int count, char **arguments)
{
  static elf_firmware_t firmware;
  FILE *changes = count == 3 ? fopen(arguments[2], "r") : NULL;
  unsigned long long time = 0;
  unsigned pins, begun = 0;
  uint32_t flags = 0;
  avr_t *avr;
  avr_global_logger_set(ignore);
  if (!changes || elf_read_firmware(arguments[1], &firmware))
    return 2;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  firmware.frequency = 16000000;
  avr_load_firmware(avr, &firmware);
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), print, NULL);
  while (fscanf(changes, "%llu %u", &time, &pins) == 2) {
    if (begun++)
      run_until(avr, BOOT_NS + time);
    for (int pin = 0; pin < 6; pin++)
      avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('D'), 2 + pin), pins >> pin & 1);
  }
  run_until(avr, BOOT_NS + time + TAIL_NS);
  return 0;
}
