package lcdbits.learn;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.chip.OutputNames;
import lcdbits.display.DisplayText;
import lcdbits.display.Recipe;
import lcdbits.glass.Cell;
import lcdbits.glass.Glass;
import lcdbits.glass.Shape;
import lcdbits.glass.TextGrid;
import lcdbits.glass.Typesetter;
import lcdbits.text.Phrases;

/** What has been learnt of a board, and what is still open. */
public final class Lesson {
  private final Recipe recipe;
  private final Glass glass;
  private final Solver solver;
  private final Sequence sequence;
  private final OutputNames names;
  private final List<Integer> open;
  private final List<String> advice;
  private final boolean activeLow;

  /** The candidates that most of the elements that were never lit have. */
  private final BitSet spare;

  Lesson(Recipe recipe, TextGrid grid, Typesetter typesetter, Solver solver, Sequence sequence) {
    this.recipe = recipe;
    this.solver = solver;
    this.sequence = sequence;
    glass = grid.glass();
    names = new OutputNames(recipe.buildBare().chain());
    open =
        IntStream.range(0, glass.elements())
            .filter(element -> solver.answer(element) < 0)
            .boxed()
            .toList();
    advice = Advice.next(grid, typesetter, solver, open);
    int[] answers =
        IntStream.range(0, glass.elements())
            .map(solver::answer)
            .filter(answer -> answer >= 0)
            .toArray();
    activeLow =
        2 * Arrays.stream(answers).filter(answer -> answer % 2 == 1).count() > answers.length;
    spare =
        open.stream()
            .filter(element -> !solver.wasLit(element))
            .map(solver::candidates)
            .collect(groupingBy(candidates -> candidates, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(new BitSet());
  }

  public boolean settlesNothing() {
    return open.size() == glass.elements();
  }

  /** How far it got, then a line for each open element, then what to capture next. */
  public List<String> report() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "found "
                    + (glass.elements() - open.size())
                    + " of "
                    + Phrases.count(glass.elements(), "element")
                    + " from "
                    + Phrases.count(sequence.pictures().size(), "reading")));
    if (sequence.skipsFirst()) {
      lines.add("  the capture's first picture has no label, and was left out");
    }
    if (!sequence.ignored().isEmpty()) {
      lines.add(
          "  not on the glass, as they change between readings: "
              + Phrases.list(sequence.ignored().stream().mapToObj(names::name).toList()));
    }
    IntFunction<String> elements = glass.elementNames();
    IntStream.range(0, glass.elements())
        .filter(solver::shares)
        .forEach(
            element ->
                lines.add(
                    "  shares "
                        + terminal(solver.answer(element))
                        + ": "
                        + elements.apply(element)));
    open.forEach(
        element -> lines.add("  open: " + elements.apply(element) + ": " + doubt(element)));
    if (!advice.isEmpty()) {
      lines.add("  " + next());
    }
    return lines;
  }

  private String next() {
    return "to settle the most, capture "
        + advice.stream().map(text -> "'" + text + "'").collect(joining(" and "));
  }

  private String doubt(int element) {
    if (!solver.wasLit(element)) {
      return "never lit in the labels";
    }
    return "one of " + Phrases.list(terminals(solver.candidates(element)));
  }

  private String terminal(int candidate) {
    return ((candidate % 2 == 1) != activeLow ? "!" : "") + names.name(candidate / 2);
  }

  /** The lines of a display file. An open element is given all the outputs that it might have. */
  public List<String> displayFile() {
    List<String> lines =
        new ArrayList<>(List.of("# Made by lcdbits learn, which " + report().get(0) + "."));
    if (!advice.isEmpty()) {
      lines.add("# A cell reads as ? when the rest could change it; " + next() + ".");
    }
    lines.addAll(DisplayText.head(recipe, activeLow, terminals(spare)));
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
    return lines;
  }

  private void cell(Cell cell, String opening, List<String> lines) {
    Shape shape = cell.shape();
    if (cell.isMark()) {
      String off = isAbsent(cell.element(0)) ? "# " : "";
      lines.addAll(
          List.of(
              off + opening,
              off + "kind = \"mark\"",
              off + "char = " + DisplayText.string(Character.toString(cell.mark())),
              entry("at", cell.element(0))));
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
        ? "# " + DisplayText.key(key) + ": " + doubt(element) + ", and no output is left for it"
        : DisplayText.key(key)
            + " = "
            + value(element)
            + (solver.wasLit(element) ? "" : "  # " + doubt(element));
  }

  private boolean isAbsent(int element) {
    return solver.candidates(element).isEmpty();
  }

  private String value(int element) {
    List<String> terminals = terminals(solver.candidates(element));
    if (isAbsent(element) || solver.answer(element) >= 0) {
      return DisplayText.string(String.join("", terminals));
    } else if (solver.wasLit(element)) {
      return DisplayText.list(terminals);
    }
    return solver.candidates(element).equals(spare)
        ? DisplayText.string("?")
        : DisplayText.list(Stream.concat(Stream.of(""), terminals.stream()).toList());
  }

  private List<String> terminals(BitSet candidates) {
    return candidates.stream().mapToObj(this::terminal).toList();
  }
}
