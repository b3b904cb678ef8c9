package lcdbits.signal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The transfers that take the chips from one steady state to the next.
 *
 * @param label the text or file that it shows; empty for the initialisation
 * @param steps the equal parts of a scan, which must each be shown for the same time; else 1
 */
public record Update(boolean init, String label, List<Transfer> transfers, int steps) {
  public static Update ofInit(List<Transfer> transfers) {
    return new Update(true, "", transfers, 1);
  }

  public static Update of(String label, List<Transfer> transfers) {
    return new Update(false, label, transfers, 1);
  }

  /** Each step as an update of its own. */
  public List<Update> split() {
    int each = transfers.size() / steps;
    return steps == 1
        ? List.of(this)
        : IntStream.range(0, steps)
            .mapToObj(step -> of(label, transfers.subList(step * each, (step + 1) * each)))
            .toList();
  }
}
