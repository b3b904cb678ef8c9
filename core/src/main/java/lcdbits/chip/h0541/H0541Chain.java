package lcdbits.chip.h0541;

import static lcdbits.chip.h0541.H0541Chip.LANES;
import static lcdbits.chip.h0541.H0541Chip.PULSES;
import static lcdbits.chip.h0541.H0541Chip.ROWS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.chip.Bench;
import lcdbits.chip.Chain;
import lcdbits.chip.Conditions;
import lcdbits.chip.DefaultWiring;
import lcdbits.chip.Drive;
import lcdbits.chip.Encoder;
import lcdbits.chip.Limits;
import lcdbits.chip.Model;
import lcdbits.chip.OutputNames;
import lcdbits.chip.Ratings;
import lcdbits.glass.GlassSize;
import lcdbits.glass.Shape;
import lcdbits.signal.Line;
import lcdbits.signal.Port;
import lcdbits.signal.Protocol;
import lcdbits.signal.Route;

final class H0541Chain implements Chain {
  /** "Electrical Characteristics", at 5 V. */
  private static final Ratings RATINGS =
      new Ratings(3, 12, List.of(new Ratings.Row(5, Limits.of(1e6, 0, 0, 300, 150))));

  private final List<H0541Chip> chips;
  private final Protocol protocol;
  private final int columns;
  final Line interrupt;

  /**
   * Each chip is a port. On a {@code wide} bus two chips share the clock and take a byte a pulse.
   */
  H0541Chain(List<H0541Chip> chips, boolean wide) {
    this.chips = chips;
    columns = outputs() / ROWS;
    Protocol.Lines lines = new Protocol.Lines();
    Line clock = lines.required("clk", Line.Use.CLOCK);
    List<Line> clocks = new ArrayList<>(List.of(clock));
    for (int chip = 2; chip <= chips.size(); chip++) {
      clocks.add(lines.further("clk" + chip, clock, !wide));
    }
    List<Line> low =
        IntStream.range(0, LANES)
            .mapToObj(lane -> lines.required("d" + lane, Line.Use.DATA))
            .toList();
    List<Line> high =
        chips.size() != 2
            ? low
            : IntStream.range(0, LANES)
                .mapToObj(lane -> lines.further("d" + (LANES + lane), low.get(lane), wide))
                .toList();
    interrupt = lines.usual("int", Line.Use.OTHER);
    Line select = lines.optional("cs", Line.Use.SELECT);

    List<Port> ports = new ArrayList<>();
    List<Route> routes = new ArrayList<>();
    for (int chip = 0; chip < chips.size(); chip++) {
      ports.add(new Port(clocks.get(chip), chip == 0 ? low : high, select, Port.Gate.CLOCK));
      routes.add(
          new Route(
              "chip" + (chip + 1),
              ports.get(chip),
              null,
              chip == chips.size() - 1 ? interrupt : null));
    }
    Port both =
        new Port(
            clock, Stream.concat(low.stream(), high.stream()).toList(), select, Port.Gate.CLOCK);
    protocol =
        new Protocol(
            lines.all(),
            ports,
            wide ? List.of(new Route("both", both, null, interrupt)) : routes,
            false,
            Protocol.Latch.LINE,
            PULSES * LANES * (wide ? 2 : 1),
            ROWS);
  }

  @Override
  public List<H0541Chip> chips() {
    return chips;
  }

  @Override
  public Protocol protocol() {
    return protocol;
  }

  @Override
  public Ratings ratings() {
    return RATINGS;
  }

  @Override
  public GlassSize usualGlass() {
    return new GlassSize.Cells(Shape.dots(5, ROWS), columns / 5);
  }

  @Override
  public int[] wire(GlassSize glass) {
    return DefaultWiring.matrix(glass, columns, ROWS, 0, this::output);
  }

  /** The output at a column of the whole chain. */
  int output(int x, int row) {
    int left = 0;
    for (H0541Chip chip : chips) {
      if (x < left + chip.columns()) {
        return left * ROWS + row * chip.columns() + x - left;
      }
      left += chip.columns();
    }
    throw new IndexOutOfBoundsException(x);
  }

  /** The rows that hold some outputs, as a mask. */
  int rowsOf(BitSet outputs) {
    int rows = 0;
    for (int row = 0; row < ROWS; row++) {
      for (int x = 0; x < columns; x++) {
        rows |= outputs.get(output(x, row)) ? 1 << row : 0;
      }
    }
    return rows;
  }

  @Override
  public Encoder encoder() {
    return new H0541Encoder(chips, protocol.routes());
  }

  @Override
  public Model model(Bench bench) {
    return new H0541Model(this, bench);
  }

  /**
   * Operating Notes 4, 5 and 7. Each row has one period of the interrupt output, which follows a
   * driven clock, or runs at 380 kHz over the picofarads of a capacitor.
   */
  @Override
  public Drive drive(Conditions conditions) {
    double picofarads = conditions.capacitor();
    double hertz = Double.isNaN(picofarads) ? conditions.oscillator(500) : 380e3 / picofarads;
    OutputNames names = new OutputNames(this);
    return new Drive(
        conditions.vdd(),
        hertz / ROWS,
        ROWS,
        new Drive.Levels(0, 0.5, 0.68, 0.32),
        Drive.Order.EACH_TURN,
        output -> {
          String column = names.frontplane(output);
          int row = Integer.parseInt(names.name(output).replaceFirst(".*R", ""));
          return new Drive.Crossing(
              "R" + row, column, row, other -> names.parse(column + ".R" + other));
        },
        Map.of("int_hz", hertz),
        Drive.check(
            "a frame rate",
            hertz / Math.max(1, Integer.bitCount(rowsOf(conditions.wired()))),
            Protocol.SLOWEST_SCAN,
            Double.POSITIVE_INFINITY,
            "Hz"));
  }
}
