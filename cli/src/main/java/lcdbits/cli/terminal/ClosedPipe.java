package lcdbits.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.jspecify.annotations.Nullable;

/**
 * Tells a closed pipe from other failures to write, by the system's message: Java has no error
 * code.
 */
public final class ClosedPipe {
  private ClosedPipe() {}

  /** Whether this is the message for a closed pipe, in English or in the user's language. */
  public static boolean isMessage(String message) {
    return message.matches("(?i)broken pipe|the pipe (is being closed|has been ended)\\.?")
        || message.equals(localMessage());
  }

  /** Finds the system's words by writing to a pipe that has no reader. */
  static @Nullable String localMessage() {
    Pipe pipe;
    try {
      pipe = Pipe.open();
      pipe.source().close();
    } catch (IOException noPipe) {
      return null;
    }
    try (Pipe.SinkChannel sink = pipe.sink()) {
      sink.write(ByteBuffer.allocate(1));
      return null;
    } catch (IOException closed) {
      return closed.getMessage();
    }
  }
}
