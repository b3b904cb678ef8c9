/**
 * The parallel bus of character displays: four or eight data lines, a register select, perhaps a
 * read line, and an enable, whose role is {@code clk} and whose fall takes a write. With four lines
 * a byte is two pulses, the high nibble first.
 */
@NullMarked
package lcdbits.bus.parallel;

import org.jspecify.annotations.NullMarked;
