package lcdbits.capture.csv;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lcdbits.capture.Capture;
import lcdbits.capture.IgnoredLines;
import lcdbits.capture.ReadAheadStream;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import lcdbits.signal.BitChunk;
import lcdbits.text.Phrases;
import lcdbits.text.Place;
import lcdbits.text.Quantities;
import lcdbits.text.TextLines;

/** The table that an analyzer's own SPI decoder exports: a word, or a select, on each row. */
public final class SpiTableReader implements Capture.BitReader {
  private static final Pattern MARKED = Pattern.compile("(?:.*\\()?0[xX](\\p{XDigit}+)\\)?");

  private final Source source;
  private final CsvHead head;
  private final CsvTimes times;
  private final BitChunk.Builder chunk;
  private final int data;
  private final int radix;
  private boolean toldOfWidth;

  public SpiTableReader(Source source, CsvHead head, ReadHints hints) {
    this.source = source;
    this.head = head;
    times = new CsvTimes(source, head, hints);
    chunk = new BitChunk.Builder(hints.lsbFirst());
    data = dataColumn(head.headings);
    radix = hints.radix() > 0 ? hints.radix() : findRadix(head.sample(data));
  }

  /** Whether these are the headings and first row of such a table. */
  static boolean recognises(List<String> headings, List<String> row) {
    int data = dataColumn(headings);
    return data >= 0
        && (column(headings, "packet ?id|type|.*spi:.*") >= 0
            || CsvHead.cell(row, data).matches("0[xXb].+"));
  }

  private static int dataColumn(List<String> headings) {
    int mosi = column(headings, ".*\\b(mosi|sdi|copi)\\b(?! bits).*");
    return mosi >= 0 ? mosi : column(headings, "data|value|byte");
  }

  private static int column(List<String> headings, String pattern) {
    return IntStream.range(0, headings.size())
        .filter(i -> headings.get(i).matches("(?i)" + pattern))
        .findFirst()
        .orElse(-1);
  }

  /** Of numbers that have no 0x or 0b; 0 if they could be read two ways. */
  private static int findRadix(List<String> cells) {
    List<String> words = cells.stream().flatMap(cell -> Arrays.stream(cell.split(" +"))).toList();
    if (words.stream().allMatch(word -> word.matches("\\p{XDigit}{2}"))) {
      return words.stream().anyMatch(word -> !word.matches("[1-9]\\d")) ? 16 : 0;
    } else if (words.stream().allMatch(word -> word.matches("[01]{8}"))) {
      return 2;
    }
    return words.stream().allMatch(word -> word.matches("0|[1-9]\\d{0,2}"))
            && words.stream().anyMatch(word -> word.length() == 3)
        ? 10
        : 0;
  }

  @Override
  public void read(BitChunk.Sink out) throws IOException {
    int packets = column(head.headings, "packet ?id");
    int types = column(head.headings, "type");
    int names = column(head.headings, "name");
    int durations = column(head.headings, "duration.*");
    boolean whole = head.heading(data).toLowerCase(Locale.ROOT).contains("transfer");
    boolean selects =
        head.sample(packets).stream().distinct().count() > 1
            || head.sample(types).stream().anyMatch("disable"::equalsIgnoreCase);
    boolean timed = times.timed && times.column >= 0;
    ReadAheadStream readAhead = source.readAhead(out::silence);
    TextLines lines = head.skipTo(new TextLines(source.name(), readAhead));
    String packet = "";
    String analyzer = null;
    BitChunk last = null;
    while (lines.advance()) {
      List<String> cells =
          IgnoredLines.isSkipped(lines.text())
              ? List.of()
              : CsvCells.split(lines.text(), head.separator);
      if (!cells.isEmpty() && lines.text().chars().filter(c -> c == '"').count() % 2 != 0) {
        throw lines.error(
            "a quote is not closed; export the table in hex, with a row on each line");
      }
      String word = CsvHead.cell(cells, data);
      boolean deselect = CsvHead.cell(cells, types).equalsIgnoreCase("disable");
      if (last != null
          && (deselect || (!word.isEmpty() && !CsvHead.cell(cells, packets).equals(packet)))) {
        out.accept(chunk.take("", BitChunk.End.UPDATE, last.finish(), last.finish(), last.place()));
        last = null;
      }
      if (!lines.terminated()
          && !cells.isEmpty()
          && !deselect
          && cells.size() < head.rows.stream().mapToInt(List::size).max().orElse(0)) {
        throw lines.error("the last row is cut short");
      } else if (word.isEmpty()) {
        continue;
      }
      packet = CsvHead.cell(cells, packets);
      analyzer = analyzer == null ? CsvHead.cell(cells, names) : analyzer;
      if (!analyzer.equals(CsvHead.cell(cells, names))) {
        throw lines.error(
            "the table mixes the analyzers %s and %s; export one alone",
            Phrases.quote(analyzer), Phrases.quote(CsvHead.cell(cells, names)));
      }
      add(word, lines.place());
      long start = timed ? times.of(cells, 0, lines) : Quantities.NO_TIME;
      String duration = CsvHead.cell(cells, durations);
      long finish =
          timed && !duration.isEmpty()
              ? start + times.duration(duration, BigDecimal.ZERO, lines)
              : start;
      last =
          chunk.take(
              "",
              whole ? BitChunk.End.UPDATE : selects ? BitChunk.End.SELECTED : BitChunk.End.OPEN,
              start,
              finish,
              lines.place());
      out.accept(last);
    }
    if (analyzer == null) {
      throw source.error(
          "the column %s is empty; set the analyzer's MOSI to the display's data line",
          Phrases.quote(head.heading(data)));
    } else if (last != null
        && !packet.isEmpty()
        && !packet.equals(CsvHead.cell(head.rows.get(0), packets))) {
      out.accept(chunk.take("", BitChunk.End.UPDATE, last.finish(), last.finish(), last.place()));
    }
  }

  private void add(String cell, Place place) {
    Matcher marked = MARKED.matcher(cell);
    if (marked.matches() && marked.group(1).length() % 2 == 0) {
      chunk.addHex(marked.group(1));
      if (marked.group(1).length() > 2 && !toldOfWidth) {
        toldOfWidth = true;
        source.warn(
            "each word is taken as "
                + 4 * marked.group(1).length()
                + " bits; if the analyzer was set to fewer, export the levels instead");
      }
    } else if (cell.matches("0b[01 ]+") && radix != 16) {
      chunk.addBits(cell.substring(2).replace(" ", ""));
    } else if (radix == 0 && cell.matches("\\d+")) {
      throw place.error(
          Phrases.quote(cell)
              + " could be hex or decimal; say which with --radix 16 or --radix 10");
    } else {
      for (String word : cell.split(" +", -1)) {
        int value =
            radix > 0
                    && word.length() <= 8
                    && word.chars().allMatch(c -> c < 0x80 && Character.digit(c, radix) >= 0)
                ? Integer.parseUnsignedInt(word, radix)
                : -1;
        if (value < 0 || value > 0xFF) {
          throw place.error(
              Phrases.quote(cell)
                  + " is not a byte; export the table in hex, with 8 bits to a word");
        }
        chunk.addByte(value);
      }
    }
  }
}
