package lcdbits.bus.bare;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.bus.BusObserver;
import lcdbits.bus.ModelContext;
import lcdbits.model.Outputs;
import lcdbits.model.UsualDuration;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Line;
import lcdbits.signal.VoltSink;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;
import lcdbits.text.Place;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Reads a glass from its own lines, in volts or as logic levels. In each common's turn, a segment
 * is lit by the RMS between the two. A picture counts once every common has had two turns with no
 * change.
 */
public final class GlassReader extends BareReceiver implements ChangeSink, VoltSink {
  /** With no turn for this long, the glass is off. */
  private static final long OFF = 250 * Quantities.MILLISECOND;

  /**
   * A glass with more commons than this usually has a bias of 1/4 or less. A dark segment may then
   * give the same logic levels as a lit one.
   */
  private static final int MOST_AT_A_THIRD = 4;

  private static final String CHATTER =
      "the commons chatter, as when the threshold lies on one of their levels";

  /**
   * What the user may say of the drive.
   *
   * @param commons how many of the bus's lines, from the first, are commons. The rest are segments,
   *     and an output is a segment's number times the commons, plus the common's.
   * @param volts the swing, or 0 to find it
   * @param frame the time in which every common has a turn, or 0 to find it
   */
  public record Layout(int commons, double volts, long frame) {}

  private final Layout layout;
  private final Phase phase;
  private final ChatterMeter chatter;
  private final UsualDuration usual = new UsualDuration();
  private final double[] levels;
  private final BitSet unsure = new BitSet();
  private final BitSet lit = new BitSet();
  private int[] probed = new int[0];
  private @Nullable TurnFinder finder;
  private long inverted;
  private boolean logic = true;
  private int turn = TurnFinder.NONE;

  /**
   * For each probed common: its turns since the last change, and the polarities that it has had.
   */
  private int[] turns = new int[0];

  private int[] polarities = new int[0];

  private long changedAt;
  private long lastTurn;
  private boolean shown;
  private boolean anyShown;
  private boolean allSeemedLit;
  private boolean chattered;

  public GlassReader(BareBus bus, Layout layout, ModelContext context) {
    super(bus, context);
    this.layout = layout;
    chatter =
        new ChatterMeter(
            layout.commons(),
            layout.frame() > 0
                ? layout.frame() / (6L * layout.commons())
                : ChatterMeter.USUAL_SHORTEST);
    phase = new Phase(bus.lines().size());
    levels = new double[bus.lines().size()];
  }

  @Override
  public ChangeSink listen(Probes probes) {
    context.connect(probes.connected());
    inverted = probes.inverted();
    BitSet wired = context.wired();
    List<Line> needed =
        IntStream.range(0, bus.lines().size())
            .filter(
                line ->
                    wired.stream()
                        .anyMatch(
                            output -> line == output % layout.commons() || line == segment(output)))
            .mapToObj(bus.lines()::get)
            .toList();
    BareBus.reportMissing(needed, context);
    probed = IntStream.range(0, layout.commons()).filter(this::isProbed).toArray();
    if (probed.length < Math.min(2, layout.commons())) {
      throw lacksCommons(Math.min(2, layout.commons()));
    }
    IntStream.range(0, bus.frameBits())
        .filter(output -> !isProbed(output % layout.commons()) || !isProbed(segment(output)))
        .forEach(unsure::set);
    turns = new int[probed.length];
    polarities = new int[probed.length];
    finder = new TurnFinder(probed, layout.volts());
    return this;
  }

  private int segment(int output) {
    return layout.commons() + output / layout.commons();
  }

  private boolean isProbed(int line) {
    return context.connected(bus.lines().get(line));
  }

  private InputException lacksCommons(int fewest) {
    return context.error(
        Phrases.format(
            "the commons %s were not probed; it takes %s to tell whose turn it is, so probe them"
                + " all, and fewer segments if need be",
            names(IntStream.range(0, layout.commons()).filter(common -> !isProbed(common))),
            fewest));
  }

  private String names(IntStream lines) {
    return Phrases.list(lines.mapToObj(line -> bus.lines().get(line).role()).toList());
  }

  @Override
  public VoltSink volts() {
    return this;
  }

  @Override
  public void accept(long[] times, long[] rows, int count) {
    BusObserver observer = context.observer;
    if (observer != null) {
      observer.record(times, rows, count, inverted);
    }
    for (int i = 0; i < count; i++) {
      for (int line = 0; line < levels.length; line++) {
        levels[line] = (double) ((rows[i] ^ inverted) >> line & 1);
      }
      chatter.add(times[i], rows[i]);
      sample(times[i], levels);
    }
  }

  @Override
  public void accept(long time, double[] volts) {
    if (logic) { // the first rows of a table of volts may have had only 0 and 1
      logic = false;
      phase.clear();
      finder = new TurnFinder(probed, layout.volts());
    }
    sample(time, volts);
  }

  private void sample(long time, double[] lines) {
    int next = requireNonNull(finder).turn(lines, logic);
    if (anyShown && time - lastTurn > OFF && !lit.isEmpty()) {
      lit.clear();
      Arrays.fill(turns, 0);
      set(new Outputs(new BitSet(), unsure), lastTurn);
    }
    if (next != turn && !phase.isEmpty()) {
      endPhase(time);
      phase.clear();
    }
    turn = next;
    phase.add(time, lines);
  }

  /** Reads the phase that has ended, unless it is so short that it is only skew between edges. */
  private void endPhase(long time) {
    long duration = time - phase.start();
    long expected =
        layout.frame() > 0
            ? layout.frame() / (2L * layout.commons())
            : turn == TurnFinder.NONE ? usual.add(0) : usual.add(duration);
    if (duration < expected / 3 || duration > OFF) {
      return;
    } else if (turn != TurnFinder.NONE) {
      lastTurn = time;
      read(turn / 2, phase.middle(time));
    } else if (logic && (expected > 0 || duration > Quantities.MILLISECOND / 2)) {
      requireNonNull(finder).rested(phase.middle(time).get(2));
    }
  }

  private void read(int index, List<double[]> points) {
    int common = probed[index];
    double threshold =
        points.stream()
            .mapToDouble(
                lines -> Math.pow(requireNonNull(finder).threshold(lines, index, logic), 2))
            .sum();
    boolean changed = false;
    for (int output = common; output < bus.frameBits(); output += layout.commons()) {
      double power = 0;
      for (double[] lines : points) {
        power += Math.pow(lines[segment(output)] - lines[common], 2);
      }
      boolean on = !unsure.get(output) && (logic ? 2 * power > points.size() : power > threshold);
      changed |= on != lit.get(output);
      lit.set(output, on);
    }
    if (changed) {
      Arrays.fill(turns, 0);
      changedAt = phase.start();
      shown = false;
    }
    turns[index] = Math.min(2, turns[index] + 1);
    polarities[index] |= 1 << turn % 2;
    if (!shown && Arrays.stream(turns).allMatch(count -> count == 2) && isBelievable()) {
      shown = true;
      anyShown = true;
      set(new Outputs((BitSet) lit.clone(), unsure), changedAt);
    }
  }

  /**
   * False if a logic analyzer's threshold seems badly set. On a resting level it makes the commons
   * chatter. Beyond the resting levels it hides one polarity, and in the other every segment looks
   * lit.
   */
  private boolean isBelievable() {
    if (logic && probed.length < Math.min(3, layout.commons())) {
      throw lacksCommons(3);
    }
    if (logic && chatter.isChattering()) {
      Arrays.fill(turns, 0);
      chattered = true;
      if (anyShown) {
        context.warn("readings are left out while " + CHATTER + "; move the threshold");
      }
      return false;
    }
    boolean doubtful =
        logic
            && lit.cardinality() + unsure.cardinality() == bus.frameBits()
            && ((layout.commons() > MOST_AT_A_THIRD && !anyShown)
                || Arrays.stream(polarities).allMatch(seen -> seen != 0b11));
    allSeemedLit |= doubtful;
    return !doubtful;
  }

  @Override
  public void finish(@Nullable Place brokenOff) {
    if (anyShown || finder == null) {
      return;
    } else if (logic && probed.length < Math.min(3, layout.commons())) {
      throw lacksCommons(3);
    }
    String hidden =
        names(
            IntStream.range(0, probed.length)
                .filter(index -> polarities[index] == 0)
                .map(index -> probed[index]));
    String advice =
        !logic
            ? "check the probes, and that the commons are those of the display file"
            : probed.length == 2
                ? "with two commons, a logic analyzer can only read a bias of 1/2, with its"
                    + " threshold a little off the middle; or capture volts"
                : "set the analyzer's threshold near half the drive voltage, and a little to one"
                    + " side of that for a bias of 1/2; or capture volts";
    throw context.error(
        ((logic && (chattered || chatter.isChattering()))
                ? CHATTER
                : allSeemedLit
                    ? "every segment looks lit, as when the threshold is too near a rail"
                    : Arrays.stream(polarities).anyMatch(seen -> seen == 0)
                        ? "no turn can be seen for the commons " + hidden
                        : "no two frames in a row are alike")
            + "; "
            + advice);
  }
}
