/**
 * Titan Micro's LED drivers. Bytes go low bit first, and the top two bits of a frame's first byte
 * say whether it sets the grids, the data mode, the address or the display switch. After an
 * address, the rest of the frame is display data. There is no latch, so the RAM is what is shown.
 */
@NullMarked
package lcdbits.chip.tm16xx;

import org.jspecify.annotations.NullMarked;
