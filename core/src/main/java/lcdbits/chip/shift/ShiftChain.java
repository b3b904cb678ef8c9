package lcdbits.chip.shift;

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
import lcdbits.signal.Transfer;

final class ShiftChain implements Chain {
  private final List<ShiftChip> chips;
  private final Protocol protocol;

  ShiftChain(List<ShiftChip> chips) {
    this.chips = chips;
    Protocol.Lines lines = new Protocol.Lines();
    Line clock = lines.required("clk", Line.Use.CLOCK);
    Line data = lines.required("data", Line.Use.DATA);
    Line load =
        switch (chips.get(0).load()) {
          case RISING_EDGE -> lines.required("load", Line.Use.LOAD);
          case WHILE_HIGH -> lines.usual("load", Line.Use.LOAD); // a board may tie it high
          case ALWAYS -> null;
        };
    Port port = Port.serial(clock, data, lines.optional("cs", Line.Use.SELECT));
    protocol =
        new Protocol(
            lines.all(),
            List.of(port),
            List.of(new Route("data", port, null, load)),
            chips.get(0).rising(),
            load == null ? Protocol.Latch.NONE : Protocol.Latch.LINE,
            outputs());
  }

  @Override
  public List<ShiftChip> chips() {
    return chips;
  }

  @Override
  public Protocol protocol() {
    return protocol;
  }

  @Override
  public Ratings ratings() {
    return chips.stream().map(ShiftChip::ratings).reduce(Ratings::and).orElseThrow();
  }

  @Override
  public GlassSize usualGlass() {
    return new GlassSize.Cells(Shape.SEVEN_SEGMENT, Math.max(1, outputs() / 8));
  }

  @Override
  public int[] wire(GlassSize glass) {
    return DefaultWiring.consecutive(glass, outputs());
  }

  /** The highest output of the last chip goes first. */
  @Override
  public Encoder encoder() {
    return outputs -> {
      boolean[] bits = new boolean[protocol.frameBits()];
      for (int i = 0; i < bits.length; i++) {
        bits[i] = outputs.isOn(bits.length - 1 - i);
      }
      return List.of(new Transfer(protocol.routes().get(0), "frame", bits, Transfer.Padding.FRONT));
    };
  }

  @Override
  public Model model(Bench bench) {
    return new ShiftModel(this, bench);
  }

  /** The backplane follows the oscillator pin when that is driven. */
  @Override
  public Drive drive(Conditions conditions) {
    if (!chips.get(0).lcd()) {
      throw Drive.none(chips.get(0));
    }
    return Drive.direct(
        conditions.vdd(), conditions.oscillator(64), new OutputNames(this)::name, List.of());
  }
}
