package lcdbits.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.chip.OutputNames;
import lcdbits.display.Display;
import lcdbits.display.DisplayFile;
import lcdbits.display.DisplaySpec;
import lcdbits.display.DisplayText;
import lcdbits.text.Phrases;

/**
 * A chain that a capture might be for, as the start of a display file.
 *
 * @param tables the file's lines after its chain
 * @param elements where the file has to name them: each output, with its common if it has one
 */
record Candidate(String description, String chain, List<String> tables, List<Element> elements) {
  record Element(String output, String common) {
    /** As a value in a cell that has a common of its own, or none. */
    String toml(String cellsCommon) {
      return common.equals(cellsCommon)
          ? DisplayText.string(output)
          : "{ at = "
              + DisplayText.string(output)
              + ", common = "
              + DisplayText.string(common)
              + " }";
    }

    String name() {
      return (output + (common.isEmpty() ? "" : "@" + common)).replace("!", "");
    }
  }

  static Candidate of(String chain) {
    return new Candidate("--chain " + chain, chain, List.of(), List.of());
  }

  static Candidate register(int length, String edge, String latch) {
    return new Candidate(
        Phrases.format(
            "a shift register of %s bits, on the %s edge, with %s",
            length, edge, latch.equals("load") ? "a latch" : "no latch"),
        "register",
        List.of(
            "",
            "[chips.register]",
            "outputs = " + length,
            "edge = \"" + edge + "\"",
            "latch = \"" + latch + "\""),
        List.of());
  }

  Candidate with(String more, List<Element> named) {
    return new Candidate(description + more, chain, tables, named);
  }

  /** The top of a file, with some more keys. */
  List<String> head(List<String> keys) {
    List<String> lines =
        new ArrayList<>(List.of("format = 1", "chain = " + DisplayText.list(List.of(chain))));
    lines.addAll(keys);
    lines.addAll(tables);
    return lines;
  }

  /** A file in which each named element is an icon. */
  DisplaySpec spec() {
    List<String> lines = head(List.of());
    lines.add("[icons]");
    IntStream.range(0, elements.size())
        .forEach(i -> lines.add("e" + i + " = " + elements.get(i).toml("")));
    return DisplayFile.parse("auto", lines);
  }

  /** A display whose elements are the named ones, or else all the outputs. */
  Display display() {
    return elements.isEmpty() ? spec().buildBare() : spec().build();
  }

  List<Element> elementsOf(Display display) {
    OutputNames names = new OutputNames(display.chain());
    return elements.isEmpty()
        ? IntStream.range(0, display.chain().outputs())
            .mapToObj(output -> new Element(names.name(output), ""))
            .toList()
        : elements;
  }
}
