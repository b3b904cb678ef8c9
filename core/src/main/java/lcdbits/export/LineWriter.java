package lcdbits.export;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import lcdbits.bus.Bus;
import lcdbits.bus.CapturedBurst;
import lcdbits.signal.Transfer;
import lcdbits.signal.Update;
import lcdbits.text.Printer;

/** A line of bits or hex for each transfer. A tag ends in + where more of the update follows. */
public final class LineWriter implements UpdateWriter {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final boolean tagged;
  private final boolean hex;
  private final boolean lsbFirst;
  private final Printer out;

  public LineWriter(Bus bus, boolean hex, boolean lsbFirst, Printer out) {
    tagged = bus.tags().size() > 1;
    this.hex = hex;
    this.lsbFirst = lsbFirst || bus.lsbFirst();
    this.out = out;
  }

  static String hex(Transfer transfer, boolean lsbFirst) {
    return HEX.formatHex(transfer.bytes(lsbFirst));
  }

  @Override
  public void write(Update update) {
    List<Transfer> transfers = update.transfers();
    for (int i = 0; i < transfers.size(); i++) {
      Transfer transfer = transfers.get(i);
      line(
          tagged ? transfer.tag() : "",
          i + 1 < transfers.size(),
          hex ? hex(transfer, lsbFirst) : transfer.toString());
    }
  }

  /** Writes bits as they were captured. In hex, those after the last whole byte follow as 0b101. */
  public void write(CapturedBurst burst) {
    String bits = burst.bits();
    StringJoiner words = new StringJoiner(" ");
    int at = 0;
    for (; hex && at + 8 <= bits.length(); at += 8) {
      int value = Integer.parseInt(bits, at, at + 8, 2);
      words.add(HEX.toHexDigits((byte) (lsbFirst ? Integer.reverse(value) >>> 24 : value)));
    }
    if (at < bits.length()) {
      words.add((hex ? "0b" : "") + bits.substring(at));
    }
    line(burst.tag(), burst.more(), words.toString());
  }

  private void line(String tag, boolean more, String data) {
    if (!tag.isEmpty()) {
      out.print(tag + (more ? "+ " : ": "));
    }
    out.println(data);
  }
}
