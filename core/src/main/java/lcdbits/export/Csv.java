package lcdbits.export;

import java.util.regex.Pattern;

/** Text as a field of RFC 4180 CSV that a spreadsheet will not run. */
final class Csv {
  private static final Pattern NUMBER = Pattern.compile("-(\\d+\\.?\\d*|\\.\\d+)");

  private Csv() {}

  /** What could be a formula gets a leading apostrophe; a plain negative number does not. */
  static String field(String text) {
    String bare = text.stripLeading();
    boolean formula =
        !bare.isEmpty() && "=+-@".indexOf(bare.charAt(0)) >= 0 && !NUMBER.matcher(text).matches();
    String safe = formula ? "'" + text : text;
    // Semicolons too, since half the world's spreadsheets split on them.
    boolean quoted = safe.chars().anyMatch(c -> c == ',' || c == ';' || c == '"' || c == '\n');
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
