/**
 * Writes C that listens to a display's bus. Its interrupt only queues bits and events. The main
 * loop passes them to the bus's sniff.h, which calls the family's sniff.h to model the chips. Then
 * places.h, latch.h or scan.h decides when an update has ended, and makes a picture of the outputs.
 */
@NullMarked
package lcdbits.sniffer;

import org.jspecify.annotations.NullMarked;
