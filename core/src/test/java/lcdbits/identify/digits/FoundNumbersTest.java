package lcdbits.identify.digits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoundNumbersTest {
  private enum Outcome {
    RIGHT,
    PARTLY,
    REFUSED,
    WRONG
  }

  private static FoundNumbers search(RandomBoard board) {
    FoundNumbers found =
        FoundNumbers.search(new PictureSeries(board.pictures, RandomBoard.OUTPUTS, false));
    return found.numbers().isEmpty()
        ? FoundNumbers.search(new PictureSeries(board.pictures, RandomBoard.OUTPUTS, true))
        : found;
  }

  /** A board is read wrongly if any one of its numbers is, a digit or a sign left out included. */
  private static Outcome read(RandomBoard board) {
    FoundNumbers found = search(board);
    List<Digit> digits = found.numbers().stream().flatMap(List::stream).toList();
    if (digits.isEmpty()) {
      return Outcome.REFUSED;
    }
    for (int row = 0; row < board.texts.size(); row++) {
      StringBuilder pattern = new StringBuilder();
      for (Digit digit : digits) {
        int value = digit.values[row];
        pattern.append(
            digit.basis() == Digit.Basis.UNSETTLED
                ? ".*"
                : value == Digit.OTHER
                    ? ".?"
                    : value == Digit.MINUS
                        ? "-"
                        : value == Digit.BLANK ? "" : Integer.toString(value));
      }
      if (!board.texts.get(row).isEmpty() && !board.texts.get(row).matches(pattern.toString())) {
        return Outcome.WRONG;
      }
    }
    return digits.stream().anyMatch(digit -> digit.basis() == Digit.Basis.UNSETTLED)
        ? Outcome.PARTLY
        : Outcome.RIGHT;
  }

  /** With {@code -Dboards=300}, this prints the figures of docs/auto.md. */
  @ParameterizedTest
  @CsvSource({"20, 0", "50, 0.2", "100, 0.5", "200, 0.7", "500, 0.8"})
  void randomBoardsAreReadRightlyOrNotAtAll(int readings, double leastRight) {
    int boards = Integer.getInteger("boards", 100);
    Map<Outcome, List<Integer>> seeds = new EnumMap<>(Outcome.class);
    Arrays.stream(Outcome.values()).forEach(outcome -> seeds.put(outcome, new ArrayList<>()));
    IntStream.range(3000, 3000 + boards)
        .forEach(seed -> seeds.get(read(new RandomBoard(seed, readings))).add(seed));
    if (Integer.getInteger("boards") != null) {
      System.out.println(
          readings
              + " readings: "
              + seeds.entrySet().stream()
                  .map(entry -> entry.getKey() + " " + entry.getValue().size())
                  .toList());
    }
    assertThat(seeds.get(Outcome.WRONG)).hasSizeLessThanOrEqualTo(boards / 100);
    assertThat(seeds.get(Outcome.RIGHT).size()).isGreaterThanOrEqualTo((int) (leastRight * boards));
  }

  @Test
  void noiseAndCountersAreNoDisplay() {
    Random random = new Random(1);
    for (LongUnaryOperator series :
        List.<LongUnaryOperator>of(
            row -> row, row -> row ^ (row >> 1), row -> random.nextLong(), row -> 1L << row % 16)) {
      List<BitSet> pictures =
          LongStream.range(0, 400)
              .map(series)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .toList();
      assertThat(FoundNumbers.search(new PictureSeries(pictures, 64, false)).numbers()).isEmpty();
    }
  }

  @Test
  void oneLabelPlacesAPointThatNeverMoves() {
    RandomBoard board =
        IntStream.range(0, 20)
            .mapToObj(seed -> new RandomBoard(seed, 300))
            .filter(each -> read(each) == Outcome.RIGHT)
            .findFirst()
            .orElseThrow();
    FoundNumbers found = search(board);
    String text =
        board.texts.stream().filter(each -> each.matches("\\d{3,}")).findFirst().orElseThrow();
    String label = text.substring(0, text.length() - 1) + "." + text.substring(text.length() - 1);
    assertThat(LabelledPoints.place(found, List.of(label)))
        .containsOnlyKeys(found.numbers().get(0).size() - 2);
    assertThat(LabelledPoints.place(found, List.of(label + " [m3] [FP1.BP2]")))
        .isEqualTo(LabelledPoints.place(found, List.of(label)));
    assertThatThrownBy(() -> LabelledPoints.place(found, List.of("1234567.8")))
        .hasMessageContaining("no picture");
  }
}
