package lcdbits.firmware;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lcdbits.text.Phrases;
import lcdbits.text.UsageException;

/**
 * Makes the ends of C identifiers, such as the {@code PM} of {@code LCD_ICON_PM}, from any text.
 */
public final class CNames {
  /** Leaves room for a prefix in the 63 characters that C99 tells apart. */
  private static final int LONGEST = 32;

  private CNames() {}

  /**
   * A different name for each text, and none that is reserved. The first text to want a name gets
   * it, and later ones get {@code _2}, {@code _3} and so on after it.
   */
  public static List<String> unique(Collection<String> texts, Set<String> reserved) {
    List<String> wanted = texts.stream().map(CNames::of).toList();
    Set<String> plain = new HashSet<>(wanted);
    Set<String> taken = new HashSet<>(reserved);
    Map<String, Integer> repeats = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String stem : wanted) {
      String name = stem;
      while ((!name.equals(stem) && plain.contains(name)) || !taken.add(name)) {
        name = stem + "_" + (repeats.merge(stem, 1, Integer::sum) + 1);
      }
      names.add(name);
    }
    return names;
  }

  /** Capitals and digits, with single underscores between them. */
  private static String of(String text) {
    if (text.isBlank()) {
      return "BLANK";
    }
    String words =
        Normalizer.normalize(text.strip(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceFirst("^-(?=[.\\d])", "MINUS ")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]+", " ")
            .strip();
    if (words.isEmpty()) {
      words =
          text.strip()
              .codePoints()
              .mapToObj(code -> String.format("U%04X", code))
              .collect(joining(" "));
    }
    return words.substring(0, Math.min(words.length(), LONGEST)).strip().replace(' ', '_');
  }

  /** Refuses a prefix that cannot begin C names. */
  public static void checkPrefix(String name) {
    if (!name.matches("[A-Za-z_]\\w{0,63}")) {
      throw new UsageException(
          "--name %s is not a C identifier of up to 64 letters, digits and underscores",
          Phrases.quote(name));
    }
  }
}
