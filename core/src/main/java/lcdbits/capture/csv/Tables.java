package lcdbits.capture.csv;

import java.io.IOException;
import lcdbits.capture.Capture;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import lcdbits.text.TextLines;

/** Opens a table with the reader for what its rows hold. */
public final class Tables {
  private Tables() {}

  public static Capture open(Source source, ReadHints hints) throws IOException {
    CsvHead head = source.peek(in -> new CsvHead(source, new TextLines(source.name(), in)));
    return head.holdsBytes()
        ? new Capture.OfBits("table of SPI bytes", new SpiTableReader(source, head, hints))
        : new CsvReader(source, head, hints).capture();
  }
}
