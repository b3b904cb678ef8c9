package lcdbits.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import lcdbits.cli.terminal.Console;
import lcdbits.fixture.Programs;

/** Drives the real command line in process. */
public final class Cli {
  /** What a run printed, and its exit status. */
  public static final class Result {
    public final int status;
    public final byte[] bytes;
    public final String out;
    public final String err;

    Result(int status, byte[] bytes, String err) {
      this.status = status;
      this.bytes = bytes;
      this.out = new String(bytes, UTF_8);
      this.err = err;
    }

    /** The output of a run that must have succeeded. */
    public String ok() {
      assertThat(status).as(err).isZero();
      return out;
    }

    public List<String> lines() {
      return ok().lines().toList();
    }

    /** The lines of a run that must have succeeded with nothing to remark on. */
    public List<String> quietLines() {
      assertThat(err).isEmpty();
      return lines();
    }

    /** The message of a run that must have failed with this status. */
    public String failure(int expected) {
      assertThat(status).as(out + err).isEqualTo(expected);
      assertThat(err).startsWith("lcdbits: ").doesNotContain("\tat ");
      return err;
    }

    /** Pipes this output into another run. */
    public Result pipe(String command, Object... more) {
      ok();
      return feed(bytes, command, more);
    }
  }

  private Cli() {}

  /** Runs a command line that is split at its spaces, with further arguments that are not. */
  public static Result run(String command, Object... more) {
    return feed("", command, more);
  }

  public static Result feed(String input, String command, Object... more) {
    return feed(input.getBytes(UTF_8), command, more);
  }

  public static Result feed(byte[] input, String command, Object... more) {
    return feed(new ByteArrayInputStream(input), command, more);
  }

  public static Result feed(InputStream input, String command, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(console(input, out, err, Map.of()), Programs.words(command, more));
    return new Result(status, out.toByteArray(), err.toString(UTF_8));
  }

  public static Console console(
      InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
    return new Console(in, out, err, environment, "");
  }
}
