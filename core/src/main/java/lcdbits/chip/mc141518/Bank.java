package lcdbits.chip.mc141518;

import static lcdbits.chip.mc141518.Mc141518Chip.COLUMNS;

/**
 * A cascade on one bus.
 *
 * @param first the index of its first chip in the chain
 * @param ul the level of the UL pins
 * @param turned whether its chips are turned round, with SEG79 on the left
 * @param suffix what follows the names of its lines and tags
 */
record Bank(
    int first,
    int count,
    Mc141518Chip chip,
    boolean ddir,
    boolean ul,
    boolean turned,
    String suffix) {
  int width() {
    return count * COLUMNS;
  }

  /** The output at a column from the left, on a line from the top. */
  int output(int x, int line) {
    int segment = turned ? COLUMNS - 1 - x % COLUMNS : x % COLUMNS;
    return (first + x / COLUMNS) * chip.outputs() + line * COLUMNS + segment;
  }
}
