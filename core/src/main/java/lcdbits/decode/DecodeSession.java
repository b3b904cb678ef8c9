package lcdbits.decode;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import lcdbits.bus.BusSettings;
import lcdbits.bus.Limits;
import lcdbits.bus.ModelContext;
import lcdbits.bus.Receiver;
import lcdbits.display.Display;
import lcdbits.glass.Glass;
import lcdbits.glass.Picture;
import lcdbits.model.Outputs;
import lcdbits.model.UpdateRule;

/** One run of a display's chips, which turns their outputs into readings. */
final class DecodeSession extends ModelContext implements UpdateRule.Listener {
  private static final int MOST_MISFITS = 3;

  private final Display display;
  private final Consumer<Reading> readings;
  private final UpdateRule rule;
  private final Set<Long> misfits = new HashSet<>();
  private Picture shown = Picture.BLANK;
  final Receiver receiver;

  DecodeSession(
      Display display, BusSettings settings, Consumer<Reading> readings, Consumer<String> notes) {
    super(settings, notes);
    this.display = display;
    this.readings = readings;
    receiver = display.chain().receiver(this);
    rule = new UpdateRule(settings.gap(), receiver.model(), this);
  }

  @Override
  public void show(Outputs outputs, long time) {
    Picture picture = display.wiring().see(outputs);
    boolean repeat = picture.equals(shown);
    shown = picture;
    readings.accept(new Reading(outputs, picture, clock().realTime(time), repeat));
  }

  @Override
  public void misfit(long clocks, long time) {
    if (bursts == null && misfits.size() < MOST_MISFITS && misfits.add(clocks)) {
      warn("at " + clock().where(time) + ", " + BurstFit.explain(display, clocks));
    }
  }

  @Override
  public UpdateRule updates() {
    return rule;
  }

  @Override
  public Limits limits() {
    return display.chain().ratings().at(settings().vdd());
  }

  @Override
  public BitSet wired() {
    return display.wiring().wired();
  }

  @Override
  public Glass glass() {
    return display.glass();
  }
}
