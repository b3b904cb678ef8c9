/** The standard streams, and what is drawn on a terminal. */
@NullMarked
package lcdbits.cli.terminal;

import org.jspecify.annotations.NullMarked;
