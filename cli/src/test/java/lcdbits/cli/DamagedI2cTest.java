package lcdbits.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedI2cTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1-2 i2c-1: Start\n2-3 i2c-1: Address write: 70\n3-4 i2c-1: Data write: 00\ni2c-1: NACK\n",
"""
Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
0.1,0,0xE0,0x00,Write,ACK
0.2,0,0xE0,0x06,Write,ACK
""",
"""
name,type,start_time,duration,ack,address,read,data
A,address,0.1,0.1,true,112,false,
A,data,0.2,0.1,true,,,6
"""
      })
  void noDamageCrashesAReader(String text) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 25; i++) {
      StringBuilder damaged = new StringBuilder(text);
      int at = text.length() - 1 - random.nextInt(50);
      damaged.replace(
          at, at + random.nextInt(3), List.of("", ",", "\n", "-", "9", "\"").get(i % 6));
      ReaderTargets.run("i2c", damaged.toString().getBytes(UTF_8)).forEach(Fuzzer::check);
    }
  }
}
