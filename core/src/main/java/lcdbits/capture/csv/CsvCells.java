package lcdbits.capture.csv;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells of a line of CSV, and the numbers in them however they are spelled. */
public final class CsvCells {
  private static final int LONGEST_VALUE = 80;
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)(\\p{L}{0,12})");
  private static final Pattern DATE =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d.*");

  /** A number and the unit written after it, which may be empty. */
  record Value(BigDecimal number, String unit) {}

  private CsvCells() {}

  /** Splits a line, takes off quotes and outer blanks, and drops empty cells at the end. */
  static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == separator && (!quoted || i == line.length())) {
        if (separator != ' ' || !cell.isEmpty()) {
          cells.add(cell.toString().replace('\u00A0', ' ').strip());
        }
        cell.setLength(0);
      } else if (c != '"') {
        cell.append(c);
      } else if (quoted && line.startsWith("\"", i + 1)) {
        cell.append(line.charAt(++i));
      } else {
        quoted = !quoted;
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Reads {@code 3,012E-03}, {@code 4.860 530 ms} or a date and time; null for anything else. */
  static @Nullable Value value(String cell) {
    if (cell.length() > LONGEST_VALUE) {
      return null;
    } else if (cell.length() > 18 && DATE.matcher(cell).matches()) {
      return moment(cell.replaceFirst(" ", "T"));
    }
    // Of a point and a comma, the later is the decimal mark.
    char grouping = cell.lastIndexOf(',') > cell.lastIndexOf('.') ? '.' : ',';
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c != grouping && c != ' ' && c != '\u202F') {
        plain.append(c == ',' ? '.' : c == '\u2212' ? '-' : c);
      }
    }
    Matcher number = NUMBER.matcher(plain);
    return number.matches() ? new Value(new BigDecimal(number.group(1)), number.group(2)) : null;
  }

  private static @Nullable Value moment(String text) {
    try {
      OffsetDateTime moment =
          text.matches(".*T.*[-+Z].*")
              ? OffsetDateTime.parse(text)
              : LocalDateTime.parse(text).atOffset(ZoneOffset.UTC);
      return new Value(
          BigDecimal.valueOf(moment.toEpochSecond()).add(BigDecimal.valueOf(moment.getNano(), 9)),
          "s");
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** A level or a voltage as a number, or NaN. */
  public static double number(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "0", "l", "low", "false" -> 0;
      case "1", "h", "high", "true" -> 1;
      default -> {
        Value value = value(cell);
        yield value == null ? Double.NaN : value.number().doubleValue() * voltUnit(value.unit());
      }
    };
  }

  /** The volts in a unit, 1 for none, or NaN. */
  static double voltUnit(String unit) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "", "v", "volt", "volts" -> 1;
      case "mv" -> 1e-3;
      case "uv", "µv" -> 1e-6;
      default -> Double.NaN;
    };
  }

  /** Whether a cell says that there is no value. */
  static boolean isUnknown(String cell) {
    return cell.isEmpty()
        || cell.endsWith("∞")
        || cell.equalsIgnoreCase("x")
        || cell.equalsIgnoreCase("z");
  }

  /** The unit in a heading such as {@code Time [s]}, {@code (mV)} or {@code time_us}. */
  static String unit(String heading) {
    String bare = heading.replaceFirst("[)\\]\\s]$", "").replaceFirst("(?i)^time(?=[mun]s$)", "");
    return bare.substring(bare.replaceAll("[^\\p{L}]", " ").lastIndexOf(' ') + 1);
  }
}
