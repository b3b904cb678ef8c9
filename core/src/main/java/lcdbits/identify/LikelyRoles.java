package lcdbits.identify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdbits.bus.Bus;
import lcdbits.bus.BusSettings;
import lcdbits.bus.PinRules;
import lcdbits.capture.Channel;
import lcdbits.decode.pins.ChannelNames;
import lcdbits.decode.pins.PinAssignment;
import lcdbits.decode.pins.PinNaming;
import lcdbits.display.Display;
import lcdbits.signal.Recording;

/**
 * The roles of a capture's channels: found as for the default display, and by name for any other.
 *
 * @param standIn where the data line cannot be told, a channel that will do for counting clocks
 */
record LikelyRoles(Map<Channel, String> roles, long clockPeriod, Map<String, String> standIn) {
  static LikelyRoles of(List<Display> displays, List<Channel> channels, Recording start) {
    Map<Channel, String> roles = new HashMap<>();
    displays.stream()
        .flatMap(display -> display.bus().lines().stream())
        .filter(line -> !line.role().matches("clk|data|cs|d\\d"))
        .forEach(
            line ->
                ChannelNames.suggest(channels, line)
                    .forEach(channel -> roles.putIfAbsent(channel, line.role())));
    Bus bus = displays.get(0).bus();
    PinAssignment pins = PinNaming.assign("capture", displays.get(0), channels, BusSettings.USUAL);
    PinRules.Guess guess = pins.guess(channels, start, true);
    pins.take(guess, channels);
    for (String role : List.of("cs", "data", "clk")) {
      Channel channel = pins.channel(bus.line(role));
      if (channel == null) {
        pins.tied(bus.line(role)).forEach(tied -> roles.putIfAbsent(tied, role + "?"));
      } else if (!role.equals("cs")
          || !roles.containsKey(channel)
          || ChannelNames.suggest(channels, bus.line(role)).contains(channel)) {
        roles.put(channel, role);
      }
    }
    Map<String, String> standIn = new HashMap<>();
    for (Channel channel : roles.containsValue("data") ? List.<Channel>of() : channels) {
      if (!roles.getOrDefault(channel, "").matches("clk|cs")) {
        standIn.putIfAbsent("data", channel.name());
      }
    }
    return new LikelyRoles(roles, guess.clockPeriod(), standIn);
  }
}
