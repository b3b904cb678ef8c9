package lcdbits.cli.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** A random 4-digit number every 2 ms, for an HT16K33 on 400 kHz I2C, sampled at 4 MS/s. */
final class I2cBackpack {
  /** The numerals, with segment a in bit 0. */
  static final List<Integer> DIGITS =
      List.of(0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F);

  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final int[] COMMONS = {0, 1, 3, 4};
  private static final int ADDRESS = 0xE0;
  private static final int SCL = 1;
  private static final int SDA = 2;
  private static final long UPDATE_SAMPLES = 8000;

  private final Trace trace = new Trace(4).hold(SCL | SDA, UPDATE_SAMPLES);
  private final Writer table;
  private int packets;

  private I2cBackpack(Writer table) {
    this.table = table;
  }

  /** Writes the readings and Logic 1's table, and returns SCL and SDA. */
  static Trace run(String prefix, int updates) throws IOException {
    Random random = new Random(1);
    try (Writer readings = Files.newBufferedWriter(Path.of(prefix + ".txt"));
        Writer table = Files.newBufferedWriter(Path.of(prefix + ".csv"))) {
      table.write("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n");
      I2cBackpack bus = new I2cBackpack(table);
      int number = 0;
      for (int update = 0; update < updates; update++) {
        // Never the same twice, since a repeated picture is not printed.
        number = (number + 1 + random.nextInt(8999)) % 9000;
        String text = Integer.toString(1000 + number);
        readings.write(text + "\n");
        bus.frame(pointerAndRam(text));
        bus.trace.restUntil((update + 2) * UPDATE_SAMPLES);
      }
      return bus.trace;
    }
  }

  private static int[] pointerAndRam(String text) {
    int[] bytes = new int[17];
    for (int place = 0; place < COMMONS.length; place++) {
      bytes[1 + 2 * COMMONS[place]] = DIGITS.get(text.charAt(place) - '0');
    }
    return bytes;
  }

  private void frame(int[] bytes) throws IOException {
    trace.hold(SCL, 4);
    send(ADDRESS);
    for (int value : bytes) {
      table.write(
          trace.seconds(trace.samples())
              + ","
              + packets
              + ",0xE0,0x"
              + HEX.toHexDigits((byte) value)
              + ",Write,ACK\n");
      send(value);
    }
    trace.hold(0, 6).hold(SCL, 4).hold(SCL | SDA, 8);
    packets++;
  }

  /** Eight bits and an acknowledge. SDA is low before and after. */
  private void send(int value) {
    int before = 0;
    for (int bit = 8; bit >= 0; bit--) {
      int data = ((value << 1) >> bit & 1) * SDA;
      trace.hold(before, 2).hold(data, 4).hold(data | SCL, 4);
      before = data;
    }
  }
}
