package lcdbits.bus.clocked;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check, just inside and just outside its datasheet's limit. Times are in nanoseconds. */
class TimingChecksTest {
  private static List<String> faults(String display, double vdd, String roles, String changes) {
    return Decoding.on(display).vdd(vdd).read(Vcds.ofChanges(roles, changes)).faultNames();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clock-rate   | mc145453 | 3   | 10:clk=1 1260:clk=0 %s:clk=1                  | 2510 | 2509
          clock-rate   | mc145453 | 4.4 | 10:clk=1 1260:clk=0 %s:clk=1                  | 2510 | 2509
          clock-rate   | mc145453 | 5   | 10:clk=1 595:clk=0 %s:clk=1                   | 1186 | 1185
          clock-rate   | mc145000 | 6   | 1:clk=1 100:clk=0 140:clk=1 %s:clk=0          | 180  | 179
          pulse-width  | mc145453 | 10  | 10:clk=1 %s:clk=0                             | 285  | 284
          pulse-width  | mc145000 | 5   | 1:clk=1 100:clk=0 %s:clk=1                    | 165  | 164
          setup        | mc145000 | 3   | 1:clk=1 100:data=1 %s:clk=0                   | 148  | 147
          hold         | mc145453 | 4.5 | 10:clk=1 %s:data=1                            | 140  | 139
          data-on-edge | mc145000 | 5   | 1:clk=1 100:clk=0 %s:data=1                   | 101  | 100
          select-setup | mc141518 | 5   | 10:cs=0 %s:clk=1                              | 110  | 109
          select-hold  | mc141518 | 5   | 10:cs=0 200:clk=1 %s:cs=1                     | 210  | 209
          setup        | h0541    | 5   | 1:clk=1 100:d3=1 %s:clk=0                     | 400  | 399
          hold         | h0541    | 5   | 1:clk=1 500:clk=0 %s:d0=1                     | 650  | 649
          int-race     | h0541    | 5   | 1:clk=1 500:clk=0 %s:int=1                    | 800  | 799
          int-race     | h0541    | 5   | 1:clk=1 500:int=1 %s:clk=0                    | 800  | 799
          """)
  void timingIsCheckedToTheSample(
      String fault, String chain, double vdd, String changes, int inside, int outside) {
    String roles =
        chain.equals("h0541")
            ? "clk d0 d1 d2 d3 int"
            : chain.equals("mc141518") ? "clk data cs id" : "clk data";
    assertThat(faults(chain, vdd, roles, changes.formatted(inside))).isEmpty();
    assertThat(faults(chain, vdd, roles, changes.formatted(outside))).contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load-width   | 74hc595  | 4.5 | load | 1:clk=1 100:load=1 %s:load=0       | 120  | 119
          load-setup   | 74hc595  | 2   | load | 1:clk=1 %s:load=1                  | 95   | 94
          load-width   | ay0438   | 5   | load | 1:clk=1 9:clk=0 100:load=1 %s:load=0 | 275  | 274
          load-width   | max7219  | 5   | cs   | 1:cs=0 9:clk=1 100:cs=1 %s:cs=0    | 150  | 149
          pulse-width  | mm5450   | 5   | x    | 10:clk=1 %s:clk=0                  | 960  | 959
          """)
  void loadsAndSlowChipsHaveTheirOwnLimits(
      String fault,
      String chain,
      double vdd,
      String role,
      String changes,
      int inside,
      int outside) {
    assertThat(faults(chain, vdd, "clk data " + role, changes.formatted(inside))).isEmpty();
    assertThat(faults(chain, vdd, "clk data " + role, changes.formatted(outside)))
        .containsExactly(fault);
  }

  @Test
  void onlyWhatTheSampleRateProvesIsReported() {
    String pulse = "1000:clk=1 2000:clk=0";
    assertThat(
            Decoding.on("mc145453")
                .vdd(3)
                .rate(4e6)
                .read(Vcds.ofChanges("clk data", pulse))
                .faultNames())
        .containsExactly("pulse-width");
    assertThat(
            Decoding.on("mc145453")
                .vdd(3)
                .rate(2e6)
                .read(Vcds.ofChanges("clk data", pulse))
                .faultNames())
        .isEmpty();
  }
}
