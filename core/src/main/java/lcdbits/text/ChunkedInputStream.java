package lcdbits.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A stream whose bytes are made a buffer at a time. */
public abstract class ChunkedInputStream extends InputStream {
  private @Nullable ByteBuffer chunk = ByteBuffer.allocate(0);

  /**
   * The next bytes, which may be none; null at the end. {@code spare} is the array of the previous
   * chunk, and may be filled again.
   */
  protected abstract @Nullable ByteBuffer next(byte[] spare) throws IOException;

  private @Nullable ByteBuffer current() throws IOException {
    while (chunk != null && !chunk.hasRemaining()) {
      chunk = next(chunk.array());
    }
    return chunk;
  }

  @Override
  public final int read() throws IOException {
    ByteBuffer bytes = current();
    return bytes == null ? -1 : bytes.get() & 0xFF;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    ByteBuffer bytes = current();
    if (bytes == null) {
      return -1;
    }
    int count = Math.min(length, bytes.remaining());
    bytes.get(into, offset, count);
    return count;
  }
}
