/** The state behind the interactive shell, with no terminal in it. */
@NullMarked
package lcdbits.shell;

import org.jspecify.annotations.NullMarked;
