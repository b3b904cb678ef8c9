package lcdbits.sniffer;

import lcdbits.firmware.CNames;

/**
 * What a sniffer is to be.
 *
 * @param name the prefix of every C name
 * @param command the command line, for the head comment
 * @param arduino whether it is a whole sketch, and not a header
 * @param gap the pause that ends an update, or 0 for the usual rule
 * @param frameBits for chips with no latch, the bits of a frame; 0 for the chain's length
 */
public record SnifferRequest(
    String name, String command, boolean arduino, long gap, int frameBits) {
  public SnifferRequest {
    CNames.checkPrefix(name);
  }
}
