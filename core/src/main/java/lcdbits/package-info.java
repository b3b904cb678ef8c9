/** The library's interface: see {@link lcdbits.Lcd}. */
package lcdbits;
