/** Groups of flags that several commands share, and their parsing. */
@NullMarked
package lcdbits.cli.option;

import org.jspecify.annotations.NullMarked;
