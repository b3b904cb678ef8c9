package lcdbits.cli.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/**
 * A random 20-digit number every 2 ms, for MC145000s in SPI mode 1 at 1 MHz, sampled at 25 MS/s.
 */
final class SpiMeter {
  private static final int[] DIGITS = {0xD7, 0x06, 0xE3, 0xA7, 0x36, 0xB5, 0xF5, 0x07, 0xF7, 0xB7};
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final long UPDATE_SAMPLES = 50_000;
  private static final int LEAD_SAMPLES = 1000;

  private SpiMeter() {}

  /** Writes the readings, hex lines and Logic 2's table, and returns the clock and the data. */
  static Trace run(String prefix, int updates) throws IOException {
    Random random = new Random(1);
    Trace trace = new Trace(25).hold(0, 1);
    try (Writer readings = Files.newBufferedWriter(Path.of(prefix + ".txt"));
        Writer hex = Files.newBufferedWriter(Path.of(prefix + ".hex"));
        Writer table = Files.newBufferedWriter(Path.of(prefix + ".spi.csv"))) {
      table.write("name,type,start_time,duration,\"mosi\",\"miso\"\n");
      for (int update = 0; update < updates; update++) {
        trace.restUntil(update * UPDATE_SAMPLES + LEAD_SAMPLES);
        List<String> bytes = new ArrayList<>();
        for (int digit : random.ints(20, 0, 10).toArray()) {
          String value = HEX.toHexDigits((byte) DIGITS[digit]);
          readings.write('0' + digit);
          bytes.add(value);
          table.write(
              "\"SPI\",\"result\","
                  + trace.seconds(trace.samples())
                  + ",0.0000075,0x"
                  + value
                  + ",0x00\n");
          send(trace, DIGITS[digit]);
        }
        readings.write('\n');
        hex.write(String.join(" ", bytes) + "\n");
      }
    }
    trace.restUntil(updates * UPDATE_SAMPLES);
    return trace;
  }

  private static void send(Trace trace, int value) {
    for (int bit = 7; bit >= 0; bit--) {
      int data = (value >> bit & 1) << 1;
      trace.hold(data | 1, 12).hold(data, 13);
    }
  }
}
