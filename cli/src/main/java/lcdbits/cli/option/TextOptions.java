package lcdbits.cli.option;

import java.util.ArrayList;
import java.util.List;
import lcdbits.display.Display;
import lcdbits.glass.Align;
import org.jspecify.annotations.Nullable;

/** The flags that say how text is set. */
public final class TextOptions {
  public @Nullable String align;
  public final List<String> icons = new ArrayList<>();

  public void declare(CommandSyntax flags) {
    flags.choice(
        "--align SIDE",
        "left, center or right. Default: right on segments, left on dots.",
        Flags.names(Align.class),
        value -> align = value);
    flags.repeated("--icon NAME", "Light an icon too. Repeatable.", icons);
  }

  public Align align(Display display) {
    return align == null
        ? display.grid().usualAlignment()
        : Flags.choice("--align", align, Align.class);
  }
}
