package lcdbits.firmware;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lcdbits.text.Phrases;
import lcdbits.text.UsageException;

/** Data and text as C. */
public final class CSyntax {
  private static final int PER_LINE = 16;
  private static final int WIDTH = 100;

  private CSyntax() {}

  /** Text that can neither end a comment, nor open one, nor make a trigraph. */
  public static String comment(String text) {
    return Phrases.printable(text.replace("\n", "\\n"))
        .replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
  }

  /** A number as a literal of at least two hex digits. */
  public static String hex(int value) {
    return String.format("0x%02X", value);
  }

  public static List<String> hex(byte[] bytes) {
    return IntStream.range(0, bytes.length).mapToObj(i -> hex(bytes[i] & 0xFF)).toList();
  }

  /** A set of bits as so many bytes, with bit 0 lowest in the first. */
  public static List<String> hex(BitSet bits, int bytes) {
    return hex(Arrays.copyOf(bits.toByteArray(), bytes));
  }

  /** The items of an array on indented lines. */
  public static String lines(List<?> items) {
    return lines(items, "  ");
  }

  public static String lines(List<?> items, String indent) {
    StringJoiner lines = new StringJoiner(",\n" + indent, indent, "");
    for (int from = 0; from < items.size(); from += PER_LINE) {
      lines.add(inline(items.subList(from, Math.min(items.size(), from + PER_LINE))));
    }
    return lines.toString();
  }

  public static String inline(List<?> items) {
    return items.stream().map(String::valueOf).collect(joining(", "));
  }

  /** The items of an array on indented lines, as many on each as fit. */
  public static String filled(List<String> items) {
    StringBuilder lines = new StringBuilder(" ");
    for (int i = 0; i < items.size(); i++) {
      String item = " " + items.get(i) + (i + 1 < items.size() ? "," : "");
      if (i > 0 && lines.length() - lines.lastIndexOf("\n") - 1 + item.length() > WIDTH) {
        lines.append("\n ");
      }
      lines.append(item);
    }
    return lines.toString();
  }

  /** A character's code: a literal if it is printable ASCII, and otherwise a number. */
  public static String character(int code) {
    if (code >= ' ' && code <= '~') {
      return (code == '\'' || code == '\\' ? "'\\" : "'") + (char) code + "'";
    }
    return code == 0
        ? "0"
        : String.format("0x%04X", code)
            + (Phrases.isVisible(code) && !Character.isSpaceChar(code)
                ? " /* " + Character.toString(code) + " */"
                : "");
  }

  /** A string literal of a text's UTF-8, in ASCII and with no trigraph. */
  public static String string(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
      if (each < ' ' || each > '~') {
        literal.append(String.format("\\%03o", each & 0xFF));
      } else {
        literal.append(each == '"' || each == '\\' || each == '?' ? "\\" : "").append((char) each);
      }
    }
    return literal.append('"').toString();
  }

  /** The smallest unsigned type that holds a value. */
  public static String type(int largest) {
    if (largest > 0xFFFF) {
      throw new UsageException(
          "this display or font is too large for generated C, whose tables are of 16 bits");
    }
    return largest > 0xFF ? "uint16_t" : "uint8_t";
  }

  /** The highest value of that {@link #type}, which tables use for "none". */
  public static int allOnes(int largest) {
    return type(largest).equals("uint8_t") ? 0xFF : 0xFFFF;
  }
}
