package lcdbits.chip;

import java.util.List;
import lcdbits.text.Options;
import org.jspecify.annotations.Nullable;

/** Chips that work alike and can be chained with one another. */
public interface Family<C extends Chip> {
  List<C> chips();

  /** Connects chips in order from the controller, reading the options that apply to them. */
  Chain connect(List<C> chips, Options options);

  /** A user's own chip as one of this family, or null if it does not work this way. */
  default @Nullable C adopt(PlainChip chip) {
    return null;
  }

  /** The flags that only this family's drive waveforms take. */
  default List<DriveConditions.Flag> driveFlags() {
    return List.of();
  }
}
