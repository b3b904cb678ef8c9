package lcdbits.capture;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import lcdbits.text.ChunkedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose start can be read twice. What the first reader takes waits in a temporary file.
 */
public final class RewindableInput {
  /** The first reader is told that the stream ends here. */
  private static final long MOST_KEPT = 1L << 30;

  private final InputStream in;
  private final RandomAccessFile kept;
  private volatile boolean rewound;

  /** The file is closed and deleted with its {@code owner}. */
  public RewindableInput(Source owner) throws IOException {
    in = owner.stream();
    kept = owner.own(new RandomAccessFile(owner.temporaryFile().toFile(), "rw"));
  }

  public InputStream first() {
    return new ChunkedInputStream() {
      @Override
      protected @Nullable ByteBuffer next(byte[] spare) throws IOException {
        return keep(new byte[1 << 16]);
      }
    };
  }

  /** The stream from its start. The first reader gets no more. */
  public InputStream second() {
    rewound = true;
    return new ChunkedInputStream() {
      private long position;

      @Override
      protected @Nullable ByteBuffer next(byte[] spare) throws IOException {
        ByteBuffer bytes = replay(position, new byte[1 << 16]);
        position += bytes == null ? 0 : bytes.remaining();
        return bytes;
      }
    };
  }

  /**
   * Reads for the first reader, and saves the bytes. Its read-ahead thread may still be blocked
   * here after the rewind, so the second reader waits for this lock before it reads the stream.
   */
  private synchronized @Nullable ByteBuffer keep(byte[] buffer) throws IOException {
    int count = rewound || kept.length() > MOST_KEPT ? -1 : in.read(buffer);
    if (count < 0) {
      return null;
    }
    synchronized (kept) {
      kept.seek(kept.length());
      kept.write(buffer, 0, count);
    }
    return ByteBuffer.wrap(buffer, 0, count);
  }

  private @Nullable ByteBuffer replay(long position, byte[] buffer) throws IOException {
    int count = readKept(position, buffer);
    if (count < 0) {
      synchronized (this) {
        count = readKept(position, buffer);
        count = count < 0 ? in.read(buffer) : count;
      }
    }
    return count < 0 ? null : ByteBuffer.wrap(buffer, 0, count);
  }

  private int readKept(long position, byte[] buffer) throws IOException {
    synchronized (kept) {
      kept.seek(position);
      return kept.read(buffer);
    }
  }
}
