package lcdbits.capture.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.capture.IgnoredLines;
import lcdbits.capture.ReadAheadStream;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import lcdbits.signal.Changes;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;
import lcdbits.text.Place;
import lcdbits.text.Quantities;
import lcdbits.text.TextLines;
import org.jspecify.annotations.Nullable;

/** A table of levels or volts, with a row for each change or for each sample. */
public final class CsvReader implements Capture.LevelReader {
  private final Source source;
  private final CsvHead head;
  private final CsvTimes times;
  private final ReadHints hints;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private @Nullable Place brokenOff;

  public CsvReader(Source source, CsvHead head, ReadHints hints) {
    this.source = source;
    this.head = head;
    this.hints = hints;
    times = new CsvTimes(source, head, hints);
    for (int column = 0; column < head.width(); column++) {
      String heading = head.heading(column);
      if (heading.matches("(?i)data ?\\[(hex|bin|dec|ascii).*")) {
        throw source.error(
            "all the channels are in the one column %s; export it with a column for each",
            Phrases.quote(heading));
      } else if (!times.claims(column)
          && head.sample(column).stream()
              .anyMatch(cell -> CsvHead.isValue(cell) || CsvCells.isUnknown(cell))) {
        String name = heading.isEmpty() ? Integer.toString(channels.size()) : heading;
        channels.add(
            new Channel(
                channels.size(),
                name,
                List.of(name, name.replaceFirst(" ?[(\\[]m?V[)\\]]$", "")),
                true));
        columns.add(column);
      }
    }
  }

  public Capture capture() {
    return new Capture.OfLevels("CSV", channels, (long) Math.ceil(times.period), times.timed, this);
  }

  @Override
  public @Nullable Place brokenOff() {
    return brokenOff;
  }

  @Override
  public void read(long[] masks, Changes out) throws IOException {
    ReadAheadStream readAhead = source.readAhead(out::silence);
    TextLines lines = head.skipTo(new TextLines(source.name(), readAhead));
    Body body = new Body(masks, lines, out);
    lines.beforeRead(body::catchUp);
    try {
      while (lines.advance()) {
        if (!body.plainRow()) {
          body.anyRow();
        }
      }
    } catch (IOException | InputException damage) {
      body.finish();
      throw damage;
    }
    brokenOff = lines.terminated() ? null : lines.place();
    body.finish();
  }

  /** The rows. They are taken as levels until one holds anything but 0 and 1, and then as volts. */
  private final class Body {
    private final long[] masks;
    private final TextLines lines;
    private final Changes out;
    private final double[] values;
    private final double[] scales;
    private final byte separator = (byte) head.separator;
    private final long step = (long) times.step;
    private final long mostWhole = Quantities.LONGEST_TIME / Math.max(1, step);
    private boolean plain;
    private @Nullable VoltageSlicer analog;
    private long row;
    private long time = Long.MIN_VALUE;
    private long levels;
    private long changed;
    private long changedAt;
    private boolean toldOfRounding;

    Body(long[] masks, TextLines lines, Changes out) {
      this.masks = masks;
      this.lines = lines;
      this.out = out;
      values = new double[masks.length];
      scales =
          columns.stream()
              .mapToDouble(column -> CsvCells.voltUnit(head.unit(column)))
              .map(scale -> Double.isNaN(scale) ? 1 : scale)
              .toArray();
      plain =
          times.isPlain()
              ? columns.size() == head.width() - 1
              : times.column < 0 && columns.size() == head.width();
    }

    /** The hot loop: a decimal time and then single digits. False for any other row. */
    boolean plainRow() {
      if (!plain || row == 0) {
        return false;
      }
      byte[] bytes = lines.bytes();
      int at = lines.start();
      int end = lines.end();
      long now = 0;
      if (times.column == 0) {
        boolean negative = at < end && bytes[at] == '-';
        at += negative ? 1 : 0;
        int first = at;
        for (; at < end && isDigit(bytes[at]) && now <= mostWhole && at - first < 18; at++) {
          now = now * 10 + bytes[at] - '0';
        }
        if (at == first || at == end || now > mostWhole) {
          return false;
        }
        now *= step;
        if (bytes[at] != separator && (bytes[at] == '.' || bytes[at] == ',')) {
          long weight = step;
          for (at++; at < end && isDigit(bytes[at]); at++) {
            weight /= 10;
            now += weight * (bytes[at] - '0');
          }
        }
        now = negative ? -now : now;
      }
      long found = 0;
      for (int i = 0; i < masks.length; i++) {
        if ((i > 0 || times.column == 0) && (at == end || bytes[at++] != separator)) {
          return false;
        }
        at += at < end && bytes[at] == ' ' ? 1 : 0;
        if (at == end || (bytes[at] | 1) != '1') {
          return false;
        }
        found |= masks[i] & -(bytes[at++] & 1L);
      }
      if (at != end) {
        return false;
      }
      advance(times.column == 0 ? now : times.ofRow(row, lines));
      emit(found);
      return true;
    }

    private static boolean isDigit(byte b) {
      return b >= '0' && b <= '9';
    }

    void anyRow() throws IOException {
      String line = lines.text();
      if (IgnoredLines.isSkipped(line)) {
        return;
      }
      List<String> cells = CsvCells.split(line, head.separator);
      long now = times.of(cells, row, lines);
      long separators = line.chars().filter(c -> c == head.separator).count();
      int needed = columns.isEmpty() ? 0 : columns.get(columns.size() - 1);
      if (cells.size() > head.width()
          || separators < needed
          || (cells.size() <= needed && !lines.terminated())) {
        throw lines.error(
            "the row has %s where the others have %s; the file is cut short or damaged",
            Phrases.count(cells.size(), "cell"), needed + 1);
      }
      long found = 0;
      boolean logic = analog == null;
      for (int i = 0; i < masks.length; i++) {
        if (masks[i] != 0) {
          values[i] = value(CsvHead.cell(cells, columns.get(i)), i);
          logic &= values[i] == 0 || values[i] == 1;
          found |= values[i] == 1 ? masks[i] : 0;
        }
      }
      if (!logic && analog == null) {
        analog = new VoltageSlicer(source, masks, hints.threshold(), row == 0);
        plain = false;
      }
      advance(now);
      if (analog != null) {
        analog.add(now, values);
      } else {
        emit(found);
      }
    }

    /** A cell with no value keeps the one above. */
    private double value(String cell, int channel) {
      if (CsvCells.isUnknown(cell)) {
        return analog != null ? values[channel] : (levels & masks[channel]) != 0 ? 1 : 0;
      }
      double value = CsvCells.number(cell) * (cell.endsWith("V") ? 1 : scales[channel]);
      if (!(Math.abs(value) < 1e30)) {
        throw lines.error(
            "%s under %s is neither a level nor a voltage",
            Phrases.quote(cell), Phrases.quote(channels.get(channel).name()));
      }
      return value;
    }

    private void advance(long now) {
      if (now < time) {
        throw lines.error(
            "the time goes back, from %s s to %s s; the rows must be in order",
            Quantities.seconds(time), Quantities.seconds(now));
      }
      time = now;
      row++;
    }

    private void emit(long found) {
      if (found != levels || row == 1) {
        if (time == changedAt && ((found ^ levels) & changed) != 0 && !toldOfRounding) {
          toldOfRounding = true;
          source.warn(
              "a channel changes twice at one time, on line "
                  + lines.place().line()
                  + "; if a spreadsheet has rounded the times, readings may be lost");
        }
        changedAt = time;
        changed = row == 1 ? 0 : found ^ levels;
        levels = found;
        out.add(time, row == 1 ? found | Changes.FOUND : found);
      }
    }

    void catchUp() {
      if (row > 0 && analog == null) {
        out.add(time, levels);
      }
      out.flush();
    }

    void finish() throws IOException {
      catchUp();
      if (analog != null) {
        analog.play(out);
      }
    }
  }
}
