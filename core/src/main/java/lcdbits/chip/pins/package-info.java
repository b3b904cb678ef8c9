/**
 * Displays with no driver chip, whose own lines are the capture's channels: LEDs, and bare glass.
 * The outputs are whatever the display file names.
 */
@NullMarked
package lcdbits.chip.pins;

import org.jspecify.annotations.NullMarked;
