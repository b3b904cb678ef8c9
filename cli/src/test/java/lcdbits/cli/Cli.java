package lcdbits.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdbits.cli.terminal.Console;

/** Drives the real command line in process. */
final class Cli {
  /** What a run printed, and its exit status. */
  static final class Result {
    final int status;
    final byte[] bytes;
    final String out;
    final String err;

    Result(int status, byte[] bytes, String err) {
      this.status = status;
      this.bytes = bytes;
      this.out = new String(bytes, UTF_8);
      this.err = err;
    }

    /** The output of a run that must have succeeded. */
    String ok() {
      assertThat(status).as(err).isZero();
      return out;
    }

    List<String> lines() {
      return ok().lines().toList();
    }

    /** The lines of a run that must have succeeded with nothing to remark on. */
    List<String> quietLines() {
      assertThat(err).isEmpty();
      return lines();
    }

    /** The message of a run that must have failed with this status. */
    String failure(int expected) {
      assertThat(status).as(out + err).isEqualTo(expected);
      assertThat(err).startsWith("lcdbits: ").doesNotContain("\tat ");
      return err;
    }

    /** Pipes this output into another run. */
    Result pipe(String command, Object... more) {
      ok();
      return feed(bytes, command, more);
    }
  }

  private Cli() {}

  /** Runs a command line that is split at its spaces, with further arguments that are not. */
  static Result run(String command, Object... more) {
    return feed("", command, more);
  }

  static Result feed(String input, String command, Object... more) {
    return feed(input.getBytes(UTF_8), command, more);
  }

  static Result feed(byte[] input, String command, Object... more) {
    return feed(new ByteArrayInputStream(input), command, more);
  }

  static Result feed(InputStream input, String command, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(console(input, out, err, Map.of()), arguments(command, more));
    return new Result(status, out.toByteArray(), err.toString(UTF_8));
  }

  static Console console(
      InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
    return new Console(in, out, err, environment, "");
  }

  static String[] arguments(String command, Object... more) {
    return Stream.concat(
            Arrays.stream(command.split(" +")), Arrays.stream(more).map(String::valueOf))
        .toArray(String[]::new);
  }

  /** A file of the test resources. */
  static Path sample(String name) {
    return Path.of("src/test/resources", name);
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
