package lcdbits.cli;

import static java.util.stream.Collectors.joining;
import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnTest {
  private static final String LEARN = "learn --chain mc145453 --glass 7seg:3";

  @TempDir Path folder;

  private static List<String> labels() throws IOException {
    return new ArrayList<>(Files.readAllLines(Cli.sample("scrambled.labels")));
  }

  private Cli.Result learn(List<String> labels) throws IOException {
    return run(
        LEARN + " --labels",
        Files.write(folder.resolve("labels"), labels),
        Cli.sample("scrambled.vcd"),
        "-o",
        folder.resolve("board.toml"));
  }

  private static List<String> wires(String toml) {
    return toml.lines().filter(line -> line.matches("([a-g]|dp) = \"[^?]*\"")).toList();
  }

  @Test
  void aSeparateModelsBoardIsLearntThoughSomeCellsWereNotNoted() throws IOException {
    List<String> labels = labels();
    labels.set(1, "8?4");
    labels.add(3, "");
    learn(labels).ok();
    assertThat(
            run("decode -d", folder.resolve("board.toml"), Cli.sample("scrambled-more.vcd"))
                .lines())
        .containsExactly("407", "6.28", "-1");
  }

  @Test
  void anyWrongLabelIsNamedAndNothingIsWritten() throws IOException {
    for (int line = 1; line <= labels().size(); line++) {
      List<String> labels = labels();
      labels.set(line - 1, "111");
      assertThat(learn(labels).failure(1)).contains("labels:" + line + ": '111'");
      assertThat(folder.resolve("board.toml")).doesNotExist();
    }
  }

  @Test
  void aWrongLabelDoesNotPassForTwoSegmentsOnOneOutput() throws IOException {
    Cli.Result digits = run("encode --chain 74hc595 0 1 2 3 4 5 6 7 8 9");
    assertThat(
            digits
                .pipe(
                    "learn --chain 74hc595 --labels",
                    Boards.file("0123456189".replace("", "\n").strip()))
                .failure(1))
        .contains(":8: '1' contradicts");
  }

  @Test
  void aMissingLabelIsExplained() throws IOException {
    List<String> labels = labels();
    labels.remove(11);
    assertThat(learn(labels).failure(1)).contains("19 labels", "20 new pictures", "line 12");
    for (int count = 1; count < 20; count++) {
      assertThat(learn(labels().subList(0, count)).failure(1)).contains("as far as both go");
    }
  }

  @Test
  void whatIsOpenIsListedAndTheAdviceSettlesIt() {
    String pairs = "learn --chain 74hc595 --pair 1 06 --pair 7 07 --pair 4 66 --pair 0 3F";
    Cli.Result first = run(pairs);
    assertThat(wires(first.ok())).containsExactly("a = \"OUT1\"", "f = \"OUT6\"", "g = \"OUT7\"");
    assertThat(first.out).contains("b = [\"OUT2\", \"OUT3\"]", "dp = \"?\"  # never lit");
    String advised = first.err.replaceFirst("(?s).*capture '(.*?)'.*", "$1");
    Cli.Result second =
        run(pairs + " --pair", advised, run("encode --chain 74hc595", advised).ok().strip());
    assertThat(wires(second.ok()).size()).isGreaterThanOrEqualTo(6);
  }

  @Test
  void aClocksHalfDigitColonAndIconsAreFound() throws IOException {
    Random random = new Random(3);
    List<String> times =
        Stream.generate(
                () ->
                    "%d:%d%d%s%s"
                        .formatted(
                            1 + random.nextInt(12),
                            random.nextInt(10),
                            random.nextInt(10),
                            random.nextBoolean() ? " [pm]" : "",
                            random.nextBoolean() ? " [alarm]" : ""))
            .limit(60)
            .distinct()
            .toList();
    Cli.Result stream = run("encode -d " + Cli.sample("clock.toml"), times.toArray());
    String toml =
        stream
            .pipe(
                "learn --chain mc145453 --glass 7seg:4 --labels",
                Files.write(folder.resolve("labels"), times))
            .ok();
    assertThat(toml)
        .contains(
            "b = \"OUT33\"\nc = \"OUT33\"", "at = \"OUT16\"", "pm = \"OUT30\"\nalarm = \"OUT31\"");
    assertThat(stream.pipe("decode -d", Boards.file(toml)).lines()).isEqualTo(times);
  }

  /** The board has other sixes, sevens and nines, and a bit that changes even between readings. */
  @Property(tries = 40, seed = "9")
  void randomWiringsAreLearntBackExactly(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String chain = Boards.chain(random);
    List<String> outputs = Boards.outputs(chain, random);
    int digits = 1 + random.nextInt((outputs.size() - 1) / 8);
    String toml = Boards.toml(chain, outputs, digits);
    boolean low = random.nextBoolean();
    Path board = Boards.file(toml + "[icons]\nnoise = \"" + outputs.get(outputs.size() - 1) + "\"");
    String seven = random.nextBoolean() ? "7" : "{abcf}";
    List<String> labels = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    while (labels.size() < 80) {
      String label =
          random
              .ints(digits, 0, 10)
              .mapToObj(digit -> digit + (random.nextInt(3) == 0 ? "." : ""))
              .collect(joining());
      if (labels.isEmpty() || !label.equals(labels.get(labels.size() - 1))) {
        labels.add(label);
        for (int refresh = random.nextInt(3); refresh >= 0; refresh--) {
          shown.add(
              label.replace("6", "{cdefg}").replace("9", "{abcfg}").replace("7", seven)
                  + (random.nextBoolean() ? " [noise]" : ""));
        }
      }
    }
    byte[] stream =
        run("encode -d " + board + (low ? " --option active=low" : ""), shown.toArray()).bytes;
    String learnt =
        feed(
                stream,
                "learn --chain " + chain + " --glass 7seg:" + digits + " --labels",
                Boards.file(String.join("\n", labels)))
            .ok();
    assertThat(wires(learnt)).isEqualTo(wires(toml));
    assertThat(learnt.contains("active = \"low\"")).isEqualTo(low);
  }

  @Property(tries = 100, seed = "10")
  void fewReadingsNeverGiveAWrongWireOrAWrongReading(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String toml = Boards.toml("mc145000", Boards.outputs("mc145000", random), 3);
    String encode = "encode -d " + Boards.file(toml);
    List<String> labels =
        Stream.generate(() -> Boards.text(random, "0123456789", 3, true))
            .limit(1 + random.nextInt(14))
            .distinct()
            .toList();
    Cli.Result learnt =
        run(encode, labels.toArray())
            .pipe(
                "learn --chain mc145000 --glass 7seg:3 --labels",
                Boards.file(String.join("\n", labels)));
    if (learnt.status != 0) {
      assertThat(learnt.failure(1)).contains("settle nothing", "found 0 of 24");
      return;
    }
    assertThat(wires(toml)).containsAll(wires(learnt.out));
    assertThat(learnt.out).doesNotContain("active");
    for (String text :
        Stream.generate(() -> Boards.text(random, "0123456789", 3, true)).limit(5).toList()) {
      String read = run(encode, text).pipe("decode -d", Boards.file(learnt.out)).ok().strip();
      if (read.contains("?")) {
        assertThat("%3s".formatted(text.replace(".", "")))
            .matches("%3s".formatted(read.replace(".", "")).replace('?', '.'));
      } else {
        assertThat(read).isEqualTo(text);
      }
    }
  }

  @Test
  void whatIsOpenReadsAsItselfWhileItsOutputsAgreeAndElseAsAQuestionMark() throws IOException {
    Path board =
        Boards.file(
            run("learn --chain 74hc595 --pair 1 06 --pair 7 07 --pair 4 66 --pair 0 3F").ok());
    assertThat(feed("06\n3F\n7F\n5B\n86", "decode -d", board).lines())
        .containsExactly("1", "0", "8", "?", "?");
    assertThat(run("encode 1 -d", board).failure(1)).contains("lacks the segments");
  }
}
