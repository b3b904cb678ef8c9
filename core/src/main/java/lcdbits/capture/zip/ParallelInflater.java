package lcdbits.capture.zip;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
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
import lcdbits.text.ChunkedInputStream;
import org.jspecify.annotations.Nullable;

/** An archive's members as one stream, with the next few inflated ahead on other threads. */
final class ParallelInflater extends ChunkedInputStream {
  /** Inflating is slower than scanning, so it gets a few threads, each with a buffer. */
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
  protected @Nullable ByteBuffer next(byte[] spare) throws IOException {
    order(spare);
    if (coming.isEmpty()) {
      atEnd.run();
      return null;
    }
    try {
      return coming.remove().get();
    } catch (ExecutionException e) {
      throw ReadAheadStream.rethrow(requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
