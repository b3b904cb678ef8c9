package lcdbits.chip.ht1621;

import static lcdbits.chip.ht1621.Ht1621Chip.ADDRESS_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.COMMONS;
import static lcdbits.chip.ht1621.Ht1621Chip.MODE_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.SEGMENTS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lcdbits.chip.Bench;
import lcdbits.chip.Chain;
import lcdbits.chip.Conditions;
import lcdbits.chip.DefaultWiring;
import lcdbits.chip.Drive;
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
import lcdbits.text.UsageException;

final class Ht1621Chain implements Chain {
  /** Holtek's Rev. 3.21, "A.C. Characteristics". */
  private static final Ratings RATINGS =
      new Ratings(2.4, 5.2, List.of(row(3, 150e3, 3340), row(5, 300e3, 1670)));

  private final Protocol protocol;
  private final int commons;
  private final int bias;
  private final boolean crystal;

  /** The glass has some {@code commons}, and needs a bias of one to {@code bias}. */
  Ht1621Chain(int commons, int bias, boolean crystal) {
    this.crystal = crystal;
    this.commons = commons;
    this.bias = bias;
    Protocol.Lines lines = new Protocol.Lines();
    Port port =
        Port.serial(
            lines.required("clk", Line.Use.CLOCK),
            lines.required("data", Line.Use.DATA),
            lines.required("cs", Line.Use.SELECT));
    protocol =
        new Protocol(
            lines.all(),
            List.of(port),
            List.of(new Route("ram", port), new Route("cmd", port)),
            true,
            Protocol.Latch.LINE,
            0);
  }

  private static Ratings.Row row(double volts, double hertz, int level) {
    return new Ratings.Row(
        volts,
        Limits.of(hertz, level, level, 60, 250)
            .withSelect(500, 250)
            .with(Limits.Time.SELECT_WIDTH, 250));
  }

  @Override
  public List<Ht1621Chip> chips() {
    return List.of(new Ht1621Chip());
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
    return new GlassSize.Cells(Shape.SEVEN_SEGMENT, SEGMENTS * commons / 8);
  }

  @Override
  public int[] wire(GlassSize glass) {
    return Arrays.stream(DefaultWiring.consecutive(glass, SEGMENTS * commons))
        .map(slot -> slot / commons * COMMONS + slot % commons)
        .toArray();
  }

  @Override
  public Encoder encoder() {
    return new Ht1621Encoder(
        protocol.routes().get(0), protocol.routes().get(1), commons, bias, crystal);
  }

  @Override
  public Model model(Bench bench) {
    return new Ht1621Model(protocol.ports().get(0).data().get(0), bench);
  }

  /** Each common gets one cycle of the LCD clock: the RC oscillator / 1024, or a crystal / 128. */
  @Override
  public Drive drive(Conditions conditions) {
    return new Drive(
        conditions.vlcd(conditions.vdd()),
        (crystal ? conditions.oscillator(32_768) / 128 : conditions.oscillator(256e3) / 1024)
            / commons,
        commons,
        Drive.bias(bias),
        Drive.Order.EACH_TURN,
        output -> {
          int common = output % COMMONS;
          if (common >= commons) {
            throw new UsageException(
                "COM" + common + " is not driven with " + commons + " commons");
          }
          return new Drive.Crossing(
              "COM" + common, "SEG" + output / COMMONS, common, other -> output - common + other);
        },
        Map.of(),
        List.of());
  }

  /** A write of any number of nibbles. */
  @Override
  public boolean takesBurst(int clocks) {
    return clocks > MODE_BITS + ADDRESS_BITS && (clocks - MODE_BITS - ADDRESS_BITS) % COMMONS == 0;
  }
}
