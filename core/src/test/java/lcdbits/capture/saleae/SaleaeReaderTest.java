package lcdbits.capture.saleae;

import static lcdbits.fixture.Samples.METER;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;

class SaleaeReaderTest {
  @Test
  void aLogic2ExportIsItsFolderOrItsFiles() {
    Path folder = Samples.path("meter-logic2-bin");
    assertThat(Decoding.on("mc145000-20digit").read(folder).texts()).isEqualTo(METER);
    assertThat(
            Decoding.on("mc145000-20digit")
                .read(List.of(folder.resolve("digital_1.bin"), folder.resolve("digital_0.bin")))
                .texts())
        .isEqualTo(METER);
    assertThat(Decoding.on("mc145000-20digit").read(folder.resolve("digital_0.bin")).badInput())
        .contains("its folder");
  }
}
