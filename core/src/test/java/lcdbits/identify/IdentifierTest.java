package lcdbits.identify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdbits.Lcd;
import lcdbits.fixture.Controller;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdentifierTest {
  private static final int[] SHAPES = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
  private static final long MILLISECOND = 1_000_000;

  private final List<String> notes = new ArrayList<>();

  private List<String> read(String vcd, Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("unknown.vcd"), Vcds.nameless(vcd));
    List<String> texts = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      Lcd.identify(file, notes::add)
          .read(in, shown -> texts.add(String.valueOf(shown.text()).strip()), note -> {});
    }
    return texts;
  }

  private static List<String> numbers() {
    Random random = new Random(1);
    return IntStream.range(0, 140)
        .mapToObj(step -> Integer.toString(3 + step * 7 + random.nextInt(6)))
        .toList();
  }

  /** A digit's segments as bits, in an order of the board's own. */
  private static String segments(char shown) {
    int shape = shown == ' ' ? 0 : SHAPES[shown - '0'];
    return IntStream.of(3, 0, 7, 6, 1, 5, 2, 4)
        .mapToObj(part -> Integer.toString(shape >> part & 1))
        .collect(joining());
  }

  @Test
  void aRegisterOfUnknownLengthAndWiringIsRead(@TempDir Path folder) throws IOException {
    Controller pins = new Controller("data clk load").rest(100 * MILLISECOND);
    for (String number : numbers()) {
      String text = "%3s".formatted(number);
      pins.send(
              segments(text.charAt(1))
                  + "000"
                  + segments(text.charAt(2))
                  + segments(text.charAt(0)))
          .pulse("load")
          .rest(50 * MILLISECOND);
    }
    assertThat(read(pins.vcd(), folder)).isEqualTo(numbers());
    assertThat(notes.toString()).contains("3 digits on a shift register of 27 bits");
  }

  @Test
  void aScannedDisplayIsRead(@TempDir Path folder) throws IOException {
    Controller pins = new Controller("clk data load").clocking(1000, true).rest(100 * MILLISECOND);
    for (String number : numbers()) {
      for (int step = 0; step < 12; step++) {
        pins.send(
                "11111111".substring(step % 3 + 1)
                    + "0"
                    + "1".repeat(step % 3)
                    + segments("%3s".formatted(number).charAt(step % 3)))
            .pulse("load")
            .rest(2 * MILLISECOND);
      }
    }
    assertThat(read(pins.vcd(), folder)).isEqualTo(numbers());
    assertThat(notes.toString()).contains("scanned");
  }

  @Test
  void aKnownModuleNeedsOnlyAFewReadings(@TempDir Path folder) throws IOException {
    assertThat(read(Encoding.on("tm1650-4digit").vcd("23.45", "6790"), folder))
        .containsExactly("23.45", "6790");
    assertThat(notes.toString()).contains("-d tm1650-4digit");
  }

  @Test
  void aByteCounterIsNoDisplay(@TempDir Path folder) {
    Controller pins = new Controller("clk data cs").rest(100 * MILLISECOND);
    IntStream.range(0, 300)
        .forEach(
            count ->
                pins.transfer(Integer.toBinaryString(0x100 | count % 256).substring(1))
                    .rest(20 * MILLISECOND));
    assertThatThrownBy(() -> read(pins.vcd(), folder))
        .hasMessageContaining("no display is recognised");
  }

  @Test
  void aLongModuleIsNotTakenForOneDigitThatChangesFast(@TempDir Path folder) throws IOException {
    assertThat(read(Encoding.on("mc145000-20digit").vcd("12345678901234567890", "-273.15"), folder))
        .containsExactly("12345678901234567890", "-273.15");
  }
}
