package lcdbits.capture.bytes;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdbits.capture.Capture;
import lcdbits.capture.Format;
import lcdbits.capture.ReadAheadStream;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import lcdbits.signal.BitChunk;
import lcdbits.text.Phrases;
import lcdbits.text.Place;
import lcdbits.text.TextLines;
import org.jspecify.annotations.Nullable;

/** Bits and hex as {@code encode} writes them and as people type them: a transfer on each line. */
public final class TypedReader implements Capture.BitReader {
  private static final Pattern COMMENT = Pattern.compile("(#|//|\\x1A).*", Pattern.DOTALL);
  private static final Pattern TAG =
      Pattern.compile("\\s*(?!\\p{XDigit}{2}:)([A-Za-z]+\\d*)([:+])\\s");
  private static final Pattern SEPARATORS =
      Pattern.compile(
          "(?:\\bb(?=['\"]))|[\\s\u00A0,;:|'\"\\[\\](){}]+|(?<=\\p{XDigit})-(?=\\p{XDigit})|(?=\\\\x)");
  private static final Pattern MARKED_HEX =
      Pattern.compile("(?:0[xX]|\\\\x|\\$)(\\p{XDigit}+)|(\\p{XDigit}+)[hH]");
  private static final Pattern MARKED_BITS = Pattern.compile("0b([01]+)");
  private static final Pattern BITS = Pattern.compile("[01]+");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}+");

  private final Source source;
  private final Format given;
  private final BitChunk.Builder chunk;

  /**
   * The last long hex word, and the last bits that could be hex. An input with both is ambiguous.
   */
  private @Nullable String longHex;

  private @Nullable String evenBits;

  public TypedReader(Source source, Format given, ReadHints hints) {
    this.source = source;
    this.given = given;
    chunk = new BitChunk.Builder(hints.lsbFirst());
  }

  /** Whether most of a line is bits or hex. */
  public static boolean recognises(String line) {
    List<String> words =
        words(TAG.matcher(COMMENT.matcher(line).replaceFirst("")).replaceFirst(""));
    long good =
        words.stream()
            .filter(word -> HEX.matcher(word).matches() || MARKED_HEX.matcher(word).matches())
            .count();
    return 2 * good > words.size();
  }

  private static List<String> words(String text) {
    return SEPARATORS.splitAsStream(text.replace("_", "")).filter(word -> !word.isEmpty()).toList();
  }

  @Override
  public void read(BitChunk.Sink out) throws IOException {
    ReadAheadStream readAhead = source.readAhead(out::silence);
    TextLines lines = new TextLines(source.name(), readAhead);
    while (lines.advance()) {
      String text = COMMENT.matcher(lines.text()).replaceFirst("");
      Matcher tag = TAG.matcher(text);
      boolean tagged = tag.lookingAt();
      List<String> words = words(tagged ? text.substring(tag.end()) : text);
      if (!words.isEmpty()) {
        add(words, lines.place());
        boolean more = tagged && tag.group(2).equals("+");
        out.accept(
            chunk.take(
                tagged ? tag.group(1) : "",
                more ? BitChunk.End.TRANSFER : BitChunk.End.UPDATE,
                lines.place()));
      }
    }
  }

  private void add(List<String> words, Place place) {
    boolean singleBits = words.stream().allMatch(word -> word.equals("0") || word.equals("1"));
    String bits = null;
    String hex = null;
    for (String word : words) {
      Matcher markedHex = MARKED_HEX.matcher(word);
      Matcher markedBits = MARKED_BITS.matcher(word);
      if (given != Format.BITS && markedHex.matches()) {
        addMarkedHex(markedHex, place);
      } else if (given != Format.HEX && markedBits.matches()) {
        evenBits = word.length() % 2 == 0 ? word : evenBits;
        chunk.addBits(markedBits.group(1));
      } else if (given != Format.HEX
          && BITS.matcher(word).matches()
          && (given == Format.BITS || singleBits || word.length() > 2)) {
        bits = word;
        evenBits = word.length() % 2 == 0 ? word : evenBits;
        chunk.addBits(word);
      } else if (given != Format.BITS && HEX.matcher(word).matches() && word.length() % 2 == 0) {
        hex = word;
        longHex = word.length() > 2 ? word : longHex;
        chunk.addHex(word);
      } else {
        throw notUnderstood(word, place);
      }
    }
    if (bits != null && hex != null) {
      throw ambiguous(bits, hex, place);
    } else if (evenBits != null && longHex != null) {
      throw ambiguous(evenBits, longHex, place);
    }
  }

  private void addMarkedHex(Matcher marked, Place place) {
    String digits = marked.group(1) != null ? marked.group(1) : marked.group(2);
    if (marked.group().startsWith("\\x") && digits.length() != 2) {
      throw place.error(
          Phrases.quote(marked.group())
              + " mixes an escape with plain characters; write every byte as \\xNN");
    } else if (digits.length() == 3 && digits.startsWith("0") && marked.group(2) != null) {
      digits = digits.substring(1); // an assembler's 0E3h
    } else if (digits.length() > 1 && digits.length() % 2 != 0) {
      throw place.error(
          Phrases.quote(marked.group()) + " is not whole bytes; write two hex digits for each");
    }
    chunk.addHex(digits.length() == 1 ? "0" + digits : digits);
  }

  private IllegalArgumentException notUnderstood(String word, Place place) {
    String quoted = Phrases.quote(word);
    if (given == Format.BITS) {
      return place.error(quoted + " is not bits");
    } else if (HEX.matcher(word).matches()) {
      return place.error(
          "%s is not whole bytes of hex; write two digits for each, or for bits use --from bits",
          quoted);
    }
    return place.error(
        "%s is neither bits nor hex, and the input is no known kind of capture; a comment starts"
            + " with #",
        quoted);
  }

  private static IllegalArgumentException ambiguous(String bits, String hex, Place place) {
    return place.error(
        "%s looks like bits, but %s like hex; say which with --from bits or --from hex",
        Phrases.quote(bits), Phrases.quote(hex));
  }
}
