package lcdbits.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a session of KingstVIS. */
final class KingstFile {
  private static final String SETTINGS =
      "<?xml version=\"1.0\"?>\n<settings></settings>\nkvdat\0\0\0";
  private static final int CHANNEL_MARK = 0x442323;

  private KingstFile() {}

  static void write(String file, Trace trace, int channels) throws IOException {
    try (OutputStream out = Binary.file(file)) {
      out.write(SETTINGS.getBytes(UTF_8));
      Binary.ints(
          out, 8, trace.samples(), trace.megahertz * 1_000_000L, 0, 16); // trigger, capacity
      for (int channel = 0; channel < channels; channel++) {
        Trace alone = trace.channel(channel);
        Binary.ints(out, 4, CHANNEL_MARK);
        Binary.ints(out, 1, channel, alone.levels(0), 0, 0);
        Binary.ints(out, 8, alone.runs());
        for (int run = 1; run <= alone.runs(); run++) {
          Binary.ints(out, 5, alone.start(run));
        }
      }
    }
  }
}
