package lcdbits.capture.zip;

import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * A CRC-32 that takes a run without its bytes. The CRC of A and then B is that of A, times x to the
 * power of B's bits, plus that of B. So a run is added by doubling its period again and again.
 */
final class RunChecksum implements RunSink {
  /** The highest bit is the constant term. */
  private static final int POLYNOMIAL = 0xEDB88320;

  private static final int ONE = 0x80000000;

  /** What appending 1, 2, 4 or more bytes multiplies by. */
  private static final int[] DOUBLINGS =
      IntStream.iterate(ONE >>> 8, factor -> multiply(factor, factor)).limit(32).toArray();

  private final CRC32 part = new CRC32();
  private int value;

  long value() {
    return Integer.toUnsignedLong(value);
  }

  @Override
  public void add(byte[] bytes, int from, int to) {
    repeat(bytes, from, to, 1);
  }

  @Override
  public void repeat(byte[] bytes, int from, int to, long times) {
    part.reset();
    part.update(bytes, from, to - from);
    int crc = (int) part.getValue();
    int factor = ONE;
    for (int rest = to - from; rest != 0; rest &= rest - 1) {
      factor = multiply(factor, DOUBLINGS[Integer.numberOfTrailingZeros(rest)]);
    }
    for (long rest = times; rest > 0; rest >>= 1) {
      value = (rest & 1) == 0 ? value : multiply(value, factor) ^ crc;
      if (rest > 1) {
        crc ^= multiply(crc, factor);
        factor = multiply(factor, factor);
      }
    }
  }

  private static int multiply(int one, int other) {
    int product = 0;
    for (int terms = one, shifted = other; terms != 0; terms <<= 1) {
      product ^= shifted & (terms >> 31);
      shifted = (shifted >>> 1) ^ (POLYNOMIAL & -(shifted & 1));
    }
    return product;
  }
}
