package lcdbits.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lcdbits.capture.Capture;
import lcdbits.capture.Piece;
import lcdbits.chip.Bench;
import lcdbits.chip.Model;
import lcdbits.chip.Outputs;
import lcdbits.chip.Rule;
import lcdbits.display.Display;
import lcdbits.encode.Sender;
import lcdbits.glass.Picture;
import lcdbits.signal.Line;
import lcdbits.signal.Protocol;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/** A model on its bench: turns what it shows into readings, and counts what it complains of. */
final class Rig implements Bench {
  private final Display display;
  private final Consumer<Reading> readings;
  private final Consumer<String> notes;
  private final Map<Rule, Tally> faults = new LinkedHashMap<>();
  private final Set<String> warnings = new HashSet<>();
  private Model model;
  private Picture shown = Picture.BLANK;
  private long connected;
  private boolean timed = true;
  private boolean shownInBurst;
  private boolean picturesWanted = true;

  /** The clocks of a whole stream from power-up, once that has been asked. */
  private long streamClocks;

  private @Nullable Piece playing;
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

  Rig(Display display, Consumer<Reading> readings, Consumer<String> notes) {
    this.display = display;
    this.readings = readings;
    this.notes = notes;
    model = display.chain().model(this);
  }

  Model model() {
    return model;
  }

  /** Puts a listener between the bus and the model. */
  void tap(Tap tap) {
    model = tap.before(model);
  }

  void attach(Scope watcher) {
    scope = watcher;
    tap(watcher);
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

  void ignorePictures() {
    picturesWanted = false;
  }

  /**
   * A burst is over. One of many updates' length that showed nothing on its way has hidden some.
   */
  void settling(long clocks) {
    if (streamClocks == 0) {
      Sender sender = new Sender(display);
      streamClocks =
          Stream.of(sender.init(), sender.show("", Picture.BLANK))
              .flatMap(update -> update.transfers().stream())
              .mapToLong(transfer -> transfer.padded().length())
              .sum();
    }
    if (picturesWanted
        && !shownInBurst
        && clocks > 4 * streamClocks * display.protocol().ports().size()
        && display.protocol().latch() != Protocol.Latch.START_BIT) {
      warn(
          "the bus ran for several updates without a pause, and only the last is shown; a shorter"
              + " --gap, or --frame-bits, can part them");
    }
    shownInBurst = false;
  }

  /** Says which lines the input has, and whether its times are real. */
  void connect(long lines, boolean realTimes) {
    connected = lines;
    timed = realTimes;
  }

  /**
   * The model's times are made up for this piece, whose own time and place are reported instead.
   */
  void playing(Piece piece) {
    playing = piece;
  }

  @Override
  public void show(Outputs outputs, long time) {
    shownInBurst = true;
    Picture picture = display.wiring().see(outputs);
    boolean repeat = picture.equals(shown);
    shown = picture;
    readings.accept(
        new Reading(
            outputs,
            picture,
            playing != null ? playing.finish() : timed ? time : Quantities.NO_TIME,
            repeat));
  }

  @Override
  public synchronized void fault(Rule rule, long time, Supplier<String> detail) {
    Tally tally = faults.computeIfAbsent(rule, unused -> new Tally(where(time), detail.get()));
    tally.count += time == tally.lastTime ? 0 : 1; // chips that share a line see the same fault
    tally.lastTime = time;
  }

  /** Another thread may ask, when the user interrupts a live input. */
  synchronized List<Fault> faults() {
    List<Fault> all = new ArrayList<>();
    faults.forEach(
        (rule, tally) -> all.add(new Fault(rule, tally.count, tally.where, tally.detail)));
    return all;
  }

  String where(long time) {
    if (playing != null) {
      return playing.place().toString();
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
  public boolean hasDots() {
    return display.glass().pixels() != null
        || display.glass().cells().stream().anyMatch(cell -> cell.shape().hasDots());
  }
}
