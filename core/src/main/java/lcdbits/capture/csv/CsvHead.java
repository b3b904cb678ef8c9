package lcdbits.capture.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lcdbits.capture.IgnoredLines;
import lcdbits.capture.Source;
import lcdbits.capture.bytes.BitsAndHexReader;
import lcdbits.text.Encodings;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;
import lcdbits.text.Place;
import lcdbits.text.TextLines;
import org.jspecify.annotations.Nullable;

/** The top of a table: what stands above the rows, and a look at the first of them. */
public final class CsvHead {
  private static final int MOST_LINES = 1000;
  private static final int MOST_CHARACTERS = 2 << 20;
  private static final int MOST_COLUMNS = 1024;
  private static final int LEVEL_ROWS = 32;
  private static final int BYTE_ROWS = 2000;
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', ' ');
  private static final Pattern UNITS =
      Pattern.compile(
          "(?i)[(\\[]?([mµun]?[sv]|seconds?|volts?|value|sequence)?[)\\]]?"
              + "|(radix - )?((un)?signed|hex|binary|octal|ascii)");
  private static final Pattern SIGROK_NAMES = Pattern.compile("; Channels \\(\\d+/\\d+\\): (.*)");

  /** The lines above the rows, comments included. */
  final List<String> preamble = new ArrayList<>();

  final List<List<String>> rows = new ArrayList<>();
  char separator = ',';
  List<String> headings = List.of();

  /** A second row of headings that gives the units. */
  List<String> units = List.of();

  /** The number of the line that holds the first row. */
  long firstLine;

  private boolean bytes;
  private boolean settingsBeside;

  CsvHead(Source source, TextLines lines) throws IOException {
    int characters = 0;
    while (rows.size() < (bytes ? BYTE_ROWS : LEVEL_ROWS)
        && characters < MOST_CHARACTERS
        && (!rows.isEmpty() || preamble.size() < MOST_LINES)
        && advance(lines)) {
      String line =
          rows.isEmpty()
              ? Encodings.decodeNames(lines.bytes(), lines.start(), lines.end())
              : lines.text();
      characters += line.length() + 1;
      if (!rows.isEmpty()) {
        if (!IgnoredLines.isSkipped(line)) {
          rows.add(CsvCells.split(line, separator));
        }
      } else if (IgnoredLines.isSkipped(line)
          || !(beginsBytes(source, line) || beginsLevels(line))) {
        preamble.add(line.strip());
      } else {
        firstLine = lines.place().line();
        rows.add(CsvCells.split(line, separator));
      }
    }
    if (rows.isEmpty()) {
      throw source.error(
          "this looks like CSV, but it has no rows of levels, volts or bytes"
              + (preamble.size() < MOST_LINES ? "" : " in its first " + MOST_LINES + " lines"));
    } else if (settingsBeside) {
      SideSettings.separate(this);
    } else if (!bytes) {
      findHeadings(new Place(source.name(), firstLine));
    } else if (DecoderTable.holdsLevels(this)) {
      bytes = false;
      source.warn(
          "the numbers under "
              + Phrases.quote(heading(1))
              + " are taken as the levels of channels; if they are bytes, name that column MOSI");
    }
    if (width() > MOST_COLUMNS) {
      throw source.error("more than the limit of " + MOST_COLUMNS + " columns");
    }
  }

  /**
   * Damage after the first row is ignored here, so that the reader reports it after the rows before
   * it.
   */
  private boolean advance(TextLines lines) throws IOException {
    try {
      return lines.advance();
    } catch (IOException | InputException e) {
      if (rows.isEmpty()) {
        throw e;
      }
      return false;
    }
  }

  /** Whether a line is more like a heading or a row of a table than like typed bytes. */
  public static boolean isTypical(String line) {
    String bare = line.replaceFirst("\\s(#|//).*", "");
    for (char separator : SEPARATORS) {
      List<String> cells = CsvCells.split(bare, separator);
      if (cells.size() > 1) {
        String first = cells.get(0);
        boolean time =
            (first.matches("-?\\d+\\.\\d+\\S*|-?\\d,\\d{3,}\\S*") && CsvCells.value(first) != null)
                || CsvTimes.isHeading(first)
                || (first.equalsIgnoreCase("x") && separator != ' ');
        return separator == ' '
            ? time && !first.matches("(?i)sample|.*[:+]")
            : time || !BitsAndHexReader.recognises(bare);
      }
    }
    return false;
  }

  private boolean beginsBytes(Source source, String line) {
    String above = lastAbove(0);
    for (char candidate : SEPARATORS.subList(0, SEPARATORS.indexOf(' '))) {
      List<String> cells = CsvCells.split(above, candidate);
      List<String> row = CsvCells.split(line, candidate);
      List<String> implied =
          cells.size() < row.size() ? DecoderTable.impliedHeadings(row) : List.of();
      if (cells.size() > 1 && DecoderTable.recognises(cells, row)) {
        headings = cells;
      } else if (!implied.isEmpty()) {
        headings = implied;
        source.warn("the table has no headings, and is taken as " + String.join(", ", implied));
      } else if (cells.size() < 2 && row.size() == 2 && BusColumn.isMarked(row.get(1))) {
        throw source.error(
            "with no headings, %s could be a byte or the levels of channels; put the line Time,MOSI"
                + " or Time,D7-D0 above the rows",
            Phrases.quote(row.get(1)));
      } else {
        continue;
      }
      separator = candidate;
      bytes = true;
      return true;
    }
    return false;
  }

  private boolean beginsLevels(String line) {
    for (char candidate : SEPARATORS) {
      List<String> cells = CsvCells.split(line, candidate);
      if (cells.size() > 1) {
        separator = candidate;
        if (SideSettings.recognises(cells)
            && CsvCells.split(lastAbove(0), candidate).size() < cells.size()) {
          settingsBeside = true;
          return true;
        }
        boolean hex =
            isValue(cells.get(0))
                && IntStream.range(0, 2)
                    .anyMatch(
                        skip ->
                            CsvCells.split(lastAbove(skip), candidate).stream()
                                .anyMatch(BusColumn::isHeading));
        List<String> filled = cells.stream().filter(cell -> !CsvCells.isUnknown(cell)).toList();
        long values =
            filled.stream()
                .filter(cell -> isValue(cell) || (hex && cell.matches("\\p{XDigit}+")))
                .count();
        // A column of notes is allowed for, but only under a heading.
        boolean noted =
            values > (hex ? 1 : 2)
                && isValue(filled.get(0))
                && CsvCells.split(lastAbove(0), candidate).size() >= cells.size();
        boolean channelNumbers =
            IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).equals(Integer.toString(i)));
        boolean names =
            (cells.equals(sigrokNames()) || (channelNumbers && cells.size() > 2))
                && lastAbove(0).isEmpty();
        return !names && values > 0 && (values == filled.size() || noted);
      }
    }
    return false;
  }

  static boolean isValue(String cell) {
    return CsvCells.value(cell) != null
        || BusColumn.isMarked(cell)
        || !Double.isNaN(CsvCells.number(cell));
  }

  /** The line above the rows that is {@code skip} lines from the last, not counting comments. */
  private String lastAbove(int skip) {
    List<String> lines =
        preamble.stream()
            .filter(
                line ->
                    !IgnoredLines.isSkipped(line)
                        && !line.matches("META .*|[-+]?[\\d.]+([eE][-+]?\\d+)?[,;]+"))
            .toList();
    return lines.size() > skip ? lines.get(lines.size() - 1 - skip) : "";
  }

  private List<String> sigrokNames() {
    return preamble.stream()
        .map(SIGROK_NAMES::matcher)
        .filter(Matcher::matches)
        .map(names -> CsvCells.split(names.group(1), ','))
        .findFirst()
        .orElse(List.of());
  }

  private void findHeadings(Place place) {
    headings = CsvCells.split(lastAbove(0), separator);
    List<String> before = CsvCells.split(lastAbove(1), separator);
    int width = rows.get(0).size();
    if (before.size() >= width
        && headings.size() >= width
        && IntStream.range(0, width)
            .filter(column -> isValue(cell(rows.get(0), column)) || column == 0)
            .allMatch(column -> UNITS.matcher(headings.get(column)).matches())) {
      units = headings;
      headings = before;
    }
    if (headings.size() == 1 || headings.isEmpty()) {
      List<String> comment =
          preamble.isEmpty()
              ? List.of()
              : CsvCells.split(preamble.get(preamble.size() - 1).replaceFirst("^#", ""), separator);
      headings = comment.size() == width && separator != ' ' ? comment : List.of();
    } else if (headings.size() < width) {
      throw place.error(
          "the row has %s cells under %s headings; if commas are both separators and decimal"
              + " marks, save it with semicolons",
          width, headings.size());
    }
    List<String> names = sigrokNames();
    int trigger = headings.contains("Trigger") ? 1 : 0;
    int timeColumns = width - trigger - names.size();
    if (!names.isEmpty() && (timeColumns == 0 || timeColumns == 1)) {
      List<String> all =
          new ArrayList<>(
              Collections.nCopies(timeColumns, headings.isEmpty() ? "Time" : headings.get(0)));
      all.addAll(names);
      all.addAll(Collections.nCopies(trigger, "Trigger"));
      headings = all;
    }
  }

  /** Whether the rows are bytes that another tool has decoded. */
  boolean holdsBytes() {
    return bytes;
  }

  int width() {
    return Math.max(headings.size(), rows.get(0).size());
  }

  String heading(int column) {
    return cell(headings, column);
  }

  /** A column's unit, from the row of units or else from its heading. */
  String unit(int column) {
    return CsvCells.unit(units.isEmpty() ? heading(column) : cell(units, column));
  }

  /** The first cells of a column, the empty ones left out. */
  List<String> sample(int column) {
    return rows.stream().map(row -> cell(row, column)).filter(cell -> !cell.isEmpty()).toList();
  }

  static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  /** What a line of the preamble says after some words, such as {@code Sample rate}. */
  @Nullable String setting(String words) {
    String afterComma = separator == ';' || separator == '\t' ? "(?:,\\d{1,30}){0,4}" : "";
    Pattern pattern =
        Pattern.compile(
            "(?i)(?:"
                + words
                + ")[\"\\s:=,;]{1,9}(\\d[\\d.]{0,30}"
                + afterComma
                + "(?:e[-+]?\\d{1,3})?"
                + " ?[\\p{L}/]{0,6}|\\p{L}{1,12})");
    return preamble.stream()
        .map(pattern::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst()
        .orElse(null);
  }

  /** Moves a fresh reader of the table to just before the first row. */
  TextLines skipTo(TextLines lines) throws IOException {
    for (long line = 1; line < firstLine; line++) {
      lines.advance();
    }
    return lines;
  }

  boolean inVolts(int column) {
    return !unit(column).isEmpty() && !Double.isNaN(CsvCells.voltUnit(unit(column)));
  }

  /** The cells of the current row of a decoder's table. */
  List<String> split(TextLines lines) {
    if (lines.text().chars().filter(c -> c == '"').count() % 2 != 0) {
      throw lines.error("a quote is not closed; export the table in hex, with a row on each line");
    }
    return CsvCells.split(lines.text(), separator);
  }
}
