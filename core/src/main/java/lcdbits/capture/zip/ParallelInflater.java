package lcdbits.capture.zip;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import lcdbits.capture.ReadAheadStream;

/** An archive's members as one stream, with the next few inflated ahead on other threads. */
final class ParallelInflater extends InputStream {
  /**
   * Inflating is slower than scanning, so it gets several threads; but few, as each needs a buffer.
   */
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** Reads a whole member. */
  interface Loader {
    /** Returns its bytes, in the given buffer if that is large enough. */
    ByteBuffer load(String member, byte[] spare) throws IOException;
  }

  private final Iterator<String> members;
  private final Loader loader;
  private final Runnable atEnd;
  private final Deque<Future<ByteBuffer>> coming = new ArrayDeque<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private ByteBuffer current = ByteBuffer.allocate(0);

  ParallelInflater(List<String> members, Loader loader, Runnable atEnd) {
    this.members = members.iterator();
    this.loader = loader;
    this.atEnd = atEnd;
    for (int i = 0; i < THREADS; i++) {
      order(new byte[0]);
    }
  }

  private void order(byte[] spare) {
    if (members.hasNext()) {
      String member = members.next();
      coming.add(pool.submit(() -> loader.load(member, spare)));
    }
  }

  @Override
  public int read() throws IOException {
    return fill() ? current.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, current.remaining());
    current.get(into, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!current.hasRemaining()) {
      order(current.array());
      if (coming.isEmpty()) {
        atEnd.run();
        return false;
      }
      try {
        current = coming.remove().get();
      } catch (ExecutionException e) {
        throw ReadAheadStream.rethrow(requireNonNull(e.getCause()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      }
    }
    return true;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
