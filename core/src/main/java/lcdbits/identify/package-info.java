/** Says what a capture holds, when the display is not known. */
@NullMarked
package lcdbits.identify;

import org.jspecify.annotations.NullMarked;
