package lcdbits.export;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
  @Test
  void aReadingHasTheTimeOfItsLastEdge() {
    assertThat(Decoding.on("mc145000-20digit").read(Samples.path("meter.vcd")).csv())
        .startsWith("time,text,icons")
        .endsWith("0.01332,8.8.8.8.,");
    assertThat(Decoding.usual().read("06").jsonl())
        .containsExactly(
            "{\"time\":null,\"text\":\"    "
                + " 1\",\"icons\":[],\"lit\":[\"FP12.BP2\",\"FP12.BP3\"],\"value\":1}");
  }

  @Test
  void hexKeepsTheBitsAfterTheLastByte() {
    assertThat(Decoding.usual().raw().read("00000110101").hex()).containsExactly("06 0b101");
    assertThat(Decoding.usual().raw().read("06 0b101").bits()).containsExactly("00000110101");
  }

  @ParameterizedTest
  @CsvSource({"=1, ',''=1,'", "-1-1, ',''-1-1,'", "-1.5, ',-1.5,'"})
  void aReadingIsNoSpreadsheetFormula(String text, String row) {
    assertThat(Decoding.usual().read(Encoding.usual().bits(text)).csv()).endsWith(row);
  }
}
