package lcdbits.model;

import java.util.BitSet;

/**
 * An update that has ended.
 *
 * @param time of the edge that completed it
 * @param places what it wrote that is on the glass
 */
record EndedUpdate(Outputs outputs, long time, BitSet places, int firstPlace) {
  /** Whether one set is within another, and smaller. */
  static boolean isPartOf(BitSet part, BitSet whole) {
    return part.cardinality() < whole.cardinality() && part.stream().allMatch(whole::get);
  }

  boolean lightsOneMoreThan(EndedUpdate before) {
    BitSet was = before.outputs.on();
    return !was.isEmpty()
        && outputs.on().cardinality() == was.cardinality() + 1
        && isPartOf(was, outputs.on());
  }
}
