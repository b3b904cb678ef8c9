package lcdbits.signal;

/** Takes the batches that a {@link Changes} collects. */
public interface ChangeSink {
  /** The arrays are reused after the call. Times never decrease. */
  void accept(long[] times, long[] levels, int count);

  /** The lines that still matter. A reader may leave the others out, to save time. */
  default long wanted() {
    return -1;
  }

  /** A live input has said nothing for a while. */
  default void silence() {}

  /** No more rows will come, so none may be held back. */
  default void end() {}
}
