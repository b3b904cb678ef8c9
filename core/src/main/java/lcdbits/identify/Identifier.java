package lcdbits.identify;

import java.io.IOException;
import java.util.List;
import lcdbits.bus.BusSettings;
import lcdbits.capture.Capture;
import lcdbits.display.BuiltIns;
import lcdbits.display.Display;
import lcdbits.text.InputException;
import org.jspecify.annotations.Nullable;

/** Listens to a capture for long enough to find its pins, its chip and its wiring. */
public final class Identifier {
  private static final long RETRY_NANOS = 1_000_000_000;

  /** Stops the reading of a capture. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<Display> modules = BuiltIns.all();
  private final Excerpt excerpt;
  private final BusSettings settings;
  private final List<String> labels;
  private final boolean stopsWhenSure;
  private long lastTry = System.nanoTime();
  private int triedSize;
  private boolean stopped;
  private @Nullable Ranking sure;

  private Identifier(Capture capture, BusSettings settings, List<String> labels, boolean live) {
    excerpt = new Excerpt(capture);
    this.settings = settings;
    this.labels = labels;
    stopsWhenSure = live && labels.isEmpty();
  }

  /**
   * Reads as much of a capture as it needs, which for a {@code live} one is until it is sure.
   * Damage only ends the reading, since the caller will meet it again.
   *
   * @param labels any texts that the glass showed, which place its points
   * @throws InputException if the capture is no display, or too poor to tell
   */
  public static Identification identify(
      String name, Capture capture, BusSettings settings, List<String> labels, boolean live) {
    Identifier identifier = new Identifier(capture, settings, labels, live);
    String damage = identifier.listen();
    Ranking ranking = identifier.sure == null ? identifier.rank() : identifier.sure;
    return ranking
        .best()
        .orElseThrow(() -> new InputException(name + ": " + ranking.reason() + damage));
  }

  /** Returns a remark on any damage. */
  private String listen() {
    try {
      excerpt.read(this::stopIfEnough);
    } catch (Enough enough) {
      return "";
    } catch (IOException | InputException e) {
      return "; the input is damaged: " + e.getMessage();
    }
    return "";
  }

  private void stopIfEnough(boolean silent) {
    if (stopped) {
      return;
    }
    // A silence may be the last call for a long time, so any news is tried then.
    boolean due =
        silent
            ? excerpt.size() > triedSize
            : System.nanoTime() - lastTry > RETRY_NANOS
                && excerpt.size() > triedSize + triedSize / 4;
    if (stopsWhenSure && due) {
      triedSize = excerpt.size();
      Ranking ranking = rank();
      sure = ranking.best().filter(Identification::settled).isPresent() ? ranking : null;
      lastTry = System.nanoTime();
    }
    stopped = sure != null || excerpt.isFull();
    if (stopped) {
      throw new Enough();
    }
  }

  private Ranking rank() {
    return new Ranking(modules, excerpt, settings, labels);
  }
}
