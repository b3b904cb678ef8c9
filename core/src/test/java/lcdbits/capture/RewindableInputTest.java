package lcdbits.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RewindableInputTest {
  @Test
  void theSecondReaderGetsEverythingWhereverTheFirstStopped() throws IOException {
    byte[] bytes = new byte[300_000];
    new Random(1).nextBytes(bytes);
    try (Source source = Source.of("pipe", new ByteArrayInputStream(bytes), note -> {})) {
      RewindableInput input = new RewindableInput(source);
      assertThat(input.first().readNBytes(100_000)).isEqualTo(Arrays.copyOf(bytes, 100_000));
      assertThat(input.second().readAllBytes()).isEqualTo(bytes);
    }
  }
}
