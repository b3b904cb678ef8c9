/**
 * Plain shift registers that cascade: the 74HC595, Microchip's AY0438, and a user's own. OUT1 of
 * the first chip gets the last bit sent. They differ only in their length, their clock edge and
 * what their load pin does.
 */
package lcdbits.chip.shift;
