package lcdbits.capture.vcd;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoding;
import org.junit.jupiter.api.Test;

class VcdReaderTest {
  @Test
  void aSimulatorsVcdHasScopesVectorsAndUnknowns() {
    String vcd =
        """
        $timescale 100 fs $end $scope module tb $end $var wire 1 long!id clk $end
        $var reg 4 % bus [4:1] $end $var real 64 r volts $end
        $scope module dut $end $var wire 1 $ clk $end $upscope $end $upscope $end $enddefinitions $end
        $dumpvars xlong!id bx % z$ $end #10000000 1long!id b10 % r1.5 r #20000000 0long!id
        $comment #5 1$ $end #30000000 1long!id b1 % #40000000 0long!id
        """
            .replace("\n", "\r\n");
    assertThat(Decoding.usual().pin("clk", "tb.clk").pin("data", "bus[2]").raw().read(vcd).bits())
        .containsExactly("10");
    assertThat(Decoding.usual().pin("clk", "clk").read(vcd).badInput())
        .contains("'tb.clk', 'tb.dut.clk'");
  }
}
