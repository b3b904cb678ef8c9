/**
 * Finds seven-segment digits, and their order, in a series of pictures with no labels. {@code
 * DigitSearch} finds the digits that show most numerals, {@code NumberOrder} puts them in order,
 * and {@code TopDigit} adds those that show only a few.
 */
@NullMarked
package lcdbits.identify.digits;

import org.jspecify.annotations.NullMarked;
