package lcdbits.capture;

/** The lines that every reader of text passes over. */
public final class IgnoredLines {
  private IgnoredLines() {}

  public static boolean isComment(String line) {
    String bare = line.startsWith("\"") ? line.substring(1) : line;
    return bare.startsWith("#") || bare.startsWith(";") || bare.startsWith("//");
  }

  /** Whether a line is a comment, or has nothing in any cell. */
  public static boolean isSkipped(String line) {
    return isComment(line.strip())
        || line.chars().allMatch(c -> c <= ' ' || c == ',' || c == ';' || c == '"');
  }
}
