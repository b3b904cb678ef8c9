package lcdbits.chip;

import java.util.List;
import lcdbits.bus.ModelContext;
import lcdbits.bus.Receiver;
import lcdbits.bus.clocked.ClockedBus;
import lcdbits.bus.clocked.ClockedModel;

/** Chips on a clocked bus. */
public abstract class ClockedChain extends Chain {
  private final ClockedBus bus;

  protected ClockedChain(List<? extends Chip> chips, Ratings ratings, ClockedBus bus) {
    super(chips, ratings);
    this.bus = bus;
  }

  @Override
  public final ClockedBus bus() {
    return bus;
  }

  @Override
  public final Receiver receiver(ModelContext context) {
    return bus.receiver(model(context), context);
  }

  protected abstract ClockedModel model(ModelContext context);
}
