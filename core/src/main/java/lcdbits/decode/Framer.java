package lcdbits.decode;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lcdbits.capture.Piece;
import lcdbits.display.Display;
import lcdbits.signal.Changes;
import lcdbits.signal.Line;
import lcdbits.signal.Player;
import lcdbits.signal.Protocol;
import lcdbits.signal.Route;
import lcdbits.signal.Transfer;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/** Makes transfers of an input that has bits but no pins, and plays them into the model. */
final class Framer implements Piece.Sink {
  private static final int MOST_BITS_WAITING = 1 << 28;

  private final String name;
  private final Protocol protocol;
  private final Settings settings;
  private final Rig rig;
  private final Bus bus;
  private final Changes changes;
  private final Player player;
  private final boolean invertData;

  /** The lengths, in whole bytes' bits, that a transfer is likely to have. */
  private final Set<Integer> likelyLengths = new TreeSet<>();

  private BitSet waiting = new BitSet();
  private int length;
  private boolean sawDeselect;

  private @Nullable Piece last;

  Framer(String name, Display display, Settings settings, Rig rig) {
    this.name = name;
    this.protocol = display.protocol();
    this.settings = settings;
    this.rig = rig;
    bus = new Bus(protocol, settings.gap(), rig);
    changes = new Changes(bus);
    player = new Player(protocol, Player.halfPeriod(Player.usualClock(protocol)), changes);
    invertData =
        settings.inverted().stream().anyMatch(role -> protocol.line(role).use() == Line.Use.DATA);
    if (protocol.frameBits() > 0) {
      likelyLengths.add((protocol.frameBits() + 7) / 8 * 8);
    }
    if (protocol.latch() == Protocol.Latch.NONE) {
      likelyLengths.add((BurstFit.span(display) + 7) / 8 * 8);
    }
  }

  @Override
  public void accept(Piece piece) {
    boolean timed = piece.start() != Quantities.NO_TIME;
    boolean held =
        last != null
            && last.end() == Piece.End.SELECTED
            && (protocol.latch() == Protocol.Latch.LINE || sawDeselect);
    if (timed
        && last != null
        && !held
        && settings.frameBits() == 0
        && piece.start() - last.finish() >= gap(piece)) {
      endRun();
      bus.pause(piece.start() - last.finish());
    }
    last = piece;
    sawDeselect |= piece.end() == Piece.End.UPDATE;
    piece.bits().stream().forEach(bit -> waiting.set(length + bit));
    length += piece.length();
    if (length > MOST_BITS_WAITING) {
      throw piece
          .place()
          .error(
              "more than the limit of 32 MB with no end of a transfer; give its length with"
                  + " --frame-bits");
    }
    if (settings.frameBits() > 0) {
      playAll(settings.frameBits(), piece.end() != Piece.End.TRANSFER);
      return;
    }
    switch (piece.end()) {
      case OPEN, SELECTED -> {
        boolean gapsTell =
            timed && piece.end() == Piece.End.OPEN && protocol.latch() == Protocol.Latch.NONE;
        playAll(gapsTell || protocol.latch() == Protocol.Latch.START_BIT ? length : 0, false);
      }
      case RUN -> endRun();
      case TRANSFER -> playAll(length, false);
      case UPDATE -> {
        playAll(length, !timed);
        if (timed) {
          bus.endTransfer();
        }
      }
    }
  }

  private long gap(Piece piece) {
    long tenPeriods = (piece.finish() - piece.start()) / Math.max(8, piece.length()) * 10;
    return settings.gap() > 0 ? settings.gap() : Math.max(Quantities.MILLISECOND, tenPeriods);
  }

  /** Plays bytes whose boundaries the input has not given, if there is just one way to cut them. */
  private void endRun() {
    if (length == 0 || last == null) {
      return;
    }
    boolean timed = last.start() != Quantities.NO_TIME;
    List<Integer> fitting = fittingLengths();
    if (protocol.latch() == Protocol.Latch.START_BIT
        || (timed && (protocol.latch() == Protocol.Latch.NONE || fitting.isEmpty()))) {
      playAll(length, !timed);
    } else if (likelyLengths.stream().anyMatch(bits -> length <= bits)) {
      playAll(length, !timed);
    } else if (fitting.size() == 1) {
      if (!timed) {
        rig.warn("nothing shows where a transfer ends; taking --frame-bits " + fitting.get(0));
      }
      playAll(fitting.get(0), !timed);
    } else {
      String likely = likelyLengths.stream().map(String::valueOf).collect(joining(" or "));
      throw last.place()
          .error(
              "nothing shows where a transfer ends in these "
                  + Phrases.count(length / 8, "byte")
                  + "; give its length with --frame-bits"
                  + (likely.isEmpty() ? "" : ", perhaps " + likely));
    }
  }

  private List<Integer> fittingLengths() {
    return likelyLengths.stream().filter(bits -> length % bits == 0).toList();
  }

  /** Plays as many transfers of one length as are waiting. */
  private void playAll(int each, boolean settle) {
    int done = 0;
    for (; each > 0 && last != null && done + each <= length; done += each) {
      boolean[] bits = new boolean[each];
      for (int i = 0; i < each; i++) {
        bits[i] = waiting.get(done + i) != invertData;
      }
      Route route = route(last);
      if (each % route.port().data().size() != 0) {
        throw last.place()
            .error(
                Phrases.count(each, "bit")
                    + " do not fill whole pulses of "
                    + route.port().data().size());
      }
      rig.playing(player.time(), last);
      if (last.start() != Quantities.NO_TIME && settings.frameBits() == 0) {
        bus.stamp(last.finish());
      }
      player.play(new Transfer(route, "", bits, Transfer.Padding.NOWHERE));
      if (settle && protocol.scanRows() == 0) {
        player.rest();
      }
      changes.flush();
      if (settle) {
        bus.settle();
      }
    }
    if (done > 0) {
      waiting = waiting.get(done, length);
      length -= done;
    }
  }

  private Route route(Piece piece) {
    List<Route> routes = protocol.routes();
    for (Route route : routes) {
      if (route.tag().equalsIgnoreCase(piece.tag())) {
        return route;
      }
    }
    List<String> tags = routes.stream().map(Route::tag).toList();
    if (!piece.tag().isEmpty()) {
      throw piece
          .place()
          .error(Phrases.unknown("tag", piece.tag(), tags) + " (is this the right display?)");
    } else if (protocol.needsTags()) {
      throw piece
          .place()
          .error(
              "bare bits cannot say which line or kind of transfer they are; this display needs"
                  + " text with tags, as in '"
                  + tags.get(0)
                  + ": ...'; choose from "
                  + Phrases.list(tags));
    }
    return routes.get(0);
  }

  @Override
  public void silence() {
    if (settings.frameBits() == 0
        && likelyLengths.contains(length)
        && length >= Collections.max(likelyLengths)) {
      endRun();
    }
    if (last != null && last.start() != Quantities.NO_TIME && length == 0) {
      bus.silence();
    }
  }

  /** The input is damaged from here on. */
  void abandon() {
    if (last != null) {
      bus.finish(true);
    }
  }

  void finish() {
    if (last == null) {
      throw new InputException(name + ": there are no bits in the input");
    } else if (settings.frameBits() > 0 && length > 0) {
      throw last.place()
          .error(
              "the input ends "
                  + Phrases.count(length, "bit")
                  + " into a transfer of "
                  + settings.frameBits());
    }
    endRun();
    if (last.start() == Quantities.NO_TIME) {
      bus.settle();
    }
    bus.finish(false);
  }
}
