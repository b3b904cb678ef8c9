/** The sessions of sigrok and of its fork DSView, and raw samples. */
package lcdbits.capture.sigrok;
