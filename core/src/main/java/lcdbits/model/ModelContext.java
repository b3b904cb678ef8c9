package lcdbits.model;

import java.util.BitSet;
import java.util.function.Supplier;
import lcdbits.glass.Glass;
import lcdbits.signal.Line;
import org.jspecify.annotations.Nullable;

/** A model's surroundings. */
public interface ModelContext {

  Updates updates();

  /** A transfer of this many clocks does not suit the length of the chain. */
  void misfit(long clocks, long time);

  /** Reports a fault on the bus. The detail is asked for only the first time. */
  void fault(FaultKind rule, long time, Supplier<String> detail);

  /** Reports something that the user should know, though it is no fault. */
  void warn(String message);

  /** Whether the input has this line. One that it lacks stays low. */
  boolean connected(Line line);

  /** Whether times are real, and not made up for an input that has none. */
  boolean timed();

  /** Whether a measured time is under a limit by more than the sampling could account for. */
  boolean provesShorter(long measured, long limit);

  /** Null unless a waveform is being recorded. */
  @Nullable BitLabels labels();

  /** The outputs that have something on the glass. */
  BitSet wired();

  /** The glass, which has no cells and no pixels while its wiring is being learnt. */
  Glass glass();
}
