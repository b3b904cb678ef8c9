package lcdbits.bus;

import lcdbits.text.Phrases;

/**
 * All the times that one kind of fault was seen.
 *
 * @param where the first time, or line of input
 * @param detail what was seen there
 */
public record Fault(String name, long count, String where, String detail, String mend) {
  @Override
  public String toString() {
    return String.format(
        "%s: %s, first at %s: %s\n  %s", name, Phrases.count(count, "time"), where, detail, mend);
  }
}
