/** The binary files of Saleae's Logic. */
package lcdbits.capture.saleae;
