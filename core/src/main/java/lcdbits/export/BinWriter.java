package lcdbits.export;

import lcdbits.signal.Transfer;
import lcdbits.signal.Update;
import lcdbits.text.Printer;

/** The bytes of each transfer, raw, in one write: on spidev, each write is one select. */
public record BinWriter(boolean lsbFirst, Printer out) implements UpdateWriter {
  @Override
  public void write(Update update) {
    for (Transfer transfer : update.transfers()) {
      out.write(transfer.bytes(lsbFirst));
      out.flush();
    }
  }
}
