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
import lcdbits.text.UsageException;

/**
 * The values for table.h: the font in the display's bit order, with a table for each way in which
 * cells are wired.
 */
final class FontTable {
  /** A part of a cell, its place among the cell's bits as they are sent, and its unlit level. */
  private record Slot(int part, int place, boolean inverted) {}

  /**
   * The most entries in a table of places: each has two bytes, and avr-gcc limits an array to
   * 32767.
   */
  private static final int MOST_PLACES = 0x7FFF / 2;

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
    boolean scattered =
        cells.stream().map(grid.cells()::get).anyMatch(cell -> !table.hasOwnBytes(cell));
    // On pixel glass a list of places would name every pixel, and outweigh the font many times.
    boolean packed =
        scattered
            && grid.glass().pixels() == null
            && cells.size() * 8 * bytes(font.shape()) <= MOST_PLACES;
    List<Values> tables = new ArrayList<>();
    orders.forEach(
        (slots, users) -> {
          List<Integer> fromLeft = users.stream().sorted().toList();
          tables.add(
              table
                  .describe(font, characters, slots)
                  .put("suffix", tables.isEmpty() ? "" : "_" + (tables.size() + 1))
                  .put(
                      "cells", users.size() == grid.cells().size() ? "every cell" : which(fromLeft))
                  .put("user_count", users.size())
                  .put(
                      "first_bytes",
                      CSyntax.inline(
                          fromLeft.stream()
                              .map(i -> table.firstByte(grid.cells().get(i)))
                              .toList()))
                  .put(
                      "users",
                      fromLeft.stream()
                          .map(
                              i ->
                                  new Values()
                                      .put("number", i + 1)
                                      .put(
                                          "places",
                                          table.places(grid.cells().get(i), slots, request)))
                          .toList()));
        });
    int placeLimit = packed ? 8 * table.layout.blank.length : 0;
    values
        .put("table", true)
        .put("packed", packed)
        .put("aligned", !scattered)
        .put("place_type", CSyntax.type(placeLimit))
        .put("no_place", CSyntax.hex(CSyntax.allOnes(placeLimit)))
        .put("entry_bits", 8 * bytes(font.shape()))
        .put("table_count", characters.size())
        .put("table_char_type", CSyntax.type(Collections.max(characters)))
        .put("table_chars", CSyntax.filled(characters.stream().map(CSyntax::character).toList()))
        .put("tables", tables);
  }

  /** Such as "cell 5", "cells 2 to 5" or "cells 1 and 3", given their indexes in order. */
  private static String which(List<Integer> indexes) {
    int last = indexes.get(indexes.size() - 1) + 1;
    if (indexes.size() == 1) {
      return "cell " + last + " (the leftmost is 1)";
    }
    String before =
        indexes.size() > 2 && last - indexes.get(0) == indexes.size()
            ? (indexes.get(0) + 1) + " to "
            : CSyntax.inline(indexes.stream().limit(indexes.size() - 1L).map(i -> i + 1).toList())
                + " and ";
    return "cells " + before + last + " (the leftmost is 1)";
  }

  /** The parts that a cell has, in the order in which they are sent. */
  private List<Integer> parts(Cell cell) {
    return IntStream.range(0, cell.shape().parts())
        .filter(part -> cell.element(part) != Cell.ABSENT)
        .boxed()
        .sorted(Comparator.comparing(part -> layout.sent(cell.element(part))))
        .toList();
  }

  private int firstByte(Cell cell) {
    return layout.sent(cell.element(parts(cell).get(0))) / 8;
  }

  /** Whether a cell's bits lie in no more bytes of the frame than an entry has. */
  private boolean hasOwnBytes(Cell cell) {
    int end = 8 * (firstByte(cell) + bytes(cell.shape()));
    return parts(cell).stream().allMatch(part -> layout.sent(cell.element(part)) < end);
  }

  /**
   * If a cell has whole bytes to itself, its parts keep their places in those. Otherwise they are
   * packed together, in the order in which they are sent.
   */
  private List<Slot> slots(Cell cell) {
    List<Integer> parts = parts(cell);
    int start = 8 * firstByte(cell);
    boolean aligned = hasOwnBytes(cell);
    return parts.stream()
        .map(
            part ->
                new Slot(
                    part,
                    aligned ? layout.sent(cell.element(part)) - start : parts.indexOf(part),
                    layout.isHighWhenUnlit(cell.element(part))))
        .toList();
  }

  /** For each bit of an entry, from the lowest, the frame's bit that it stands for. */
  private String places(Cell cell, List<Slot> slots, HeaderRequest request) {
    String[] places = new String[8 * bytes(cell.shape())];
    Arrays.fill(places, request.macro("FONT_NO_PLACE"));
    for (Slot slot : slots) {
      places[layout.stored(slot.place())] =
          Integer.toString(layout.stored(layout.sent(cell.element(slot.part()))));
    }
    return CSyntax.inline(Arrays.asList(places));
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
    String bytes = CSyntax.inline(CSyntax.hex(bits, bytes(shape)));
    return bytes(shape) == 1 ? bytes : "{" + bytes + "}";
  }
}
