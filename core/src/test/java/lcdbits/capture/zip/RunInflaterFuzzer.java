package lcdbits.capture.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Jazzer's target for any bytes as a deflate stream (see scripts/fuzz). The JDK is the reference.
 */
public final class RunInflaterFuzzer {
  private static final byte[] EXPECTED = new byte[1 << 22];

  private RunInflaterFuzzer() {}

  public static void fuzzerTestOneInput(byte[] packed) throws IOException {
    Inflater inflater = new Inflater(true);
    inflater.setInput(packed);
    try {
      inflater.inflate(EXPECTED);
    } catch (DataFormatException damaged) {
      // Ours may refuse it too, or else must give a true checksum of what it makes.
    }
    int size = (int) inflater.getBytesWritten();
    boolean sound = inflater.finished();
    inflater.end();
    RunInflaterTest.Expanded out = new RunInflaterTest.Expanded();
    try {
      long crc = RunInflater.inflate(new ByteArrayInputStream(packed), size, out);
      byte[] bytes = out.bytes.toByteArray();
      CRC32 actual = new CRC32();
      actual.update(bytes);
      if (crc != actual.getValue()
          || (sound && !Arrays.equals(bytes, 0, bytes.length, EXPECTED, 0, size))) {
        throw new AssertionError("the bytes or their checksum differ");
      }
    } catch (ZipException refused) {
      if (sound) {
        throw new AssertionError("a sound stream was refused", refused);
      }
    }
  }
}
