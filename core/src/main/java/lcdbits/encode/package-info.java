/** Pictures into updates, for one display, from power-up. */
package lcdbits.encode;
