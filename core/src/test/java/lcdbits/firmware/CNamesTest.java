package lcdbits.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CNamesTest {
  @Test
  void anyTextBecomesCapitalsAndDigits() {
    assertThat(
            CNames.unique(
                List.of("12:45 [pm]", "-1.5", " ", "Füße", "*/", "a".repeat(99)), Set.of()))
        .containsExactly("12_45_PM", "MINUS_1_5", "BLANK", "FUSSE", "U002A_U002F", "A".repeat(32));
  }

  @Test
  void aRepeatedOrReservedNameIsNumberedWithoutTakingAnothers() {
    assertThat(CNames.unique(List.of("a", "A", "a 2", "bits"), Set.of("BITS")))
        .containsExactly("A", "A_3", "A_2", "BITS_2");
  }
}
