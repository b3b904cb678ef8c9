package lcdbits.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that a bus can get wrong.
 *
 * @param name stable, for scripts
 * @param mend the likely cure
 * @param doubtsChip whether many of them suggest that the traffic is for some other chip
 */
public record FaultKind(String name, String mend, boolean doubtsChip) {
  public FaultKind(String name, String mend) {
    this(name, mend, true);
  }

  /** A fault that working boards often have, such as a clock that is too fast. */
  public static FaultKind common(String name, String mend) {
    return new FaultKind(name, mend, false);
  }

  // Written out, since the first call of a generated one slows the start by many milliseconds.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof FaultKind other && name.equals(other.name) && mend.equals(other.mend);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
