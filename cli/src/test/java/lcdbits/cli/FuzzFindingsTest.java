package lcdbits.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs with which the fuzzer once crashed the tool. */
class FuzzFindingsTest {
  static Stream<File> findings() {
    return Arrays.stream(new File("src/test/resources/fuzz").listFiles());
  }

  @ParameterizedTest
  @MethodSource("findings")
  void eachGetsOneLineAndStatusOne(File input) throws IOException {
    assertThat(Fuzzer.run(Files.readAllBytes(input.toPath())).failure(1)).hasLineCount(1);
  }
}
