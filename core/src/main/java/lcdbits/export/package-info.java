/** Updates and readings, written out for other programs. */
package lcdbits.export;
