/** Says what a capture holds, when the display is not known. */
package lcdbits.identify;
