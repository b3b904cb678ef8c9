/** The sessions of sigrok and of its fork DSView, and raw samples. */
@NullMarked
package lcdbits.capture.sigrok;

import org.jspecify.annotations.NullMarked;
