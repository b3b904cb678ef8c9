package lcdbits.display;

import java.util.Map;
import lcdbits.bus.Bus;
import lcdbits.chip.Chain;
import lcdbits.glass.Glass;
import lcdbits.glass.Picture;
import lcdbits.glass.TextGrid;
import lcdbits.glass.Transcript;

/**
 * A chain of chips, a glass, and the wiring between them. Immutable.
 *
 * @param name as the user gave it: a built-in display, a file or a list of chips
 * @param grid the elements that can be driven
 * @param readable those, and any whose outputs are not settled
 * @param pins the channel for each role, as the display file gives them
 */
public record Display(
    String name,
    Chain chain,
    TextGrid grid,
    TextGrid readable,
    Wiring wiring,
    Map<String, String> pins) {
  public Bus bus() {
    return chain.bus();
  }

  public Glass glass() {
    return grid.glass();
  }

  public Transcript read(Picture picture) {
    return Transcript.of(readable, picture);
  }
}
