package lcdbits.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Where each refresh begins, in a cycle of writes that the capture may have joined midway.
 *
 * @param index of the write that comes first in a refresh
 * @param sure false if the order of the writes and the waits between them do not agree on it
 */
record RefreshStart(int index, boolean sure) {
  /** What one transfer wrote, and the longest wait of the clock since the write before. */
  record Write(BitSet places, long waited) {
    int place() {
      return places.nextSetBit(0);
    }
  }

  /** Controllers write their places in order, up or down, and wait longest before the first. */
  static RefreshStart of(List<Write> round) {
    int size = round.size();
    IntUnaryOperator jump = i -> round.get(i).place() - round.get((i + size - 1) % size).place();
    int[] backward = IntStream.range(0, size).filter(i -> jump.applyAsInt(i) < 0).toArray();
    boolean ordered = backward.length == 1 || backward.length == size - 1;
    int wrap =
        backward.length == 1 ? backward[0] : largest(size, i -> Math.abs(jump.applyAsInt(i)));
    int longest = largest(size, i -> round.get(i).waited());
    boolean clear =
        IntStream.range(0, size)
            .allMatch(
                i -> i == longest || round.get(i).waited() < round.get(longest).waited() / 3 * 2);
    return ordered && size > 2
        ? new RefreshStart(wrap, !clear || longest == wrap)
        : new RefreshStart(clear ? longest : wrap, clear || ordered);
  }

  private static int largest(int size, ToLongFunction<Integer> measure) {
    return IntStream.range(0, size).boxed().max(Comparator.comparingLong(measure)).orElse(0);
  }
}
