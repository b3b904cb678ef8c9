package lcdbits.bus;

/** A bus that can carry frames of whole bytes. */
public interface ByteBus extends Bus {
  /** Wires a model to this bus. */
  Receiver receiver(ByteModel model, ModelContext context);
}
