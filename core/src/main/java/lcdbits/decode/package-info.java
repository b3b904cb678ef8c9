/** Joins a capture to a display: finds the pins, runs the chips' model and watches the bus. */
package lcdbits.decode;
