package lcdbits.glass;

import org.jspecify.annotations.Nullable;

/** Which icon a written name means. */
public final class IconNames {
  private IconNames() {}

  /**
   * Whether an icon may be written with its ASCII letters in either case. It may not where that
   * could mean something else: another icon, or plain text, as {@code [A]} is, and as any brackets
   * are on dots.
   */
  public static boolean takesAnyCase(Glass glass, String icon) {
    return glass.hasSegments()
        && icon.length() > 1
        && glass.icons().keySet().stream().filter(other -> fold(other).equals(fold(icon))).count()
            == 1;
  }

  /** The icon's own name, or null if there is no such icon. */
  public static @Nullable String find(Glass glass, String written) {
    if (glass.icons().containsKey(written)) {
      return written;
    }
    String folded = fold(written);
    return glass.icons().keySet().stream()
        .filter(icon -> fold(icon).equals(folded) && takesAnyCase(glass, icon))
        .findFirst()
        .orElse(null);
  }

  /** Only ASCII is folded, so that generated C can do the same. */
  private static String fold(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = letters[i] < 0x80 ? Character.toLowerCase(letters[i]) : letters[i];
    }
    return new String(letters);
  }
}
