/**
 * The PCF8576 LCD driver, on I2C. A write begins with commands, each of which says whether another
 * follows, and the rest is data. A byte is spread over the backplanes in use of one RAM address
 * after another. Every chip of a cascade counts every byte, and stores those for its own
 * subaddress.
 */
@NullMarked
package lcdbits.chip.pcf8576;

import org.jspecify.annotations.NullMarked;
