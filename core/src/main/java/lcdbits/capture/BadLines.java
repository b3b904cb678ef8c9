package lcdbits.capture;

import lcdbits.text.InputException;

/** What a reader of lines does about a bad one: it stops, or reports it and goes on. */
public record BadLines(Source source, boolean keepGoing) {

  /** Reads one line. */
  public void attempt(Runnable line) {
    try {
      line.run();
    } catch (InputException bad) {
      report(bad);
    }
  }

  public void report(InputException bad) {
    if (!keepGoing) {
      throw bad;
    }
    source.report(bad);
  }
}
