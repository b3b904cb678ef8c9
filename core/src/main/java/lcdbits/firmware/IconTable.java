package lcdbits.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import lcdbits.firmware.Template.Values;
import lcdbits.glass.Glass;
import lcdbits.glass.IconNames;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;

/** The values for icons.h, and the icons' C names. */
final class IconTable {
  /** In bytes, brackets included, since the C table keeps each length in one byte. */
  private static final int LONGEST_NAME = 255;

  private IconTable() {}

  /** Takes the frame's bit for each element from {@code bit}. */
  static void describe(Values values, Glass glass, IntUnaryOperator bit) {
    List<String> macros = CNames.unique(glass.icons().keySet(), Set.of());
    List<Values> icons = new ArrayList<>();
    List<Boolean> anyCase = new ArrayList<>();
    int longest = 0;
    for (Map.Entry<String, Integer> icon : glass.icons().entrySet()) {
      String written = "[" + icon.getKey() + "]";
      int length = written.getBytes(UTF_8).length;
      if (length > LONGEST_NAME) {
        throw new InputException(
            "the icon name %s is longer than the limit of %s bytes for generated C",
            Phrases.quote(icon.getKey()), LONGEST_NAME);
      }
      longest = Math.max(longest, length);
      anyCase.add(IconNames.takesAnyCase(glass, icon.getKey()));
      icons.add(
          new Values()
              .put("macro", macros.get(icons.size()))
              .put("index", icons.size())
              .put("name", CSyntax.string(written))
              .put("length", length)
              .put("any_case", anyCase.get(icons.size()) ? 1 : 0)
              .put("bit", bit.applyAsInt(icon.getValue())));
    }
    values
        .put("icons", true)
        .put("icon_list", icons)
        .put("icon_count", icons.size())
        .put("icon_name_size", longest + 1)
        .put("folds", anyCase.contains(true))
        .put("folds_some", anyCase.contains(true) && anyCase.contains(false));
  }
}
