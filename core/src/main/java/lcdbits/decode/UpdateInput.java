package lcdbits.decode;

import java.util.List;
import lcdbits.capture.Capture;
import lcdbits.signal.BitChunk;
import lcdbits.signal.Transfer;
import lcdbits.signal.Update;
import lcdbits.text.Place;

/** An encoder's updates as an input, so that text goes through the same model as a capture. */
public record UpdateInput(List<Update> updates) implements Capture.BitReader {

  @Override
  public void read(BitChunk.Sink out) {
    BitChunk.Builder chunk = new BitChunk.Builder(false);
    for (Update update : updates) {
      for (int i = 0; i < update.transfers().size(); i++) {
        Transfer transfer = update.transfers().get(i);
        chunk.addBits(transfer.toString());
        boolean more = i + 1 < update.transfers().size();
        out.accept(
            chunk.take(
                transfer.tag(),
                more ? BitChunk.End.TRANSFER : BitChunk.End.UPDATE,
                new Place("text", 0)));
      }
    }
  }
}
