/**
 * Static drivers that latch by themselves, as Motorola's MC145453 and National's MM5450 to MM5453
 * do.
 *
 * <p>A frame is a 1, the outputs from OUT1 on, and trailing bits, clocked on the rising edge. When
 * a 1 reaches the last stage of the register, the outputs are latched and the register is cleared.
 * The chip counts nothing else, so a frame one clock short takes the start of the next, and a stray
 * 1 is a start bit. Chips do not cascade: in parallel, each has its own data line or its own clock.
 */
package lcdbits.chip.startbit;
