package lcdbits.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Binary files, zip archives and little-endian numbers. */
final class Binary {
  private Binary() {}

  static OutputStream file(String name) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(Path.of(name)));
  }

  static ZipOutputStream zip(String name) throws IOException {
    return new ZipOutputStream(file(name));
  }

  static void member(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(UTF_8));
  }

  static void ints(OutputStream out, int size, long... values) throws IOException {
    byte[] bytes = new byte[size];
    for (long value : values) {
      for (int i = 0; i < size; i++) {
        bytes[i] = (byte) (value >> (8 * i));
      }
      out.write(bytes);
    }
  }

  static void doubles(OutputStream out, double... values) throws IOException {
    for (double value : values) {
      ints(out, 8, Double.doubleToLongBits(value));
    }
  }
}
