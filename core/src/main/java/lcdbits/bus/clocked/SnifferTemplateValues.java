package lcdbits.bus.clocked;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lcdbits.bus.SnifferBus;
import lcdbits.signal.Line;

/**
 * The values for sniff.h. With one port, its interrupt packs the bits; with more, it queues edges.
 */
final class SnifferTemplateValues {
  private SnifferTemplateValues() {}

  static SnifferBus of(ClockedBus bus) {
    Port first = bus.ports().get(0);
    List<Line> pins =
        Stream.concat(bus.drivenLines().stream(), Stream.of(first.select())).distinct().toList();
    List<Map<String, Object>> ports = new ArrayList<>();
    for (Port port : bus.ports()) {
      ports.add(
          Map.of(
              "index",
              ports.size(),
              "clock",
              DriverTemplateValues.macro(port.clock()),
              "data",
              DriverTemplateValues.macro(port.data().get(0)),
              "gates_clock",
              port.gate() == Port.Gate.CLOCK));
    }
    return new SnifferBus(
        pins,
        pins.stream().filter(line -> line.use() != Line.Use.DATA).toList(),
        Map.of(
            "packed",
            ports.size() == 1,
            "idle_edge",
            ports.size() == 1,
            "ports",
            ports,
            "rising",
            bus.rising(),
            "edge",
            ClockedBus.edge(bus.rising()),
            "lsb_first",
            bus.lsbFirst(),
            "gates_clock",
            first.gate() == Port.Gate.CLOCK,
            "gates_data",
            first.gate() == Port.Gate.DATA,
            "load",
            pins.stream().anyMatch(line -> line.use() == Line.Use.LOAD)));
  }
}
