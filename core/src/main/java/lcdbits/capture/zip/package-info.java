/** Zip archives, in which several analyzers save their sessions. */
@NullMarked
package lcdbits.capture.zip;

import org.jspecify.annotations.NullMarked;
