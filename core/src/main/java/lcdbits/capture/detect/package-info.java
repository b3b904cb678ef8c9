/** Finds an input's format from its content, and opens the reader for it. */
@NullMarked
package lcdbits.capture.detect;

import org.jspecify.annotations.NullMarked;
