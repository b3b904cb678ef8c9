package lcdbits.render;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Displays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassColoursTest {
  @ParameterizedTest
  @CsvSource({"max7221, LED", "mm5451, LED", "74hc595, LED", "mm5452, LCD", "ay0438, LCD"})
  void ledDriversAreDrawnAsLeds(String chain, GlassColours colours) {
    assertThat(GlassColours.of(Displays.of(chain).chain())).isEqualTo(colours);
  }
}
