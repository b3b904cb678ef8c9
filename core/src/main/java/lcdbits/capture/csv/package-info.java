/** Tables of levels, of volts, or of bytes that another tool has decoded. */
@NullMarked
package lcdbits.capture.csv;

import org.jspecify.annotations.NullMarked;
