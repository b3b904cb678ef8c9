package lcdbits.firmware;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lcdbits.glass.Align;
import lcdbits.glass.Cell;
import lcdbits.glass.Font;
import lcdbits.glass.TextGrid;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * What a header is to hold.
 *
 * @param name the prefix of every C name
 * @param command the command line, for the head comment
 * @param chars the characters to keep, such as {@code 0-9A-F}; null for all
 * @param vdd the supply whose timing the driver keeps to
 * @param clock the driver's fastest clock, or 0 for the chip's
 */
public record HeaderRequest(
    String name,
    String command,
    boolean lsbFirst,
    boolean progmem,
    boolean table,
    boolean driver,
    @Nullable String chars,
    Align align,
    double vdd,
    double clock) {
  public HeaderRequest {
    CNames.checkPrefix(name);
  }

  /** The characters that are asked for and that one of a grid's fonts can show, the space first. */
  List<Integer> characters(TextGrid grid, Font font) {
    Set<Integer> wanted = new TreeSet<>(chars == null ? font.characters() : Set.of((int) ' '));
    int[] spec = chars == null ? new int[0] : chars.codePoints().toArray();
    for (int i = 0; i < spec.length; i++) {
      if (i + 2 < spec.length && spec[i + 1] == '-') {
        if (spec[i] > spec[i + 2]) {
          throw new UsageException(
              "--chars: the range %s runs backward; put a plain - first or last",
              Phrases.quote(new String(spec, i, 3)));
        }
        IntStream.rangeClosed(spec[i], spec[i + 2])
            .filter(character -> font.pattern(character) != null)
            .forEach(wanted::add);
        i += 2;
      } else if (font.pattern(spec[i]) != null) {
        wanted.add(spec[i]);
      } else if (spec[i] != '.' && spec[i] != '{' && !anyCellTakes(grid, spec[i])) {
        throw new InputException(
            "--chars: the " + font.shape() + " font has no " + Phrases.character(spec[i]));
      }
    }
    return List.copyOf(wanted);
  }

  private static boolean anyCellTakes(TextGrid grid, int character) {
    for (int i = 0; i < grid.cells().size(); i++) {
      Cell cell = grid.cells().get(i);
      if (cell.isMark()
          ? cell.mark() == character || cell.unlit().equals(Character.toString(character))
          : grid.font(i).pattern(character) != null) {
        return true;
      }
    }
    return false;
  }

  /** The full name of one of the header's macros. */
  String macro(String ending) {
    return name.toUpperCase(Locale.ROOT) + "_" + ending;
  }

  /** Whether run-time text may have patterns in braces. */
  boolean braces() {
    return chars == null || chars.contains("{");
  }
}
