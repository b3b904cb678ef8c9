/** Finds an input's format from its content, and opens the reader for it. */
package lcdbits.capture.detect;
