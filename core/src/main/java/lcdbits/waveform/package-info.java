/** Records the pins with the meaning of each bit, and works out the voltages on the glass. */
@NullMarked
package lcdbits.waveform;

import org.jspecify.annotations.NullMarked;
