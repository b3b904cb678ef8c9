/**
 * Motorola's MC145000 (master, 48 bits) and MC145001 (slave, 44 bits), for glass multiplexed by
 * four.
 *
 * <p>A chain is one long shift register, clocked on the <em>falling</em> edge. A bit enters at a
 * chip's highest location, moves toward location 1 and then on to the next chip. Table 1 of the
 * datasheet gives the frontplane and backplane of each location, and Table 2 the wiring of digits.
 *
 * <p>There is no latch pin: the chip copies the register at the start of every frame, whatever the
 * controller is doing.
 */
package lcdbits.chip.mc145000;
