package lcdbits.capture.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.capture.BadLines;
import lcdbits.capture.Channel;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import org.jspecify.annotations.Nullable;

/** One file of levels or volts: which of its columns are channels, and which has the times. */
final class LevelTable {
  /** A column of one channel or, with a {@code bus}, of several. {@code scale} gives its volts. */
  record Column(int index, int firstChannel, double scale, @Nullable BusColumn bus) {
    int width() {
      return bus == null ? 1 : bus.names.size();
    }
  }

  final Source source;
  final CsvHead head;
  final BadLines badLines;
  final CsvTimes times;
  final List<Column> columns = new ArrayList<>();

  /** Each channel's name, which is empty if it has none. */
  final List<String> names = new ArrayList<>();

  LevelTable(Source source, CsvHead head, ReadHints hints) {
    this.source = source;
    this.head = head;
    badLines = new BadLines(source, hints.keepGoing());
    times = new CsvTimes(source, head, hints);
    int[] found = IntStream.range(0, head.width()).filter(this::holdsChannels).toArray();
    for (int index : found) {
      BusColumn bus =
          BusColumn.holdsBus(head, index, found.length == 1)
              ? new BusColumn(source, head, index, hints.radix())
              : null;
      double scale = CsvCells.voltUnit(head.unit(index));
      columns.add(new Column(index, names.size(), Double.isNaN(scale) ? 1 : scale, bus));
      names.addAll(bus == null ? List.of(head.heading(index)) : bus.names);
      if (names.size() > Channel.MOST_CHANNELS) {
        throw source.error("more than the limit of %s channels", Channel.MOST_CHANNELS);
      }
    }
  }

  private boolean holdsChannels(int index) {
    boolean bus = BusColumn.isHeading(head.heading(index));
    return !times.claims(index)
        && head.sample(index).stream()
            .anyMatch(
                cell ->
                    CsvHead.isValue(cell)
                        || CsvCells.isUnknown(cell)
                        || (bus && cell.matches("\\p{XDigit}+")));
  }
}
