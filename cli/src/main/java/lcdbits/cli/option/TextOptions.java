package lcdbits.cli.option;

import java.util.List;
import lcdbits.display.Display;
import lcdbits.glass.Align;

/** The flags that place text on the glass, and light icons beside it. */
public final class TextOptions extends FlagGroup {

  public final Flag<String> align =
      choice(
          "--align SIDE",
          "left, center or right. Default: right on segments, left on dots.",
          Flags.names(Align.class));
  public final List<String> icons = repeated("--icon NAME", "Light an icon too. Repeatable.");

  public Align align(Display display) {
    return align.get() == null
        ? display.grid().usualAlignment()
        : Flags.choice("--align", align.get(), Align.class);
  }
}
