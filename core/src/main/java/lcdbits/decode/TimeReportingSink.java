package lcdbits.decode;

import lcdbits.signal.ChangeSink;

/** Passes each batch of changes to a receiver, then tells the session the time it has reached. */
record TimeReportingSink(ChangeSink receiver, DecodeSession session) implements ChangeSink {
  @Override
  public void accept(long[] times, long[] levels, int count) {
    receiver.accept(times, levels, count);
    session.advance(times[count - 1]);
  }

  @Override
  public void silence() {
    receiver.silence();
    session.silence();
  }

  @Override
  public void end() {
    receiver.end();
  }
}
