package lcdbits.chip;

import java.util.stream.Stream;
import lcdbits.model.Outputs;
import org.jspecify.annotations.Nullable;

/**
 * An element of a scanned display, which is lit while two outputs are both at their active levels.
 *
 * @param common null if the element has only its own output
 */
public record ScannedElement(Pin own, @Nullable Pin common) {
  /** An output, and whether it is active high. */
  public record Pin(int output, boolean high) {
    boolean isActive(Outputs outputs) {
      return outputs.isOn(output) == high;
    }
  }

  Stream<Pin> pins() {
    return common == null ? Stream.of(own) : Stream.of(own, common);
  }
}
