package lcdbits.glass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lcdbits.chip.OutputNames;
import lcdbits.display.Display;
import lcdbits.fixture.Displays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnlitMarkTest {
  private static Display clock(String mark) {
    StringBuilder toml = new StringBuilder("chain = '5x74hc595'\n");
    for (int chip = 1; chip <= 4; chip++) {
      toml.append("[[cell]]\nkind = '7seg'\n");
      OutputNames names = new OutputNames(Displays.of("5x74hc595").chain());
      for (int part = 0; part < 7; part++) {
        toml.append("abcdefg".charAt(part) + " = '" + names.name(8 * chip + part) + "'\n");
      }
      if (chip == 2) {
        toml.append("[[cell]]\nkind = 'mark'\nat = '" + names.name(0) + "'\n" + mark + "\n");
      }
    }
    return Displays.parse(toml.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "'', RIGHT, 1234, 1234",
    "'', RIGHT, 12:34, 12:34",
    "'', LEFT, ' 9:05', ' 9:05'",
    "'', RIGHT, -42, ' -42'",
    "'', RIGHT, '1 23', '1 23'",
    "'', CENTER, 123, '123 '",
    "' ', RIGHT, 1234, '12 34'",
    "_, RIGHT, 1234, 12_34",
    "_, RIGHT, 12_34, 12_34"
  })
  void aDarkMarkReadsAsItsFileSays(String unlit, Align align, String typed, String read) {
    Display display = clock("char = ':'\nunlit = '" + unlit + "'");
    assertThat(display.read(new Typesetter(display.grid(), align).set(typed)).text())
        .isEqualTo(read);
  }

  @ParameterizedTest
  @CsvSource({":, :", ":, ab", ":, .", "., ' '"})
  void whatCouldBeMisreadIsRefused(String lit, String unlit) {
    assertThatThrownBy(() -> clock("char = '" + lit + "'\nunlit = '" + unlit + "'"))
        .hasMessageContaining("'unlit' must be");
  }
}
