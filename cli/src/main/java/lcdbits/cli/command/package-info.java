/** A class for each command, which declares its flags and runs it. */
@NullMarked
package lcdbits.cli.command;

import org.jspecify.annotations.NullMarked;
