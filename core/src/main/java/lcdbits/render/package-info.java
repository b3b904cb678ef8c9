/** Drawings of the glass and of its signals, for people. */
package lcdbits.render;
