/**
 * Finds seven-segment digits, and their order, in a series of pictures with no labels. {@code
 * DigitSearch} finds the digits that show most numerals, {@code NumberOrder} puts them in order,
 * and {@code TopDigit} adds those that show only a few.
 *
 * <p>A row is one picture of the series. Evidence is measured in nats, the unit of information that
 * goes with the natural logarithm: a lead of 3 nats is odds of about 20 to 1.
 */
@NullMarked
package lcdbits.identify.digits;

import org.jspecify.annotations.NullMarked;
