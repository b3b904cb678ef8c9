package lcdbits.chip.startbit;

import java.util.ArrayList;
import java.util.List;
import lcdbits.chip.Bench;
import lcdbits.chip.Chain;
import lcdbits.chip.Conditions;
import lcdbits.chip.DefaultWiring;
import lcdbits.chip.Drive;
import lcdbits.chip.Encoder;
import lcdbits.chip.Model;
import lcdbits.chip.OutputNames;
import lcdbits.chip.Ratings;
import lcdbits.glass.GlassSize;
import lcdbits.glass.Shape;
import lcdbits.signal.Line;
import lcdbits.signal.Port;
import lcdbits.signal.Protocol;
import lcdbits.signal.Route;

final class StartBitChain implements Chain {
  private final List<StartBitChip> chips;
  private final Protocol protocol;

  /** Each chip is a port. The encoder gives them one clock, or else one data line. */
  StartBitChain(List<StartBitChip> chips, boolean sharedClock) {
    this.chips = chips;
    Protocol.Lines lines = new Protocol.Lines();
    Line clock = lines.required("clk", Line.Use.CLOCK);
    Line data = lines.required("data", Line.Use.DATA);
    Line select = lines.optional("cs", Line.Use.SELECT);
    List<Port> ports =
        new ArrayList<>(List.of(new Port(clock, List.of(data), select, chips.get(0).gate())));
    for (int chip = 2; chip <= chips.size(); chip++) {
      ports.add(
          new Port(
              lines.further("clk" + chip, clock, !sharedClock),
              List.of(lines.further("data" + chip, data, sharedClock)),
              select,
              chips.get(chip - 1).gate()));
    }
    List<Route> routes = new ArrayList<>();
    for (Port port : ports) {
      routes.add(new Route("chip" + (routes.size() + 1), port));
    }
    StartBitChip first = chips.get(0);
    protocol =
        new Protocol(
            lines.all(), ports, routes, first.rising(), Protocol.Latch.START_BIT, first.clocks());
  }

  @Override
  public List<StartBitChip> chips() {
    return chips;
  }

  @Override
  public Protocol protocol() {
    return protocol;
  }

  @Override
  public Ratings ratings() {
    return chips.get(0).ratings();
  }

  @Override
  public GlassSize usualGlass() {
    return new GlassSize.Cells(Shape.SEVEN_SEGMENT, Math.max(1, outputs() / 8));
  }

  @Override
  public int[] wire(GlassSize glass) {
    return DefaultWiring.consecutive(glass, outputs());
  }

  @Override
  public Encoder encoder() {
    return new StartBitEncoder(chips, protocol.routes());
  }

  @Override
  public Model model(Bench bench) {
    return new StartBitModel(this, bench);
  }

  @Override
  public Drive drive(Conditions conditions) {
    if (!chips.get(0).lcd()) {
      throw Drive.none(chips.get(0));
    }
    double hertz = conditions.oscillator(1024) / 16;
    return Drive.direct(
        conditions.vdd(),
        hertz,
        new OutputNames(this)::name,
        Drive.check("a backplane frequency", hertz, 25, 250, "Hz"));
  }
}
