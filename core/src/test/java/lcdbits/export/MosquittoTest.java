package lcdbits.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Home Assistant recipe of docs/captures.md, against a broker of its own on loopback. */
class MosquittoTest {
  @Test
  void eachReadingIsOneMessage(@TempDir Path folder) throws Exception {
    Programs.require("mosquitto", "mosquitto_pub", "mosquitto_sub");
    List<String> lines = Decoding.usual().read(Encoding.usual().bits("4.09", "Err", "-1")).jsonl();
    Files.write(folder.resolve("readings"), lines);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.write(
        folder.resolve("conf"), List.of("listener " + port + " 127.0.0.1", "allow_anonymous true"));
    Path log = folder.resolve("log");
    Process broker =
        new ProcessBuilder("mosquitto", "-c", "conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      for (int tries = 0;
          tries < 400 && broker.isAlive() && !Files.readString(log).contains(" running");
          tries++) {
        Thread.sleep(50);
      }
      assertThat(Files.readString(log)).contains(" running");
      String topic = " -h 127.0.0.1 -p " + port + " -q 1 -t lcdbits/charger";
      // The broker keeps messages for a lasting session, so the subscriber need not be running.
      String subscribe = "mosquitto_sub -c -i test -W 20" + topic;
      Programs.run(folder, subscribe + " -E");
      Programs.run(folder, "sh -c", "cat readings | mosquitto_pub" + topic + " -l");
      assertThat(Programs.run(folder, subscribe + " -C 3").lines().toList()).isEqualTo(lines);
    } finally {
      broker.destroyForcibly().waitFor();
    }
  }
}
