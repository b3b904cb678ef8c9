package lcdbits.render;

/** Colours for a terminal. The library knows no escape codes; its caller does. */
public record AnsiPalette(String lit, String faint, String reset) {
  public static final AnsiPalette NONE = new AnsiPalette("", "", "");

  /** Whether unlit segments can be drawn without being taken for lit ones. */
  boolean shades() {
    return !faint.isEmpty();
  }
}
