/**
 * The TM1650 LED driver. Its frames are I2C's, of two bytes, and the first is a command where I2C
 * has an address: one for the control byte, and one for each digit.
 */
@NullMarked
package lcdbits.chip.tm1650;

import org.jspecify.annotations.NullMarked;
