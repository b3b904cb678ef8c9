package lcdbits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static lcdbits.fixture.Samples.METER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Samples;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's public interface. Expected bits are from the datasheets. */
class LcdTest {
  private static final Lcd SIX = Lcd.builtIn("mc145000-6digit");
  private final List<String> readings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private void decode(Lcd lcd, String capture) {
    lcd.decode(new ByteArrayInputStream(capture.getBytes(UTF_8)), readings::add, notes::add);
  }

  @Test
  void aTextIsABurstOfBitsOrBytes() {
    assertThat(SIX.init()).isEmpty();
    assertThat(SIX.encode("123456")).hasSize(1);
    assertThat(SIX.encode("123456").get(0).bytes()).asHexString().isEqualTo("06E3A736B5F5");
    assertThat(SIX.encode("1").get(0).bits()).isEqualTo("0".repeat(40) + "00000110");
  }

  @Test
  void aStartBitChipNeedsZerosFirstAndOnlyItsBytesArePadded() {
    Lcd lcd = Lcd.builtIn("mc145453-4.5digit");
    assertThat(lcd.init()).extracting(Lcd.Burst::bits).containsExactly("0".repeat(36));
    Lcd.Burst blank = lcd.encode("").get(0);
    assertThat(blank.bits()).isEqualTo("1" + "0".repeat(35));
    assertThat(blank.bytes()).asHexString().isEqualTo("0800000000");
  }

  @Test
  void burstsAreTaggedAndEveryUpdateIsWhole() {
    Lcd panel = Lcd.builtIn("mc141518-240x64");
    for (int time = 0; time < 2; time++) {
      assertThat(panel.encode("A"))
          .hasSize(2 * 64)
          .extracting(Lcd.Burst::tag)
          .startsWith("data", "cmd")
          .containsOnly("data", "cmd");
    }
  }

  @Test
  void aBurstsBytesAreTheCallersOwn() {
    Lcd.Burst burst = SIX.encode("1").get(0);
    burst.bytes()[5] = 0;
    assertThat(burst.bytes()).endsWith(0x06);
  }

  @Test
  void aDisplayFileIsLoaded() {
    Lcd clock = Lcd.load(Samples.path("clock.toml"));
    String bits = clock.encode("12:45 [pm]").get(0).bits();
    assertThat(bits).isEqualTo("111101101101100010000010110110100100");
    decode(clock, bits);
    assertThat(readings).containsExactly("12:45 [pm]");
  }

  @Test
  void badNamesFilesAndTextsAreIllegalArguments(@TempDir Path folder) throws IOException {
    Path bad = Samples.write(folder, "bad.toml", "chain = 'mc145453'\nglas = '7seg:1'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lcd.builtIn("nope"))
        .withMessageContaining("unknown display");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lcd.load(folder.resolve("none.toml")))
        .withMessageContaining("no such file");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lcd.load(bad))
        .withMessageContaining("bad.toml:2: ");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SIX.encode("1234567"))
        .withMessageContaining("too long");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SIX.encode("☃"))
        .withMessageContaining("U+2603");
  }

  @ParameterizedTest
  @ValueSource(strings = {"meter.sr", "meter.vcd", "meter.vcd.gz", "meter-logic2.csv", "meter.c"})
  void aCaptureIsReadAndItsStreamLeftOpen(String name) throws IOException {
    try (InputStream in = Files.newInputStream(Samples.path(name))) {
      Lcd.builtIn("mc145000-20digit").decode(in, readings::add, notes::add);
      assertThat(readings).isEqualTo(METER);
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @Test
  void aReadingHasItsTimeTextIconsAndNumbers(@TempDir Path folder) throws IOException {
    List<Lcd.Shown> shown = new ArrayList<>();
    try (InputStream in = Files.newInputStream(Samples.path("meter.vcd"))) {
      Lcd.builtIn("mc145000-20digit").read(in, shown::add, notes::add);
    }
    assertThat(shown.get(1).value()).contains(new BigDecimal("-273.15"));
    assertThat(shown.get(2).time()).hasValue(0.01332);

    String toml = Samples.text("clock.toml") + "[fields]\nminutes = '4-5'";
    Lcd clock = Lcd.load(Samples.write(folder, "clock.toml", toml));
    byte[] bits = clock.encode("12:45 [pm]").get(0).bits().getBytes(UTF_8);
    clock.read(new ByteArrayInputStream(bits), shown::add, notes::add);
    Lcd.Shown last = shown.get(3);
    assertThat(last.time()).isEmpty();
    assertThat(last.text()).isEqualTo("12:45");
    assertThat(last.icons()).containsExactly("pm");
    assertThat(last.fields()).isEqualTo(Map.of("minutes", Optional.of(new BigDecimal("45"))));
  }

  @Test
  void onlyNewPicturesAreGiven() {
    decode(SIX, Encoding.usual().hex("1", "1", "2", "1"));
    assertThat(readings).containsExactly("1", "2", "1");
    assertThat(notes).isEmpty();
  }

  @Test
  void guessesAndThenFaultsAreNotes() {
    decode(SIX, Vcds.nameless(Encoding.usual().clock("20MHz").vcd("123456")));
    assertThat(readings).containsExactly("123456");
    assertThat(notes.get(0)).contains("guessed", "clk=p");
    assertThat(notes).anyMatch(note -> note.startsWith("fault clock-rate: "));
  }

  @Test
  void damageIsThrownAfterTheReadingsAndFaultsBeforeItAndLeavesTheStreamOpen() throws IOException {
    String vcd = Encoding.usual().clock("20MHz").vcd("1", "2") + "#1x\n#2\n";
    try (InputStream in = new BufferedInputStream(new ByteArrayInputStream(vcd.getBytes(UTF_8)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> SIX.decode(in, readings::add, notes::add))
          .withMessageContaining("'#1x'");
      assertThat(in.read()).isEqualTo(-1);
    }
    assertThat(readings).startsWith("1");
    assertThat(notes).anyMatch(note -> note.startsWith("fault clock-rate: "));
  }

  @Test
  void anEmptyOrFailingStreamIsAnIllegalArgument() throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decode(SIX, ""))
        .withMessageStartingWith("capture");
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SIX.decode(closed, readings::add, notes::add))
        .withMessageContaining("closed");
  }

  @Test
  void whatAConsumerThrowsReachesTheCaller() {
    RuntimeException stop = new IllegalStateException("stop");
    assertThatThrownBy(
            () ->
                SIX.decode(
                    new ByteArrayInputStream("06".getBytes(UTF_8)),
                    reading -> {
                      throw stop;
                    },
                    notes::add))
        .isSameAs(stop);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc145000-6digit", "ht1621-6digit", "mc141518-240x64"})
  void threadsMayShareADisplay(String name) throws Exception {
    Lcd lcd = Lcd.builtIn(name);
    boolean tagged = name.startsWith("mc141518");
    List<Callable<List<String>>> jobs =
        IntStream.range(0, 64)
            .<Callable<List<String>>>mapToObj(
                number ->
                    () -> {
                      String stream =
                          Stream.concat(
                                  lcd.init().stream(),
                                  lcd.encode(Integer.toString(number)).stream())
                              .map(
                                  burst -> (tagged ? burst.tag() + "+ " : "") + burst.bits() + "\n")
                              .collect(joining());
                      List<String> read = new ArrayList<>();
                      lcd.decode(
                          new ByteArrayInputStream(stream.getBytes(UTF_8)), read::add, note -> {});
                      return read;
                    })
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<List<String>>> results = threads.invokeAll(jobs);
      for (int number = 0; number < results.size(); number++) {
        assertThat(results.get(number).get()).containsExactly(Integer.toString(number));
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
