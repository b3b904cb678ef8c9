/**
 * Holtek's HT1621: 32 segments by 4 commons, with a nibble of RAM for each segment.
 *
 * <p>Each select begins with a 3-bit mode. After WRITE come a 6-bit address and then nibbles, COM0
 * first, for successive addresses; after COMMAND, any number of 9-bit commands. Nothing is a whole
 * number of bytes, but bits that do not complete a nibble or a command are dropped at the deselect.
 *
 * <p>Assumed: addresses wrap at 32.
 */
package lcdbits.chip.ht1621;
