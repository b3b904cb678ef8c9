/** Zip archives, in which several analyzers save their sessions. */
package lcdbits.capture.zip;
