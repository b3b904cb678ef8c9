/**
 * Which channel of a capture is which line of the bus: by the user's word, by name, or by
 * behaviour.
 */
package lcdbits.decode.pins;
