package lcdbits.export;

import lcdbits.signal.Transfer;
import lcdbits.signal.Update;
import lcdbits.text.Printer;

/** One JSON object, with a line for each transfer. */
public final class JsonWriter implements UpdateWriter {
  private final boolean lsbFirst;
  private final Printer out;
  private boolean empty = true;

  public JsonWriter(boolean lsbFirst, Printer out) {
    this.lsbFirst = lsbFirst;
    this.out = out;
  }

  @Override
  public void write(Update update) {
    for (int i = 0; i < update.transfers().size(); i++) {
      Transfer transfer = update.transfers().get(i);
      boolean more = i + 1 < update.transfers().size();
      out.print(
          (empty ? "{\"transfers\": [\n  " : ",\n  ")
              + Json.object(
                  json -> {
                    json.writeStringField("text", update.init() ? null : update.label());
                    json.writeStringField("kind", transfer.kind());
                    json.writeStringField("tag", transfer.tag());
                    json.writeBooleanField("more", more);
                    json.writeNumberField("bit_count", transfer.length());
                    json.writeStringField("bits", transfer.toString());
                    json.writeStringField(
                        "hex",
                        transfer.padded().length() % 8 == 0
                            ? LineWriter.hex(transfer, lsbFirst)
                            : null);
                  }));
      empty = false;
    }
  }

  @Override
  public void finish() {
    out.println(empty ? "{\"transfers\": []}" : "\n]}");
  }
}
