package lcdbits.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.model.Outputs;

/**
 * One candidate for the pictures that a person saw, chosen from all that the chips latched.
 *
 * @param ignored the outputs whose changes were not counted, and which so cannot be on the glass
 * @param skipsFirst whether a first picture was left out
 */
record PictureSequence(List<Outputs> pictures, BitSet ignored, boolean skipsFirst) {
  PictureSequence(List<Outputs> pictures) {
    this(pictures, new BitSet(), false);
  }

  /** Each new state of the outputs, after the blank that the glass starts with. */
  static PictureSequence fresh(List<Outputs> latched, int outputs) {
    List<Outputs> fresh = changes(latched, new BitSet());
    boolean blankFirst = !fresh.isEmpty() && fresh.get(0).on().cardinality() % outputs == 0;
    return new PictureSequence(fresh.subList(blankFirst ? 1 : 0, fresh.size()));
  }

  /**
   * Other sequences of a given length: with repeats, without the first, and without the changes of
   * a few bits that change for other reasons. The caller checks each against the labels.
   */
  static List<PictureSequence> alternatives(List<Outputs> latched, int outputs, int wanted) {
    BitSet changing = new BitSet();
    latched.forEach(state -> changing.or(difference(state, latched.get(0), new BitSet())));
    List<PictureSequence> found = new ArrayList<>();
    BitSet ignored = new BitSet();
    List<Outputs> states = latched;
    while (states.size() >= wanted
        && wanted > 0
        && 4 * ignored.cardinality() <= changing.cardinality()) {
      List<Outputs> fewer = changes(states, ignored);
      if (states.size() <= wanted + 1) {
        found.add(
            new PictureSequence(
                states.subList(states.size() - wanted, states.size()),
                (BitSet) ignored.clone(),
                states.size() > wanted));
      }
      if (fewer.size() == states.size()) {
        int restless = mostRestless(states, outputs, ignored, wanted);
        if (restless < 0) {
          break;
        }
        ignored.set(restless);
      }
      states = fewer;
    }
    return found;
  }

  private static List<Outputs> changes(List<Outputs> latched, BitSet ignored) {
    List<Outputs> fresh = new ArrayList<>();
    for (Outputs state : latched) {
      if (fresh.isEmpty() || !difference(state, fresh.get(fresh.size() - 1), ignored).isEmpty()) {
        fresh.add(state);
      }
    }
    return fresh;
  }

  private static BitSet difference(Outputs a, Outputs b, BitSet ignored) {
    BitSet different = (BitSet) a.on().clone();
    different.xor(b.on());
    different.andNot(ignored);
    return different;
  }

  /**
   * A bit that changes more often than the labels do, or else the one that most often changes
   * alone.
   */
  private static int mostRestless(List<Outputs> states, int outputs, BitSet ignored, int labels) {
    int[] changes = new int[outputs];
    int[] alone = new int[outputs];
    for (int i = 1; i < states.size(); i++) {
      BitSet different = difference(states.get(i), states.get(i - 1), ignored);
      different.stream().forEach(output -> changes[output]++);
      if (different.cardinality() == 1) {
        alone[different.nextSetBit(0)]++;
      }
    }
    return IntStream.range(0, outputs)
        .filter(output -> changes[output] > labels || alone[output] > 0)
        .boxed()
        .max(
            Comparator.comparing((Integer output) -> changes[output] > labels)
                .thenComparingInt(output -> alone[output]))
        .orElse(-1);
  }
}
