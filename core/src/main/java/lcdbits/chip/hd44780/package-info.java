/**
 * The HD44780 character controller, on its own pins or behind a PCF8574 on I2C. It is sent
 * character codes, which its ROM or its custom memory (CGRAM) turns into dots, and those dots are
 * its outputs.
 *
 * <p>{@code Hd44780Model} joins pulses into bytes, once {@code ByteAssembler} has found the bus's
 * width and phase, and {@code Hd44780Core} carries them out.
 */
@NullMarked
package lcdbits.chip.hd44780;

import org.jspecify.annotations.NullMarked;
