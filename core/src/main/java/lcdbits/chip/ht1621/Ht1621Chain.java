package lcdbits.chip.ht1621;

import static lcdbits.chip.ht1621.Ht1621Chip.ADDRESS_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.COMMONS;
import static lcdbits.chip.ht1621.Ht1621Chip.MODE_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.SEGMENTS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lcdbits.bus.Limits;
import lcdbits.bus.ModelContext;
import lcdbits.bus.clocked.ClockedBus;
import lcdbits.bus.clocked.ClockedBusBuilder;
import lcdbits.bus.clocked.ClockedModel;
import lcdbits.bus.clocked.Port;
import lcdbits.chip.ClockedChain;
import lcdbits.chip.DefaultWiring;
import lcdbits.chip.Drive;
import lcdbits.chip.DriveConditions;
import lcdbits.chip.Encoder;
import lcdbits.chip.Ratings;
import lcdbits.glass.GlassSize;
import lcdbits.glass.Shape;
import lcdbits.text.Options;
import lcdbits.text.UsageException;

final class Ht1621Chain extends ClockedChain {
  /** Holtek's Rev. 3.21, "A.C. Characteristics". */
  private static final Ratings RATINGS =
      new Ratings(2.4, 5.2, List.of(row(3, 150e3, 3340), row(5, 300e3, 1670)));

  private final int commons;
  private final int bias;
  private final boolean crystal;

  /** The glass has some commons, and needs a bias of one to two or three. */
  Ht1621Chain(Options options) {
    super(List.of(Ht1621Chip.HT1621), RATINGS, bus(options));
    commons = options.number("commons", COMMONS, 2, COMMONS);
    bias = options.number("bias", 3, 2, 3);
    crystal = options.choice("oscillator", "rc", "crystal").equals("crystal");
  }

  private static ClockedBus bus(Options options) {
    ClockedBusBuilder bus = new ClockedBusBuilder();
    return bus.routes(bus.serialPort(true, Port.Gate.CLOCK), "ram", "cmd")
        .build(options, true, ClockedBus.Latch.LINE, 0);
  }

  private static Ratings.Row row(double volts, double hertz, int level) {
    return new Ratings.Row(
        volts,
        Limits.of(hertz, level, level, 60, 250)
            .withSelect(500, 250)
            .with(Limits.Time.SELECT_WIDTH, 250));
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
    return new Ht1621Encoder(commons, bias, crystal);
  }

  @Override
  protected ClockedModel model(ModelContext context) {
    return new Ht1621Model(bus().line("data"), context);
  }

  /** Each common gets one cycle of the LCD clock: the RC oscillator / 1024, or a crystal / 128. */
  @Override
  public Drive drive(DriveConditions conditions) {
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
