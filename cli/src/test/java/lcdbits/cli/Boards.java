package lcdbits.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdbits.chip.Chain;
import lcdbits.chip.OutputNames;
import lcdbits.display.DisplaySpec;
import lcdbits.text.Place;

/** Random boards and texts for the property tests. */
final class Boards {
  static final List<String> SEGMENTS = List.of("a", "b", "c", "d", "e", "f", "g", "dp");

  private Boards() {}

  /** A random chain of some family of segment drivers. */
  static String chain(Random random) {
    return switch (random.nextInt(7)) {
      case 1 -> (1 + random.nextInt(2)) + "xmm545" + random.nextInt(4);
      case 2 -> (4 + random.nextInt(4)) + "x74hc595";
      case 3 -> (1 + random.nextInt(3)) + "xay0438";
      case 4 -> "ht1621";
      case 5 -> (1 + random.nextInt(3)) + "xmax7219";
      case 0 ->
          "mc145000"
              + random
                  .ints(random.nextInt(4), 0, 2)
                  .mapToObj(n -> ",mc14500" + n)
                  .collect(joining());
      default -> (1 + random.nextInt(3)) + "xmc145453";
    };
  }

  /** The names of a chain's outputs, shuffled. */
  static List<String> outputs(String list, Random random) {
    Chain chain = new DisplaySpec(list, Place.COMMAND_LINE).build().chain();
    List<String> names =
        new ArrayList<>(
            IntStream.range(0, chain.outputs()).mapToObj(new OutputNames(chain)::name).toList());
    Collections.shuffle(names, random);
    return names;
  }

  /** A display file whose digits take the outputs in the order given. */
  static String toml(String chain, List<String> outputs, int digits) {
    StringBuilder toml = new StringBuilder("format = 1\nchain = \"" + chain + "\"\n");
    Iterator<String> next = outputs.iterator();
    for (int digit = 0; digit < digits; digit++) {
      toml.append("[[cell]]\nkind = \"7seg\"\n");
      SEGMENTS.forEach(segment -> toml.append(segment + " = \"" + next.next() + "\"\n"));
    }
    return toml.toString();
  }

  /** Up to some characters of an alphabet, each perhaps with a point. */
  static String text(Random random, String alphabet, int most, boolean points) {
    return random
        .ints(1 + random.nextInt(most), 0, alphabet.length())
        .mapToObj(i -> alphabet.charAt(i) + (points && random.nextInt(4) == 0 ? "." : ""))
        .collect(joining());
  }

  /** A file that is deleted when the tests end. */
  static Path file(String text) throws IOException {
    Path file = Files.createTempFile("lcdbits-test", ".toml");
    file.toFile().deleteOnExit();
    return Files.writeString(file, text);
  }
}
