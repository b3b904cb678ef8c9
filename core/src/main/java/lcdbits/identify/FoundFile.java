package lcdbits.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.chip.ScannedChain;
import lcdbits.display.Display;
import lcdbits.display.DisplayText;
import lcdbits.glass.Shape;
import lcdbits.identify.digits.Digit;
import lcdbits.identify.digits.FoundNumbers;
import lcdbits.identify.digits.Pictures;
import lcdbits.identify.digits.PointFinder;
import lcdbits.text.Phrases;

/** Writes the numbers that were found as a display file, and says what is assumed or still open. */
final class FoundFile {
  private final Candidate chain;
  private final List<Candidate.Element> elements;
  private final FoundNumbers found;
  private final Pictures pictures;
  private final boolean activeLow;
  private final List<Digit> digits;

  /** The element of each digit's point, where a label has placed one. */
  private final Map<Integer, Integer> points;

  /** Only the outputs of a chain that is not scanned can be left open in a file. */
  private final boolean canLeaveOpen;

  FoundFile(
      Candidate chain, Display bare, FoundNumbers found, boolean activeLow, List<String> labels) {
    points = PointFinder.place(found, labels);
    this.chain = chain;
    this.found = found;
    this.activeLow = activeLow;
    elements = chain.elementsOf(bare);
    pictures = found.pictures();
    digits = found.numbers().stream().flatMap(List::stream).toList();
    canLeaveOpen = !(bare.chain() instanceof ScannedChain);
  }

  /** Whether the file can say that a digit is unsettled. */
  boolean isHonest() {
    return canLeaveOpen || isSettled();
  }

  boolean isSettled() {
    return digits.stream().noneMatch(digit -> digit.basis() == Digit.Basis.UNSETTLED);
  }

  List<String> lines(Map<String, String> pins) {
    List<String> keys = new ArrayList<>();
    if (digits.stream().anyMatch(Digit::hasBarredSix)) {
      keys.add("six = \"barred\"");
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# Found by lcdbits, from a capture of "
                    + chain.description().replaceFirst("^--chain ", "the ")));
    lines.addAll(chain.head(keys));
    if (activeLow) {
      lines.addAll(List.of("", "[options]", "active = \"low\""));
    }
    table(
        "pins",
        pins.entrySet().stream()
            .filter(pin -> !pin.getKey().equals(pin.getValue()))
            .map(pin -> DisplayText.key(pin.getKey()) + " = " + DisplayText.string(pin.getValue()))
            .toList(),
        lines);
    for (Digit digit : digits) {
      lines.addAll(List.of("", "[[cell]]", "kind = \"7seg\""));
      for (int segment = 0; segment < 7; segment++) {
        String value = segment(digit, segment);
        if (!value.isEmpty()) {
          lines.add(Shape.SEVEN_SEGMENT.segments().get(segment) + " = " + value);
        }
      }
      Integer point = points.get(digits.indexOf(digit));
      if (point != null) {
        lines.add("dp = " + elements.get(point).toml());
      }
    }
    table(
        "icons",
        icons()
            .mapToObj(elements::get)
            .map(element -> DisplayText.key(element.name()) + " = " + element.toml())
            .toList(),
        lines);
    List<String> fields = new ArrayList<>();
    int first = 1;
    for (List<Digit> number :
        found.numbers().size() > 1 ? found.numbers() : List.<List<Digit>>of()) {
      fields.add(
          "number"
              + (fields.size() + 1)
              + " = \""
              + first
              + "-"
              + (first + number.size() - 1)
              + "\"");
      first += number.size();
    }
    table("fields", fields, lines);
    return lines;
  }

  /**
   * Where the outputs are active low, many that are never used look lit, and those are left out.
   */
  private IntStream icons() {
    boolean crowded = found.others().stream().filter(pictures::isAlwaysLit).count() > 8;
    return found.others().stream()
        .filter(
            element -> !points.containsValue(element) && (pictures.changes(element) || !crowded));
  }

  private String segment(Digit digit, int segment) {
    int element = digit.element(segment);
    if (digit.basis() == Digit.Basis.UNSETTLED) {
      return list(
          Stream.concat(
              IntStream.range(0, 7)
                  .map(digit::element)
                  .filter(each -> each != Digit.NEVER)
                  .mapToObj(each -> elements.get(each).output()),
              Stream.of("")));
    } else if (element == Digit.NEVER) { // an output that lights later may be this segment
      return canLeaveOpen ? "\"?\"" : "";
    }
    return elements.get(element).toml();
  }

  private static String list(Stream<String> names) {
    return DisplayText.list(names.toList());
  }

  private static void table(String name, List<String> entries, List<String> lines) {
    if (!entries.isEmpty()) {
      lines.addAll(List.of("", "[" + name + "]"));
      lines.addAll(entries);
    }
  }

  List<String> report() {
    List<String> report = new ArrayList<>();
    report.add(
        Phrases.format(
            "found %s%s on %s",
            Phrases.count(digits.size(), "digit"),
            found.numbers().size() > 1
                ? " in "
                    + found.numbers().size()
                    + " numbers, whose order on the glass is not known,"
                : "",
            chain.description()));
    for (int cell = 1; cell <= digits.size(); cell++) {
      Digit digit = digits.get(cell - 1);
      String shown =
          "  cell "
              + cell
              + (digit.numerals() == 0
                  ? " showed only a minus"
                  : " showed " + Phrases.count(digit.numerals(), "numeral"));
      switch (digit.basis()) {
        case SEEN -> {}
        case ALIKE -> report.add(shown + ", and is assumed to be wired like the others");
        case CARRIES ->
            report.add(
                shown + ", known from the carries; it cannot read others until it has shown more");
        case UNSETTLED ->
            report.add(
                "  cell " + cell + " is not settled, and reads as ?; make it show more numerals");
      }
    }
    if (icons().findAny().isPresent()) {
      report.add(
          "  the other outputs that are lit are icons, named after themselves; a digit that never"
              + " changes would be among them");
      if (points.isEmpty()) {
        report.add(
            "  no point is placed; to place one, give a reading such as 12.5 to 'learn -d auto"
                + " --labels FILE'");
      }
    }
    return report;
  }
}
