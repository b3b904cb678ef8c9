package lcdbits.capture.edges;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads little-endian numbers from a stream. Each throws {@link EOFException} if it is cut short.
 */
public final class LittleEndianInput {
  private final InputStream in;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(1 << 14).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private long bytesRead;

  public LittleEndianInput(InputStream in) {
    this.in = in;
  }

  public int u8() throws IOException {
    return need(1).get() & 0xFF;
  }

  public int u16() throws IOException {
    return need(2).getShort() & 0xFFFF;
  }

  public int i32() throws IOException {
    return need(4).getInt();
  }

  public long u40() throws IOException {
    return Integer.toUnsignedLong(i32()) | ((long) u8() << 32);
  }

  public long i64() throws IOException {
    return need(8).getLong();
  }

  public double f64() throws IOException {
    return need(8).getDouble();
  }

  public void skip(long count) throws IOException {
    for (long left = count; left > 0; ) {
      int step = (int) Math.min(left, need(1).remaining());
      buffer.position(buffer.position() + step);
      left -= step;
    }
  }

  /** How many bytes have been taken. */
  public long position() {
    return bytesRead - buffer.remaining();
  }

  public boolean atEnd() throws IOException {
    return !buffer.hasRemaining() && !fill(1);
  }

  private ByteBuffer need(int count) throws IOException {
    if (buffer.remaining() < count && !fill(count)) {
      throw new EOFException();
    }
    return buffer;
  }

  private boolean fill(int count) throws IOException {
    buffer.compact().flip();
    while (buffer.limit() < count) {
      int got = in.read(buffer.array(), buffer.limit(), buffer.capacity() - buffer.limit());
      if (got < 0) {
        return false;
      }
      bytesRead += got;
      buffer.limit(buffer.limit() + got);
    }
    return true;
  }
}
