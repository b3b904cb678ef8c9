/** Tables of levels, of volts, or of bytes that another tool has decoded. */
package lcdbits.capture.csv;
