/** The binary files of Saleae's Logic. */
@NullMarked
package lcdbits.capture.saleae;

import org.jspecify.annotations.NullMarked;
