package lcdbits.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.display.Display;
import lcdbits.firmware.Template.Values;
import lcdbits.glass.Align;
import lcdbits.glass.Cell;
import lcdbits.glass.Font;
import lcdbits.glass.Shape;
import lcdbits.glass.TextGrid;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;

/**
 * The values for print.h. Every cell gets the same number of parts, with the point as the last, so
 * that one loop draws any of them. What this glass does not need is left out of the code.
 */
final class PrintTables {
  private static final int LONGEST_ICON = 255;

  private final TextGrid grid;
  private final List<Cell> cells;
  private final FrameLayout layout;
  private final HeaderRequest request;
  private final boolean points;
  private final int parts;
  private final int noBit;
  private final List<Font> fonts;

  PrintTables(Display display, FrameLayout layout, HeaderRequest request) {
    this.layout = layout;
    this.request = request;
    grid = display.grid();
    cells = grid.cells();
    points = display.glass().hasSegments();
    parts =
        cells.stream().mapToInt(cell -> cell.shape().glyphParts()).max().orElse(0)
            + (points ? 1 : 0);
    noBit = CSyntax.type(8 * layout.blank.length).equals("uint8_t") ? 0xFF : 0xFFFF;
    fonts =
        IntStream.range(0, cells.size())
            .filter(i -> !cells.get(i).isMark())
            .mapToObj(grid::font)
            .distinct()
            .toList();
  }

  void describe(Values values) {
    boolean icons = !grid.glass().icons().isEmpty();
    List<List<Integer>> wiring = IntStream.range(0, cells.size()).mapToObj(this::wiring).toList();
    boolean irregular =
        IntStream.range(0, cells.size())
            .anyMatch(
                i ->
                    !cells.get(i).isMark()
                        && (wiring.get(i).contains(noBit) || !cells.get(i).isComplete()));
    boolean ownUnlit = cells.stream().anyMatch(Cell::hasOwnUnlit);
    String plain =
        Stream.of(points ? "!symbol->point" : "", request.braces() ? "!symbol->braces" : "")
            .filter(test -> !test.isEmpty())
            .collect(joining(" && "));
    values
        .put("print", true)
        .put("cells", cells.size())
        .put("parts", parts)
        .put("points", points)
        .put("dots", fonts.stream().anyMatch(font -> font.shape().hasDots()))
        .put("irregular", irregular)
        .put("no_bit", noBit)
        .put("bit_type", CSyntax.type(noBit))
        .put("byte_type", CSyntax.type(layout.blank.length))
        .put("count_type", CSyntax.type(cells.size() + 1))
        .put(
            "wiring",
            wiring.stream().map(bits -> new Values().put("data", CSyntax.inline(bits))).toList())
        .put(
            "marks",
            cells.stream().anyMatch(Cell::isMark)
                ? CSyntax.lines(cells.stream().map(Cell::mark).toList())
                : false)
        .put(
            "unlit",
            ownUnlit ? CSyntax.lines(cells.stream().map(PrintTables::unlit).toList()) : false)
        .put("plain_symbol", plain.isEmpty() ? "1" : plain)
        .put("braces", request.braces())
        .put("font_sizes", CSyntax.inline(fonts.stream().map(font -> size(font.shape())).toList()))
        .put("end_parameter", icons ? ", const char *end" : "")
        .put("more_text", icons ? "text < end" : "*text")
        .put("step", request.align() == Align.RIGHT ? "--" : "++")
        .put("next_symbol", request.align() == Align.RIGHT ? "count - 1 - taken" : "taken")
        .put(
            "first_cell",
            switch (request.align()) {
              case LEFT -> "0";
              case CENTER -> centredStart();
              case RIGHT -> cells.size() - 1;
            });
    glyphs(values);
    if (icons) {
      icons(values);
    }
  }

  private String centredStart() {
    int width = cells.size() - (grid.columns() - grid.centringWidth());
    String margin = "(" + width + " - count) / 2";
    return width == cells.size() ? margin : "count < " + width + " ? " + margin + " : 0";
  }

  private static int unlit(Cell cell) {
    return cell.unlit().isEmpty() ? 0 : cell.unlit().codePointAt(0);
  }

  private int bit(int element) {
    return element == Cell.ABSENT ? noBit : layout.stored(layout.sent(element));
  }

  private List<Integer> wiring(int index) {
    Cell cell = cells.get(index);
    List<Integer> bits = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      boolean point = points && part == parts - 1 && !cell.isMark();
      bits.add(
          bit(
              point
                  ? grid.point(index)
                  : part < cell.shape().glyphParts() ? cell.element(part) : Cell.ABSENT));
    }
    return bits;
  }

  /** A glyph is listed under every character that falls back to it. */
  private void glyphs(Values values) {
    int bytes = (parts + 7) / 8;
    List<Integer> characters = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    for (Font font : fonts) {
      Set<Integer> wanted = new TreeSet<>(request.characters(grid, font));
      Set<Integer> kept =
          wanted.stream()
              .map(
                  character ->
                      font.characters().contains(character) ? character : font.standIn(character))
              .collect(Collectors.toSet());
      int highest = request.chars() == null || Collections.max(wanted) >= 0x80 ? 0xFFFF : 0x7F;
      IntStream.rangeClosed(' ', highest)
          .filter(
              character ->
                  !font.characters().contains(character) && kept.contains(font.standIn(character)))
          .forEach(wanted::add);
      for (int character : wanted) {
        characters.add(character);
        owners.add(fonts.indexOf(font));
        patterns.addAll(
            CSyntax.hex(
                Arrays.copyOf(requireNonNull(font.pattern(character)).toByteArray(), bytes)));
      }
    }
    int highest =
        Math.max(
            Collections.max(characters),
            cells.stream().mapToInt(cell -> Math.max(cell.mark(), unlit(cell))).max().orElse(0));
    values
        .put("glyph_count", characters.size())
        .put("glyph_bytes", bytes)
        .put("one_byte", bytes == 1)
        .put("glyph_chars", CSyntax.lines(characters))
        .put("glyph_parts", CSyntax.lines(patterns))
        .put("mixed", fonts.size() > 1)
        .put("glyph_fonts", CSyntax.lines(owners))
        .put(
            "cell_fonts",
            CSyntax.lines(
                IntStream.range(0, cells.size())
                    .mapToObj(i -> cells.get(i).isMark() ? 0 : fonts.indexOf(grid.font(i)))
                    .toList()))
        .put("utf8", highest >= 0x80)
        .put("char_type", CSyntax.type(highest >= 0x80 ? Math.max(highest, 0xFFFF) : highest))
        .put("index_type", CSyntax.type(Math.max(characters.size(), parts)));
  }

  private void icons(Values values) {
    List<Integer> names = new ArrayList<>();
    for (String name : grid.glass().icons().keySet()) {
      byte[] bytes = ("[" + name + "]").getBytes(UTF_8);
      if (bytes.length > LONGEST_ICON) {
        throw new InputException(
            "the icon name %s is longer than the limit of %s bytes for generated C",
            Phrases.quote(name), LONGEST_ICON);
      }
      names.add(bytes.length);
      IntStream.range(0, bytes.length).forEach(i -> names.add(bytes[i] & 0xFF));
    }
    values
        .put("icons", true)
        .put("icon_count", grid.glass().icons().size())
        .put("icon_names", CSyntax.lines(names))
        .put(
            "icon_bits",
            CSyntax.lines(grid.glass().icons().values().stream().map(this::bit).toList()));
  }

  private static String size(Shape shape) {
    return "{"
        + shape.width()
        + ", "
        + (shape.hasDots() ? shape.height() : shape.glyphParts())
        + "}";
  }
}
