package lcdbits.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcdbits.fixture.Archives;

/** The fuzzer's targets that give a whole input to one reader, by their names for scripts/fuzz. */
final class ReaderTargets {
  static final List<String> NAMES =
      List.of("sal", "saleae", "kvdat", "vcd", "table", "i2c", "printed");

  private ReaderTargets() {}

  /** The results of each command that a target runs. */
  static List<Cli.Result> run(String target, byte[] input) throws IOException {
    return switch (target) {
      case "sal" -> decodeAndInspect(session(input), "sal");
      case "saleae" -> export(input);
      case "kvdat", "vcd" -> decodeAndInspect(input, target);
      case "table" -> decodeAndInspect(input, "csv");
      case "i2c" ->
          Stream.of(
                  "decode -d ht16k33-4digit --from i2c --rate 1MHz",
                  "decode -d ht16k33-4digit --from csv",
                  "decode --chain 2xpcf8576",
                  "decode -d tm1637-4digit",
                  "inspect")
              .map(command -> Cli.feed(input, command))
              .toList();
      case "printed" ->
          Stream.of("", " --radix 2", " --radix 10", " --radix 16")
              .map(radix -> Cli.feed(input, "decode --from text" + radix))
              .toList();
      default -> throw new IllegalArgumentException(target + " is none of " + NAMES);
    };
  }

  private static List<Cli.Result> decodeAndInspect(byte[] input, String format) {
    return List.of(
        Cli.feed(input, "decode --from " + format), Cli.feed(input, "inspect --from " + format));
  }

  /** The input is a zip, or else names and contents with "@@" between them. */
  private static byte[] session(byte[] input) throws IOException {
    String text = new String(input, ISO_8859_1);
    return text.startsWith("PK") ? input : Archives.zip(text.split("@@", -1));
  }

  /** The input is the files of two channels, with "@@" between them. */
  private static List<Cli.Result> export(byte[] input) throws IOException {
    String[] parts = new String(input, ISO_8859_1).split("@@", 2);
    Path first = Files.writeString(Files.createTempFile("fuzz", null), parts[0], ISO_8859_1);
    Path second =
        Files.writeString(Files.createTempFile("fuzz", null), parts[parts.length - 1], ISO_8859_1);
    try {
      return List.of(Cli.run("decode", first, second), Cli.run("inspect", first, second));
    } finally {
      Files.delete(first);
      Files.delete(second);
    }
  }
}
