package lcdbits.bus;

import java.util.function.Consumer;
import java.util.function.Supplier;
import lcdbits.model.FaultKind;
import lcdbits.model.ModelContext;
import lcdbits.model.UpdateRule;
import lcdbits.text.InputException;
import org.jspecify.annotations.Nullable;

/** What a {@link Receiver} needs of the run that it is part of. */
public interface BusContext extends ModelContext {
  @Override
  UpdateRule updates();

  @Override
  @Nullable BusObserver labels();

  /** Null unless the bits are wanted as they were clocked in. */
  @Nullable Consumer<CapturedBurst> bursts();

  BusSettings settings();

  Limits limits();

  InputClock clock();

  FaultLog log();

  /** Says which lines the input has, as a mask. */
  void connect(long lines);

  /** The input cannot be read, for this reason. */
  InputException error(String message);

  @Override
  default void fault(FaultKind kind, long time, Supplier<String> detail) {
    log().fault(kind, time, detail);
  }

  @Override
  default boolean timed() {
    return clock().timed();
  }

  @Override
  default boolean provesShorter(long measured, long limit) {
    return clock().provesShorter(measured, limit);
  }
}
