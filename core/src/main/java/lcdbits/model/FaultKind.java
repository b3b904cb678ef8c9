package lcdbits.model;

/**
 * Something that a bus can get wrong.
 *
 * @param name stable, for scripts
 * @param mend the likely cure
 */
public record FaultKind(String name, String mend) {}
