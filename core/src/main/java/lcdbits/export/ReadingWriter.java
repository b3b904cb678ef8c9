package lcdbits.export;

import lcdbits.chip.OutputNames;
import lcdbits.decode.Reading;
import lcdbits.display.Display;
import lcdbits.glass.Transcript;
import lcdbits.text.Printer;
import lcdbits.text.Quantities;

/** Writes a line for each reading. */
public final class ReadingWriter {
  /** The formats, by their names for {@code -f}. */
  public enum Style {
    TEXT,
    JSONL,
    CSV
  }

  private final Display display;
  private final OutputNames names;
  private final Style style;
  private final Printer out;

  /** Writes the header, if the format has one. */
  public ReadingWriter(Display display, Style style, Printer out) {
    this.display = display;
    this.style = style;
    this.out = out;
    names = new OutputNames(display.chain());
    if (style == Style.CSV) {
      out.println("time,text,icons");
    }
  }

  /** Returns false if the picture was not text. */
  public boolean write(Reading reading) {
    Transcript transcript = display.read(reading.picture());
    out.println(
        switch (style) {
          case TEXT -> transcript.toString();
          case JSONL -> json(reading, transcript);
          case CSV -> csv(reading, transcript);
        });
    return transcript.text() != null;
  }

  private String json(Reading reading, Transcript transcript) {
    return Json.object(
        json -> {
          Json.time(json, "time", reading.time());
          json.writeStringField("text", transcript.text());
          Json.strings(json, "icons", transcript.icons());
          Json.strings(
              json,
              "lit",
              display.wiring().active(reading.outputs()).stream().mapToObj(names::name).toList());
        });
  }

  private static String csv(Reading reading, Transcript transcript) {
    String time = reading.time() == Quantities.NO_TIME ? "" : Quantities.seconds(reading.time());
    return String.format(
        "%s,%s,%s",
        time, Csv.field(transcript.trimmed()), Csv.field(String.join(" ", transcript.icons())));
  }
}
