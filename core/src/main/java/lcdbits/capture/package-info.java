/**
 * What every input provides. Each kind of file has a package of its own. Readers stream, and know
 * nothing of chips.
 */
@NullMarked
package lcdbits.capture;

import org.jspecify.annotations.NullMarked;
