package lcdbits.learn;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.display.DisplayText;
import lcdbits.glass.Cell;
import lcdbits.glass.Field;
import lcdbits.glass.Glass;
import lcdbits.glass.Shape;
import lcdbits.glass.TextGrid;

/** Writes what has been learnt as a display file. */
final class LearntFile {
  private final LearnResult result;
  private final Glass glass;
  private final CandidateSolver solver;

  /** The candidates that most of the elements that were never lit have. */
  private final BitSet spare;

  LearntFile(LearnResult result, Glass glass, CandidateSolver solver) {
    this.result = result;
    this.glass = glass;
    this.solver = solver;
    spare =
        IntStream.range(0, glass.elements())
            .filter(element -> !solver.wasLit(element))
            .mapToObj(solver::candidates)
            .collect(groupingBy(candidates -> candidates, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(new BitSet());
  }

  /** The lines of a display file. An open element is given all the outputs that it might have. */
  List<String> lines() {
    List<String> lines =
        new ArrayList<>(List.of("# Made by lcdbits learn, which " + result.report().get(0) + "."));
    if (!result.advice.isEmpty()) {
      lines.add("# A cell reads as ? when the rest could change it; " + result.next() + ".");
    }
    lines.addAll(DisplayText.head(result.spec, result.activeLow, result.outputNames(spare)));
    IntFunction<String> elements = glass.elementNames();
    for (Cell cell : glass.cells()) {
      lines.add("");
      cell(
          cell,
          cell.isMark()
              ? "[[cell]]"
              : "[[cell]]  # " + elements.apply(cell.element(0)).replaceFirst("(?<=\\d) .*", ""),
          lines);
    }
    if (!glass.icons().isEmpty()) {
      lines.addAll(List.of("", "[icons]"));
      glass.icons().forEach((name, element) -> lines.add(entry(name, element)));
    }
    lines.addAll(DisplayText.fields(fields()));
    return lines;
  }

  /** The fields that were given, renumbered for the marks that the file gains and loses. */
  private List<Field> fields() {
    TextGrid given = result.spec.buildUnwiredGlass();
    List<Integer> written =
        glass.cells().stream()
            .filter(cell -> !(cell.isMark() && isAbsent(cell.element(0))))
            .map(cell -> cell.element(0))
            .toList();
    List<Field> fields = new ArrayList<>();
    for (Field field : result.spec.fields(given)) {
      int[] kept =
          given.cells().subList(field.from(), field.to()).stream()
              .mapToInt(cell -> written.indexOf(cell.element(0)))
              .filter(index -> index >= 0)
              .toArray();
      if (kept.length > 0) {
        fields.add(new Field(field.name(), kept[0], kept[kept.length - 1] + 1));
      }
    }
    return fields;
  }

  private void cell(Cell cell, String opening, List<String> lines) {
    Shape shape = cell.shape();
    if (cell.isMark()) {
      String off = isAbsent(cell.element(0)) ? "# " : "";
      lines.addAll(
          List.of(
              off + opening,
              off + "kind = \"mark\"",
              off + "char = " + DisplayText.string(Character.toString(cell.mark()))));
      if (cell.hasOwnUnlit()) {
        lines.add(off + "unlit = " + DisplayText.string(cell.unlit()));
      }
      lines.add(entry("at", cell.element(0)));
    } else if (shape.hasSegments()) {
      lines.addAll(List.of(opening, "kind = \"" + shape + "\""));
      IntStream.range(0, shape.parts())
          .forEach(part -> lines.add(entry(shape.segments().get(part), cell.element(part))));
    } else {
      lines.addAll(List.of(opening, "kind = \"dots\"", "rows = ["));
      for (int first = 0; first < shape.parts(); first += shape.width()) {
        lines.add(
            IntStream.range(first, first + shape.width())
                .mapToObj(dot -> value(cell.element(dot)))
                .collect(joining(", ", "  [", "],")));
      }
      lines.add("]");
    }
  }

  private String entry(String key, int element) {
    return isAbsent(element)
        ? String.format(
            "# %s: %s, and no output is left for it", DisplayText.key(key), result.doubt(element))
        : DisplayText.key(key)
            + " = "
            + value(element)
            + (solver.wasLit(element) ? "" : "  # " + result.doubt(element));
  }

  private boolean isAbsent(int element) {
    return solver.candidates(element).isEmpty();
  }

  private String value(int element) {
    List<String> outputNames = result.outputNames(solver.candidates(element));
    if (isAbsent(element) || solver.answer(element) >= 0) {
      return DisplayText.string(String.join("", outputNames));
    } else if (solver.wasLit(element)) {
      return DisplayText.list(outputNames);
    }
    return solver.candidates(element).equals(spare)
        ? DisplayText.string("?")
        : DisplayText.list(Stream.concat(Stream.of(""), outputNames.stream()).toList());
  }
}
