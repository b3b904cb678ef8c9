/** The interactive shell. Only this package loads JLine. */
@NullMarked
package lcdbits.cli.shell;

import org.jspecify.annotations.NullMarked;
