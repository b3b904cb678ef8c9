package lcdbits.identify.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds sets of seven elements that only ever make numerals. Segments are chosen one at a time, and
 * each choice forces the next in most pictures, so that few choices are tried.
 */
final class DigitSearch {
  /** The order in which the segments force most: e is never lit without d, and so on. */
  private static final int[] ORDER = {4, 3, 2, 1, 5, 6, 0};

  /** The different patterns that a digit with eight numerals has after each choice. */
  private static final int[] FEWEST_PATTERNS = {2, 2, 3, 4, 5, 7, 8};

  private static final int FEWEST_NUMERALS = 8;
  private static final int MOST_STEPS = 400_000;
  private static final int MOST_FOUND = 20_000;

  /** The nats that a digit must save, which no chance among so many choices gives. */
  private static final double LEAST_GAIN = 18;

  private final Pictures pictures;
  private final long[][] columns;
  private final int[] candidates;
  private final int words;
  private final int[] chosen = new int[7];
  private final List<int[]> found = new ArrayList<>();
  private int steps;

  private DigitSearch(Pictures pictures, BitSet taken) {
    this.pictures = pictures;
    words = (pictures.rows + 63) / 64;
    candidates =
        IntStream.range(0, pictures.elements())
            .filter(element -> pictures.changes(element) && !taken.get(element))
            .toArray();
    columns =
        Arrays.stream(candidates)
            .mapToObj(element -> Arrays.copyOf(pictures.column(element).toLongArray(), words))
            .toArray(long[][]::new);
  }

  /** The digits whose patterns leave no doubt, the clearest first. */
  static List<Digit> find(Pictures pictures) {
    List<Digit> digits = new ArrayList<>();
    BitSet taken = new BitSet();
    // A few pictures may be words. Fewer misfits are allowed at first, as that is far quicker.
    for (int misfits : new int[] {0, pictures.rows / 50, pictures.rows / 12}) {
      DigitSearch search = new DigitSearch(pictures, taken);
      BitSet all = new BitSet();
      all.set(0, pictures.rows);
      search.choose(0, Map.of(0, all.toLongArray()), misfits);
      search.take(digits, taken);
    }
    return digits;
  }

  private void take(List<Digit> digits, BitSet taken) {
    record Scored(Digit digit, double gain) {}
    List<Scored> ranked =
        found.stream()
            .map(elements -> new Digit(pictures, elements, Digit.Basis.SEEN))
            .filter(digit -> digit.numerals() >= FEWEST_NUMERALS)
            .map(digit -> new Scored(digit, digit.gain(pictures)))
            .sorted(Comparator.comparingDouble(scored -> -scored.gain()))
            .toList();
    for (Scored best : ranked) {
      if (best.gain() >= LEAST_GAIN
          && Arrays.stream(best.digit().elements).noneMatch(taken::get)
          && ranked.stream()
              .noneMatch(
                  other ->
                      other.gain() > best.gain() - 3
                          && isRival(other.digit(), best.digit(), taken))) {
        digits.add(best.digit());
        Arrays.stream(best.digit().elements).forEach(taken::set);
      }
    }
  }

  private static boolean isRival(Digit other, Digit best, BitSet taken) {
    return !Arrays.equals(other.values, best.values)
        && Arrays.stream(other.elements).noneMatch(taken::get)
        && Arrays.stream(other.elements)
            .anyMatch(element -> Arrays.stream(best.elements).anyMatch(own -> own == element));
  }

  /** {@code groups} has the rows for each pattern of the segments that have been chosen. */
  private void choose(int level, Map<Integer, long[]> groups, int misfits) {
    if (level == ORDER.length) {
      found.add(chosen.clone());
      return;
    } else if (++steps > MOST_STEPS || found.size() > MOST_FOUND) {
      return;
    }
    int bit = 1 << ORDER[level];
    int known = IntStream.rangeClosed(0, level).map(each -> 1 << ORDER[each]).sum();
    BitSet possible = new BitSet();
    Arrays.stream(Digit.SHAPES).forEach(shape -> possible.set(shape & known));
    long[] mustBeLit = new long[words];
    long[] mustBeDark = new long[words];
    groups.forEach(
        (pattern, rows) -> {
          for (int word = 0; word < words; word++) {
            mustBeLit[word] |= possible.get(pattern) ? 0 : rows[word];
            mustBeDark[word] |= possible.get(pattern | bit) ? 0 : rows[word];
          }
        });
    for (int index = 0; index < candidates.length; index++) {
      long[] column = columns[index];
      int wrong = 0;
      for (int word = 0; word < words; word++) {
        wrong +=
            Long.bitCount((mustBeLit[word] & ~column[word]) | (mustBeDark[word] & column[word]));
      }
      if (wrong <= misfits && !isChosen(candidates[index], level)) {
        Map<Integer, long[]> split = split(groups, column, bit, possible);
        chosen[ORDER[level]] = candidates[index];
        if (split.size() >= FEWEST_PATTERNS[level]) {
          choose(level + 1, split, misfits - wrong);
        }
      }
    }
  }

  private boolean isChosen(int element, int level) {
    return IntStream.range(0, level).anyMatch(each -> chosen[ORDER[each]] == element);
  }

  private Map<Integer, long[]> split(
      Map<Integer, long[]> groups, long[] column, int bit, BitSet possible) {
    Map<Integer, long[]> split = new HashMap<>();
    groups.forEach(
        (pattern, rows) -> {
          for (int next : new int[] {pattern, pattern | bit}) {
            long[] part = new long[words];
            long any = 0;
            for (int word = 0; word < words; word++) {
              part[word] = rows[word] & (next == pattern ? ~column[word] : column[word]);
              any |= part[word];
            }
            if (any != 0 && possible.get(next)) {
              split.put(next, part);
            }
          }
        });
    return split;
  }
}
