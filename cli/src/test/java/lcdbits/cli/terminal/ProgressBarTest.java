package lcdbits.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import lcdbits.capture.Source;
import lcdbits.text.Printer;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void aProgressBarLeavesItsLineClean() throws Exception {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    ProgressBar bar = new ProgressBar(new Printer(terminal));
    try (Source source = Source.of(Path.of("pom.xml"), note -> {})) {
      bar.start(source);
      for (int wait = 0; terminal.size() == 0 && wait < 400; wait++) {
        Thread.sleep(50);
      }
      bar.stop();
    }
    assertThat(terminal.toString(UTF_8)).matches("(\r\\[ +] 0%)+\r +\r");
  }
}
