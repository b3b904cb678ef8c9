/** Inputs that hold bits or bytes and no pins: typed, dumped, in C or in JSON. */
package lcdbits.capture.bytes;
