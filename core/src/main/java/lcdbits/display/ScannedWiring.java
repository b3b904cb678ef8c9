package lcdbits.display;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lcdbits.chip.Chain;
import lcdbits.chip.OutputNames;
import lcdbits.chip.ScannedChain;
import lcdbits.chip.ScannedElement;

/**
 * Makes each element of a scanned display an output of its own, so that it can be wired like any
 * other.
 */
final class ScannedWiring {
  private final Chain chips;
  private final boolean allLow;
  private final OutputNames names;
  private final Map<String, ScannedElement> elements = new LinkedHashMap<>();

  /** {@code regular} has the outputs of a glass with the default wiring, if there is one. */
  ScannedWiring(Chain chips, boolean allLow, int[] regular, List<DisplaySpec.OutputSpec> specs) {
    this.chips = chips;
    this.allLow = allLow;
    names = new OutputNames(chips);
    for (int output : regular) {
      elements.put(
          names.name(output), new ScannedElement(new ScannedElement.Pin(output, !allLow), null));
    }
    for (DisplaySpec.OutputSpec spec : specs) {
      ScannedElement element = element(spec);
      ScannedElement before = elements.putIfAbsent(names.name(element), element);
      if (before != null && !before.equals(element)) {
        throw spec.place()
            .error(names.name(element) + " is active low in one place and active high in another");
      }
    }
  }

  private ScannedElement element(DisplaySpec.OutputSpec spec) {
    DisplaySpec.OutputSpec common = spec.common();
    ScannedElement element = new ScannedElement(pin(spec), common == null ? null : pin(common));
    if (common != null && pin(common).output() == element.own().output()) {
      throw spec.place().error(names.name(element.own().output()) + " cannot be its own common");
    }
    return element;
  }

  private ScannedElement.Pin pin(DisplaySpec.OutputSpec spec) {
    if (spec.isOpen()) {
      throw spec.place()
          .error("on a scanned display each element needs one output, and cannot be left open");
    }
    String name = spec.names().get(0);
    return new ScannedElement.Pin(
        spec.place().blame(() -> names.parse(DisplaySpec.OutputSpec.outputName(name))),
        DisplaySpec.OutputSpec.isInverted(name) == allLow);
  }

  Chain chain() {
    return new ScannedChain(chips, List.copyOf(elements.values()));
  }

  /** The output of {@link #chain} that stands for an element. */
  DisplaySpec.OutputSpec rename(DisplaySpec.OutputSpec spec) {
    return new DisplaySpec.OutputSpec(List.of(names.name(element(spec))), spec.place());
  }
}
