package lcdbits.model;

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
}
