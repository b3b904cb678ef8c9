package lcdbits.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes Logic 2's session, in version 2, and its binary export, in version 0. */
final class SaleaeFiles {
  private static final byte[] SIGNATURE = "<SALEAE>".getBytes(UTF_8);
  private static final int CHUNK_SAMPLES = 1 << 20;

  private SaleaeFiles() {}

  static void session(String file, Trace trace, int channels) throws IOException {
    long chunks = trace.windows(CHUNK_SAMPLES);
    try (ZipOutputStream zip = Binary.zip(file)) {
      Binary.member(zip, "meta.json", "{}");
      for (int channel = 0; channel < channels; channel++) {
        zip.putNextEntry(new ZipEntry("digital-" + channel + ".bin"));
        zip.write(SIGNATURE);
        Binary.ints(zip, 4, 2, 100); // version, type
        zip.write(1);
        Binary.doubles(zip, trace.megahertz * 1e6, 0, 0); // rate, date
        Binary.ints(zip, 1, 0, 0); // no trim
        Binary.ints(zip, 8, chunks);
        Trace alone = trace.channel(channel);
        for (long chunk = 0; chunk < chunks; chunk++) {
          chunk(zip, alone, chunk * CHUNK_SAMPLES);
        }
      }
    }
  }

  private static void chunk(OutputStream out, Trace channel, long first) throws IOException {
    ByteArrayOutputStream runs = new ByteArrayOutputStream();
    int length =
        channel.window(first, CHUNK_SAMPLES, (from, to, level) -> run(runs, to - from - 1));
    Binary.ints(out, 8, first, first + length);
    Binary.ints(out, 2, channel.levels(channel.runAt(first)));
    Binary.ints(out, 8, runs.size());
    runs.writeTo(out);
  }

  /** Six bits, then seven at a time, each under a bit that says whether more follow. */
  private static void run(ByteArrayOutputStream out, int number) {
    int shift = 0;
    while (number >> shift >= 0x40) {
      shift += 7;
    }
    out.write(number >> shift | (shift > 0 ? 0x40 : 0));
    for (shift -= 7; shift >= 0; shift -= 7) {
      out.write((number >> shift & 0x7F) | (shift > 0 ? 0x80 : 0));
    }
  }

  static void export(String folder, Trace trace, int channels) throws IOException {
    Files.createDirectories(Path.of(folder));
    double rate = trace.megahertz * 1e6;
    for (int channel = 0; channel < channels; channel++) {
      Trace alone = trace.channel(channel);
      try (OutputStream out = Binary.file(folder + "/digital_" + channel + ".bin")) {
        out.write(SIGNATURE);
        Binary.ints(out, 4, 0, 0, alone.levels(0)); // version, type, first level
        Binary.doubles(out, 0, (double) alone.samples() / rate);
        Binary.ints(out, 8, alone.runs() - 1L);
        for (int run = 1; run < alone.runs(); run++) {
          Binary.doubles(out, (double) alone.start(run) / rate);
        }
      }
    }
  }
}
