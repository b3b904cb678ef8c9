package lcdbits.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static lcdbits.cli.Cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lcdbits.cli.terminal.ExitStatus;
import lcdbits.fixture.Archives;

/**
 * Jazzer's target (see scripts/fuzz). The first byte chooses what the rest is fed to, unless the
 * system property {@code fuzz.target} names one of the {@link ReaderTargets}. Any exception is a
 * finding, as is a crash that is reported as if it were a mistake in the input.
 */
public final class Fuzzer {
  private static final List<String> COMMANDS =
      List.of(
          "decode",
          "inspect",
          "decode -f hex --pin clk=0 --pin data=1 --deglitch 1ns",
          "decode -d mc141518-240x64",
          "decode -d h0541-11char",
          "decode --chain 2xmc145453 --rate 1MHz");
  private static final int ARCHIVE = 6;
  private static final int FOLDER = 7;
  private static final int DISPLAY = 8;
  private static final int FONT = 9;
  private static final int IMAGE = 10;

  private Fuzzer() {}

  /** Loads the classes, which on a busy machine takes long enough to pass for a hang. */
  public static void fuzzerInitialize() throws IOException {
    fuzzerTestOneInput(new byte[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String target = System.getProperty("fuzz.target", "general");
    if (target.equals("general")) {
      check(run(input));
    } else {
      ReaderTargets.run(target, input).forEach(Fuzzer::check);
    }
  }

  static void check(Cli.Result result) {
    if (result.status > ExitStatus.BAD_USAGE
        || result.err.contains("out of memory; the input")
        || result.err.endsWith("input: null\n")) {
      throw new AssertionError(result.err);
    }
  }

  static Cli.Result run(byte[] input) throws IOException {
    int kind = input.length == 0 ? 0 : (input[0] & 0xFF) % (IMAGE + 1);
    byte[] data = Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
    if (kind < COMMANDS.size()) {
      return Cli.feed(data, COMMANDS.get(kind));
    } else if (kind == ARCHIVE) {
      return Cli.feed(Archives.zip(new String(data, ISO_8859_1).split("@@", -1)), "decode");
    } else if (kind == IMAGE) {
      return Cli.feed(data, "encode -d h0541-4char --fit --image -");
    }
    Path file = Files.write(Files.createTempFile("fuzz", null), data);
    try {
      return switch (kind) {
        case FOLDER -> Cli.run("inspect", file, file);
        case DISPLAY -> Cli.run("simulate --text 1 -d", file);
        case FONT -> Cli.run("encode -d mc145000-5x7 A --font", file);
        default -> throw new AssertionError(kind);
      };
    } finally {
      Files.delete(file);
    }
  }
}
