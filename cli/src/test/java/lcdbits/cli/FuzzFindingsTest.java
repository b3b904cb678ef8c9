package lcdbits.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Inputs with which the fuzzer once crashed the tool. A reader's target begins the names of its
 * own.
 */
class FuzzFindingsTest {
  static Stream<File> findings() {
    return Arrays.stream(new File("src/test/resources/fuzz").listFiles());
  }

  @ParameterizedTest
  @MethodSource("findings")
  void noneCrashesItAgain(File input) throws IOException {
    byte[] bytes = Files.readAllBytes(input.toPath());
    String target = input.getName().replaceFirst("-.*", "");
    if (ReaderTargets.NAMES.contains(target)) {
      ReaderTargets.run(target, bytes).forEach(Fuzzer::check);
    } else {
      assertThat(Fuzzer.run(bytes).failure(1)).hasLineCount(1);
    }
  }
}
