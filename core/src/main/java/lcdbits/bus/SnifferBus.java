package lcdbits.bus;

import java.util.List;
import java.util.Map;
import lcdbits.signal.Line;

/**
 * What a generated sniffer needs to know of a bus, whose C code is the bus's template sniff.h.
 *
 * @param pins the lines that are read, in the order of their bits
 * @param watched those at whose changes the sniffer must be called
 * @param values for that template
 */
public record SnifferBus(List<Line> pins, List<Line> watched, Map<String, Object> values) {}
