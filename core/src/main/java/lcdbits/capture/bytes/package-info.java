/** Inputs that hold bits or bytes and no pins: typed, dumped, in C or in JSON. */
@NullMarked
package lcdbits.capture.bytes;

import org.jspecify.annotations.NullMarked;
