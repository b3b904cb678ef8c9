package lcdbits.firmware;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdbits.display.Display;
import lcdbits.firmware.Template.Values;
import lcdbits.glass.Cell;
import lcdbits.glass.Font;
import lcdbits.glass.Shape;
import lcdbits.glass.TextGrid;
import lcdbits.text.Phrases;
import lcdbits.text.UsageException;

/** The values for table.h: the font in the display's bit order, once for each order that it has. */
final class FontTable {
  /** A part of a cell, its place among the cell's bits as they are sent, and its unlit level. */
  private record Slot(int part, int place, boolean inverted) {}

  private final FrameLayout layout;

  private FontTable(FrameLayout layout) {
    this.layout = layout;
  }

  static void describe(Values values, Display display, HeaderRequest request) {
    if (display.chain().characterCodes().isPresent()) {
      throw new UsageException(
          "--table is for chips that are sent dots or segments, and these have their own font; use"
              + " --driver");
    }
    TextGrid grid = display.grid();
    // From the right, so that the first table is that of the units digit.
    List<Integer> cells =
        IntStream.range(0, grid.cells().size())
            .map(i -> grid.cells().size() - 1 - i)
            .filter(i -> !grid.cells().get(i).isMark() && grid.cells().get(i).isComplete())
            .boxed()
            .toList();
    if (cells.isEmpty() || cells.stream().map(grid::font).distinct().count() > 1) {
      throw new UsageException(
          "--table needs whole cells, all of one kind; --driver works with any");
    }
    Font font = grid.font(cells.get(0));
    FontTable table = new FontTable(new FrameLayout(display, request.lsbFirst()));
    Map<List<Slot>, List<Integer>> orders =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    i -> table.slots(grid.cells().get(i)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Integer> characters = request.characters(grid, font);
    List<Values> tables = new ArrayList<>();
    orders.forEach(
        (slots, users) -> {
          String suffix = tables.isEmpty() ? "" : "_" + (tables.size() + 1);
          String which =
              users.size() == grid.cells().size()
                  ? "every cell"
                  : "cells "
                      + Phrases.list(
                          users.stream().sorted().map(i -> Integer.toString(i + 1)).toList())
                      + " from the left";
          tables.add(
              table.describe(font, characters, slots).put("suffix", suffix).put("cells", which));
        });
    values
        .put("table", true)
        .put("table_count", characters.size())
        .put("table_char_type", CSyntax.type(Collections.max(characters)))
        .put("table_chars", CSyntax.filled(characters.stream().map(CSyntax::character).toList()))
        .put("tables", tables);
  }

  /** A cell that has whole bytes to itself keeps its places in them; any other is closed up. */
  private List<Slot> slots(Cell cell) {
    List<Integer> parts =
        IntStream.range(0, cell.shape().parts())
            .filter(part -> cell.element(part) != Cell.ABSENT)
            .boxed()
            .sorted(Comparator.comparing(part -> layout.sent(cell.element(part))))
            .toList();
    int start = layout.sent(cell.element(parts.get(0))) / 8 * 8;
    boolean aligned =
        layout.sent(cell.element(parts.get(parts.size() - 1))) < start + 8 * bytes(cell.shape());
    return parts.stream()
        .map(
            part ->
                new Slot(
                    part,
                    aligned ? layout.sent(cell.element(part)) - start : parts.indexOf(part),
                    layout.isHighWhenUnlit(cell.element(part))))
        .toList();
  }

  private static int bytes(Shape shape) {
    return (shape.parts() + 7) / 8;
  }

  private Values describe(Font font, List<Integer> characters, List<Slot> slots) {
    Shape shape = font.shape();
    List<Values> glyphs = new ArrayList<>();
    for (int character : characters) {
      BitSet pattern = requireNonNull(font.pattern(character));
      glyphs.add(
          new Values()
              .put("data", data(shape, slots, slot -> pattern.get(slot.part()) != slot.inverted()))
              .put("text", CSyntax.comment(Character.toString(character))));
    }
    Predicate<Slot> point = slot -> slot.part() == shape.glyphParts();
    return new Values()
        .put("glyphs", glyphs)
        .put("dimension", bytes(shape) == 1 ? "" : "[" + bytes(shape) + "]")
        .put("point", slots.stream().anyMatch(point) ? data(shape, slots, point) : false)
        .put(
            "parts",
            slots.stream()
                .map(slot -> shape.partName(slot.part()).replaceFirst("segment |dot ", ""))
                .collect(joining(" ")));
  }

  private String data(Shape shape, List<Slot> slots, Predicate<Slot> high) {
    BitSet bits = new BitSet();
    slots.stream().filter(high).forEach(slot -> bits.set(layout.stored(slot.place())));
    String bytes = CSyntax.inline(CSyntax.hex(Arrays.copyOf(bits.toByteArray(), bytes(shape))));
    return bytes(shape) == 1 ? bytes : "{" + bytes + "}";
  }
}
