/** Records the pins with the meaning of each bit, and works out the voltages on the glass. */
package lcdbits.waveform;
