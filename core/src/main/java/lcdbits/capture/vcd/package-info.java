/** Value Change Dumps. */
@NullMarked
package lcdbits.capture.vcd;

import org.jspecify.annotations.NullMarked;
