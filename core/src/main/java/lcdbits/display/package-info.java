/** A chain, a glass and the wiring between them; display files, and the built-in displays. */
package lcdbits.display;
