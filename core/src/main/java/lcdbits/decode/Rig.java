package lcdbits.decode;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcdbits.capture.Capture;
import lcdbits.capture.Piece;
import lcdbits.chip.Bench;
import lcdbits.chip.Model;
import lcdbits.chip.Outputs;
import lcdbits.chip.Rule;
import lcdbits.display.Display;
import lcdbits.glass.Glass;
import lcdbits.glass.Picture;
import lcdbits.signal.Line;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/** A model on its bench: turns what it shows into readings, and counts what it complains of. */
final class Rig implements Bench, UpdateRule.Listener {
  private static final int MOST_MISFITS = 3;
  private static final int MOST_PIECES = 1 << 14;

  private final Display display;
  private final Consumer<Reading> readings;
  private final Consumer<String> notes;
  private final Map<Rule, Tally> faults = new LinkedHashMap<>();
  private final Set<String> warnings = new HashSet<>();
  private final Set<Long> misfits = new HashSet<>();
  private final Map<Rule, Supplier<String>> mends = new HashMap<>();
  private final Model model;
  private final UpdateRule rule;
  private Picture shown = Picture.BLANK;
  private long connected;
  private boolean timed = true;
  private @Nullable Recorder recorder;

  /** The last pieces that were played, by the made-up time at which each began. */
  private final NavigableMap<Long, Piece> pieces = new TreeMap<>();

  private @Nullable Scope scope;

  /** No two samples are further apart than this. */
  private long samplePeriod = Quantities.LONGEST_TIME;

  private static final class Tally {
    final String where;
    final String detail;
    long count;
    long lastTime = Quantities.NO_TIME;

    Tally(String where, String detail) {
      this.where = where;
      this.detail = detail;
    }
  }

  Rig(Display display, long gap, Consumer<Reading> readings, Consumer<String> notes) {
    this.display = display;
    this.readings = readings;
    this.notes = notes;
    rule = new UpdateRule(gap, this::model, this);
    model = display.chain().model(this);
  }

  Model model() {
    return model;
  }

  @Override
  public UpdateRule updates() {
    return rule;
  }

  void attach(Recorder listener) {
    recorder = listener;
  }

  @Nullable Recorder recorder() {
    return recorder;
  }

  void attach(Scope watcher) {
    scope = watcher;
  }

  @Override
  public @Nullable Scope labels() {
    return scope;
  }

  EdgeChecks checks(double vdd) {
    return new EdgeChecks(display.protocol(), display.chain().ratings().at(vdd), vdd, this);
  }

  /** Where the rate is not given, the shortest wait between two changes is a bound on it. */
  void samplesAtMost(long apart) {
    if (apart > 0 && apart < samplePeriod) {
      samplePeriod = apart;
    }
  }

  /**
   * Each of two edges came within the sample before it was seen, so they were less than one more
   * apart.
   */
  @Override
  public boolean provesShorter(long measured, long limit) {
    return timed && measured + samplePeriod <= limit;
  }

  @Override
  public void misfit(long clocks, long time) {
    if (recorder == null && misfits.size() < MOST_MISFITS && misfits.add(clocks)) {
      warn("at " + where(time) + ", " + BurstFit.explain(display, clocks));
    }
  }

  /** Says which lines the input has, and whether its times are real. */
  void connect(long lines, boolean realTimes) {
    connected = lines;
    timed = realTimes;
  }

  /**
   * The model's times are made up from here on, and this piece's own time and place are reported.
   */
  void playing(long from, Piece piece) {
    if (pieces.size() > (piece.start() == Quantities.NO_TIME ? 512 : MOST_PIECES)) {
      pieces.pollFirstEntry();
    }
    pieces.put(from, piece);
  }

  private Piece pieceAt(long time) {
    return requireNonNullElse(pieces.floorEntry(time), pieces.firstEntry()).getValue();
  }

  @Override
  public void ended(long time) {
    if (recorder != null) {
      recorder.ended(time);
    }
  }

  @Override
  public void show(Outputs outputs, long time) {

    Picture picture = display.wiring().see(outputs);
    boolean repeat = picture.equals(shown);
    shown = picture;
    readings.accept(
        new Reading(
            outputs,
            picture,
            !pieces.isEmpty() ? pieceAt(time).finish() : timed ? time : Quantities.NO_TIME,
            repeat));
  }

  @Override
  public synchronized void fault(Rule broken, long time, Supplier<String> detail) {
    Tally tally = faults.computeIfAbsent(broken, unused -> new Tally(where(time), detail.get()));
    tally.count += time == tally.lastTime ? 0 : 1; // chips that share a line see the same fault
    tally.lastTime = time;
  }

  /** The cure for a fault depends on the rest of the capture, and is asked for at the end. */
  synchronized void mend(Rule broken, Supplier<String> mend) {
    mends.putIfAbsent(broken, mend);
  }

  /** Another thread may ask, when the user interrupts a live input. */
  synchronized List<Fault> faults() {
    List<Fault> all = new ArrayList<>();
    faults.forEach(
        (broken, tally) ->
            all.add(
                new Fault(
                    new Rule(broken.name(), mends.getOrDefault(broken, broken::mend).get()),
                    tally.count,
                    tally.where,
                    tally.detail)));
    return all;
  }

  String where(long time) {
    if (!pieces.isEmpty()) {
      return pieceAt(time).place().toString();
    }
    return timed
        ? Quantities.formatTime(time, 9)
        : "sample " + time / Capture.OfLevels.UNTIMED_STEP;
  }

  @Override
  public void warn(String message) {
    if (warnings.add(message)) {
      note("warning: " + message);
    }
  }

  void note(String message) {
    notes.accept(message);
  }

  @Override
  public boolean connected(Line line) {
    return line.isHigh(connected);
  }

  @Override
  public BitSet wired() {
    return display.wiring().wired();
  }

  @Override
  public boolean timed() {
    return timed;
  }

  @Override
  public Glass glass() {
    return display.glass();
  }
}
