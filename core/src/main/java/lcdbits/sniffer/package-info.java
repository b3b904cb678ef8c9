/**
 * Writes C that listens to a display's bus. Its interrupt only queues bits and events. The main
 * loop gives them to the bus's sniff.h, that to the family's, and the update rule in places.h or
 * scan.h makes pictures of the result.
 */
@NullMarked
package lcdbits.sniffer;

import org.jspecify.annotations.NullMarked;
