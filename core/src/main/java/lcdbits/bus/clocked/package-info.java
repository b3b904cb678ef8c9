/**
 * The bus with a clock, one or more data lines, and perhaps a select, a load or a mode line. It
 * takes a bit from each data line at one edge of the clock.
 */
package lcdbits.bus.clocked;
