/** What the eye sees: cells, icons and pixels, the fonts, and text into a picture and out again. */
package lcdbits.glass;
