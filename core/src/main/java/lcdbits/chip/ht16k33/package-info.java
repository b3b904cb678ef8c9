/**
 * The HT16K33 LED driver, on I2C. The first byte of a write is a command, or else a pointer into
 * its 16 bytes of RAM, which the rest of the write fills.
 */
@NullMarked
package lcdbits.chip.ht16k33;

import org.jspecify.annotations.NullMarked;
