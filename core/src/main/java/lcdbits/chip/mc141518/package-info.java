/**
 * Motorola's MC141518: 80 columns of a panel, with 64 rows of RAM behind them.
 *
 * <p>With ID low, bits run through the 80-bit registers of the whole cascade. With ID high, every
 * chip gets the same instruction (the datasheet's Table 2). An instruction is 8 bits but is carried
 * out only after 4 more clocks, and clocks after those are ignored until BS falls again. So two
 * bytes work, and one does not. Table 1 gives the direction of the data.
 *
 * <p>Assumed, since the figures are lost: the rising edge, and that SD2 is at the SEG0 end.
 */
package lcdbits.chip.mc141518;
