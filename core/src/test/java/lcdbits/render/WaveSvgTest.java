package lcdbits.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import lcdbits.fixture.Printed;
import lcdbits.fixture.Waveforms;
import lcdbits.signal.Waveform;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class WaveSvgTest {
  private static List<String> texts(Waveform waveform) throws Exception {
    return Printed.elements("text", out -> WaveSvg.write(waveform, out)).stream()
        .map(Element::getTextContent)
        .toList();
  }

  /** For each trace, its height at each instant. */
  private static List<List<Double>> heights(Waveform waveform) throws Exception {
    return Printed.elements("path", out -> WaveSvg.write(waveform, out)).stream()
        .map(path -> path.getAttribute("d"))
        .filter(data -> data.matches("M[^VH]+(V[^VH]+H[^VH]+)+"))
        .map(
            data ->
                Pattern.compile("V([\\d.]+)")
                    .matcher(data)
                    .results()
                    .map(found -> Double.valueOf(found.group(1)))
                    .toList())
        .toList();
  }

  @Test
  void aBusHasItsLinesAndALabelForEachBit() throws Exception {
    List<String> texts = texts(Waveforms.bus("mc145000-6digit", "1"));
    assertThat(texts).contains("clk", "data");
    assertThat(texts)
        .filteredOn(text -> text.matches("[01] FP.*"))
        .hasSize(48)
        .filteredOn(text -> text.startsWith("1"))
        .containsExactly("1 FP12.BP3 digit 1 segment c", "1 FP12.BP2 digit 1 segment b");
  }

  @Test
  void levelsAreDrawnToScaleWithTheHighestOnTopAndNamesStayText() throws Exception {
    Waveform waveform =
        new Waveform(
            List.of("a < b"),
            List.of(0L, 1_000_000L, 2_000_000L, 3_000_000L),
            List.of(
                new Waveform.Trace(
                    "</text>&",
                    "caption",
                    true,
                    List.of(3.0, 1.0, 0.0),
                    List.of(3.0, 0.0, 1.0, 3.0))),
            List.of());
    assertThat(texts(waveform)).contains("a < b", "</text>&", "caption");
    assertThat(heights(waveform)).hasSize(1);
    List<Double> y = heights(waveform).get(0);
    assertThat(y).hasSize(3);
    assertThat(y.get(0)).isLessThan(y.get(1));
    assertThat((y.get(1) - y.get(2)) / (y.get(1) - y.get(0))).isCloseTo(1.0 / 3, within(0.01));
  }
}
