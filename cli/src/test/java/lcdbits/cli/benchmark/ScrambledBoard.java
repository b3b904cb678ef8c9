package lcdbits.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** An HT1621 with four digits on outputs chosen at random, showing a number that wanders. */
final class ScrambledBoard {
  private static final int OUTPUTS = 128;
  private static final int SELECT = 1;
  private static final int CLOCK = 2;
  private static final int DATA = 4;
  private static final List<String> SET_UP =
      List.of("100001010010", "100000000010", "100000000110");
  private static final String WRITE_FROM_ZERO = "101000000";

  private ScrambledBoard() {}

  /** Writes the readings, and returns the select, the clock and the data, at 1 MS/s. */
  static Trace run(String prefix, int updates) throws IOException {
    Random random = new Random(1);
    List<Integer> wiring = new ArrayList<>(IntStream.range(0, OUTPUTS).boxed().toList());
    Collections.shuffle(wiring, random);
    Trace trace = new Trace(1).hold(SELECT | CLOCK, 10_000);
    SET_UP.forEach(command -> send(trace, command));
    List<String> readings = new ArrayList<>();
    int number = 5000;
    while (readings.size() < updates) {
      int reach = random.nextInt(6) == 0 ? 1000 : 9;
      int next = number + random.nextInt(-reach, reach + 1);
      if (next != number && next >= 1000 && next <= 9999) {
        number = next;
        String text = Integer.toString(number);
        readings.add(text);
        send(trace, WRITE_FROM_ZERO + ram(text, wiring));
        trace.hold(SELECT | CLOCK, 100_000);
      }
    }
    Files.write(Path.of(prefix + ".txt"), readings);
    return trace;
  }

  private static String ram(String text, List<Integer> wiring) {
    char[] bits = "0".repeat(OUTPUTS).toCharArray();
    for (int segment = 0; segment < 7 * text.length(); segment++) {
      int shape = I2cBackpack.DIGITS.get(text.charAt(segment / 7) - '0');
      bits[wiring.get(segment)] = Character.forDigit(shape >> (segment % 7) & 1, 2);
    }
    return new String(bits);
  }

  private static void send(Trace trace, String bits) {
    trace.hold(CLOCK, 5);
    for (int i = 0; i < bits.length(); i++) {
      int data = bits.charAt(i) == '1' ? DATA : 0;
      trace.hold(data, 5).hold(data | CLOCK, 5);
    }
    trace.hold(SELECT | CLOCK, 20);
  }
}
