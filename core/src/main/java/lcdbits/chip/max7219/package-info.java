/**
 * Maxim's MAX7219: eight digits or an 8x8 matrix of LEDs, behind 16-bit words of address and data.
 *
 * <p>The register shifts on every rising clock edge, <em>whatever</em> LOAD is doing, and on
 * through a cascade. When LOAD rises, each chip acts on the last 16 bits that it holds, however
 * many were sent. The MAX7221 differs only in that its CS pin gates the clock.
 */
package lcdbits.chip.max7219;
