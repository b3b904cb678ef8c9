package lcdbits.capture;

import java.util.regex.Pattern;

/** The lines that every reader of text passes over. */
public final class IgnoredLines {
  /** A row whose first cell a spreadsheet has spoilt is a bad row, not a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])\"?[,;\t]");

  private IgnoredLines() {}

  public static boolean isComment(String line) {
    String bare = line.startsWith("\"") ? line.substring(1) : line;
    return (bare.startsWith("#") && !SPREADSHEET_ERROR.matcher(bare).lookingAt())
        || bare.startsWith(";")
        || bare.startsWith("//");
  }

  /** Whether a line is a comment, or has nothing in any cell. */
  public static boolean isSkipped(String line) {
    return isComment(line.strip())
        || line.chars().allMatch(c -> c <= ' ' || c == ',' || c == ';' || c == '"');
  }
}
