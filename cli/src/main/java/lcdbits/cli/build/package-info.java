/** Programs that the build runs. They are not commands. */
@NullMarked
package lcdbits.cli.build;

import org.jspecify.annotations.NullMarked;
