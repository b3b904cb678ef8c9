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
  /**
   * Segments are chosen in the order that narrows the search fastest: e is never lit without d, and
   * so on.
   */
  private static final int[] ORDER = {4, 3, 2, 1, 5, 6, 0};

  /** The different patterns that a digit with eight numerals has after each choice. */
  private static final int[] FEWEST_PATTERNS = {2, 2, 3, 4, 5, 7, 8};

  /** The patterns that numerals make on the segments that have been chosen, after each choice. */
  private static final List<BitSet> POSSIBLE =
      IntStream.rangeClosed(1, ORDER.length)
          .map(count -> Arrays.stream(ORDER).limit(count).map(segment -> 1 << segment).sum())
          .mapToObj(known -> Digit.patterns(Digit.SHAPES, known))
          .toList();

  private static final int FEWEST_NUMERALS = 8;
  private static final int MOST_STEPS = 150_000;

  /** Of a longer series, an even sample is searched, and what is found is judged on all of it. */
  private static final int MOST_ROWS = 512;

  private static final int MOST_FOUND = 5_000;

  /**
   * The least {@link Digit#gain} of a digit: more than chance gives, even among so many choices.
   */
  private static final double LEAST_GAIN = 18;

  private final long[][] columns;
  private final int[] candidates;
  private final int words;
  private final int[] chosen = new int[7];
  private final List<int[]> found = new ArrayList<>();
  private int steps;

  private DigitSearch(PictureSeries pictures, BitSet taken) {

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
  static List<Digit> find(PictureSeries pictures) {
    List<Digit> digits = new ArrayList<>();
    BitSet taken = new BitSet();
    // A few pictures may be words. Fewer misfits are allowed at first, as that is far quicker.
    PictureSeries sample =
        pictures.rows <= MOST_ROWS
            ? pictures
            : pictures.only(row -> row * MOST_ROWS % pictures.rows < MOST_ROWS);
    for (int misfits : new int[] {0, sample.rows / 50, sample.rows / 12}) {
      DigitSearch search = new DigitSearch(sample, taken);
      BitSet all = new BitSet();
      all.set(0, sample.rows);
      search.choose(0, Map.of(0, all.toLongArray()), misfits);
      search.acceptClearest(pictures, digits, taken);
    }
    return digits;
  }

  private void acceptClearest(PictureSeries pictures, List<Digit> digits, BitSet taken) {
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
        best.digit().addElementsTo(taken);
      }
    }
  }

  private static boolean isRival(Digit other, Digit best, BitSet taken) {
    return !Arrays.equals(other.values, best.values)
        && Arrays.stream(other.elements).noneMatch(taken::get)
        && Arrays.stream(other.elements).anyMatch(best::has);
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
    BitSet possible = POSSIBLE.get(level);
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
    for (int each = 0; each < level; each++) {
      if (chosen[ORDER[each]] == element) {
        return true;
      }
    }
    return false;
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
