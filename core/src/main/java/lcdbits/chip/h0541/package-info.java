/**
 * Hughes' H0541 (8 rows, 23 columns) and H0542 (32 more columns), for dot-matrix glass.
 *
 * <p>The chips have no RAM: the controller sends one row for each period of the interrupt output,
 * for ever. Eight pulses of four bits load a chip, in the order of Operating Notes 11 and 12 (whose
 * second "Data 0" is Data 1). The latches are open while the clock is high, so the falling edge
 * counts. A rising interrupt moves the data to the outputs and resets the pulse counter.
 */
package lcdbits.chip.h0541;
