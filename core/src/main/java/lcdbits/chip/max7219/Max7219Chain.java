package lcdbits.chip.max7219;

import static lcdbits.chip.max7219.Max7219Chip.DIGITS;

import java.util.List;
import lcdbits.chip.Bench;
import lcdbits.chip.Chain;
import lcdbits.chip.DefaultWiring;
import lcdbits.chip.Encoder;
import lcdbits.chip.Limits;
import lcdbits.chip.Model;
import lcdbits.chip.Ratings;
import lcdbits.glass.GlassSize;
import lcdbits.glass.Shape;
import lcdbits.signal.Line;
import lcdbits.signal.Port;
import lcdbits.signal.Protocol;
import lcdbits.signal.Route;

final class Max7219Chain implements Chain {
  /** Maxim's Rev. 6, "Timing Characteristics". */
  private static final Ratings RATINGS =
      new Ratings(
          4,
          5.5,
          List.of(
              new Ratings.Row(
                  5,
                  Limits.of(10e6, 50, 50, 25, 0).withLoad(50, 0).with(Limits.Time.LOAD_HOLD, 50))));

  private final List<Max7219Chip> chips;
  private final Protocol protocol;
  private final boolean codeB;
  private final int intensity;
  private final String module;

  /**
   * A cascade.
   *
   * @param codeB whether the chips were put in Code B before the capture began
   * @param module how a matrix is wired to its chip
   */
  Max7219Chain(List<Max7219Chip> chips, boolean codeB, int intensity, String module) {
    this.codeB = codeB;
    this.chips = chips;
    this.intensity = intensity;
    this.module = module;
    Protocol.Lines lines = new Protocol.Lines();
    Port port =
        new Port(
            lines.required("clk", Line.Use.CLOCK),
            List.of(lines.required("data", Line.Use.DATA)),
            lines.required("cs", Line.Use.SELECT),
            chips.get(0).gated() ? Port.Gate.CLOCK : Port.Gate.NOTHING);
    protocol =
        new Protocol(
            lines.all(),
            List.of(port),
            List.of(new Route("row", port), new Route("cmd", port)),
            true,
            Protocol.Latch.LINE,
            Max7219Chip.WORD_BITS * chips.size());
  }

  @Override
  public List<Max7219Chip> chips() {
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
    return new GlassSize.Cells(Shape.SEVEN_SEGMENT, DIGITS * chips.size());
  }

  /** As on the common modules, the first chip is on the right, and so is its DIG0. */
  @Override
  public int[] wire(GlassSize glass) {
    if (glass instanceof GlassSize.Cells cells && cells.shape().equals(Shape.SEVEN_SEGMENT)) {
      DefaultWiring.require(glass, cells.count(), DIGITS * chips.size(), "digits");
      return DefaultWiring.cells(
          cells,
          (cell, part) ->
              8 * (cells.count() - 1 - cell)
                  + Max7219Chip.SEGMENTS.indexOf(cells.shape().segments().get(part)));
    }
    return DefaultWiring.matrix(
        glass,
        8 * chips.size(),
        DIGITS,
        1,
        (x, y) ->
            64 * (chips.size() - 1 - x / 8)
                + switch (module) {
                  case "parola" -> 8 * y + 7 - x % 8;
                  case "icstation" -> 8 * (7 - y) + 7 - x % 8;
                  case "generic" -> 8 * (7 - x % 8) + y;
                  default -> 8 * y + x % 8;
                });
  }

  @Override
  public Encoder encoder() {
    return new Max7219Encoder(
        protocol.routes().get(0), protocol.routes().get(1), chips.size(), codeB, intensity);
  }

  @Override
  public Model model(Bench bench) {
    return new Max7219Model(protocol.ports().get(0).data().get(0), chips.size(), codeB, bench);
  }
}
