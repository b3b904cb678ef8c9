package lcdbits.chip.hd44780;

import static java.util.stream.Collectors.joining;
import static lcdbits.chip.hd44780.Hd44780Chip.BLINK_ON;
import static lcdbits.chip.hd44780.Hd44780Chip.CGRAM;
import static lcdbits.chip.hd44780.Hd44780Chip.CHARACTERS;
import static lcdbits.chip.hd44780.Hd44780Chip.CLEAR;
import static lcdbits.chip.hd44780.Hd44780Chip.COLUMNS;
import static lcdbits.chip.hd44780.Hd44780Chip.CONTROL;
import static lcdbits.chip.hd44780.Hd44780Chip.CURSOR_ON;
import static lcdbits.chip.hd44780.Hd44780Chip.CUSTOM_CHARACTERS;
import static lcdbits.chip.hd44780.Hd44780Chip.DDRAM;
import static lcdbits.chip.hd44780.Hd44780Chip.DISPLAY_ON;
import static lcdbits.chip.hd44780.Hd44780Chip.DOTS;
import static lcdbits.chip.hd44780.Hd44780Chip.ENTRY;
import static lcdbits.chip.hd44780.Hd44780Chip.FUNCTION;
import static lcdbits.chip.hd44780.Hd44780Chip.HEIGHT;
import static lcdbits.chip.hd44780.Hd44780Chip.HOME;
import static lcdbits.chip.hd44780.Hd44780Chip.INCREMENT;
import static lcdbits.chip.hd44780.Hd44780Chip.SECOND_LINE;
import static lcdbits.chip.hd44780.Hd44780Chip.SHIFT;
import static lcdbits.chip.hd44780.Hd44780Chip.SHIFT_ON_WRITE;
import static lcdbits.chip.hd44780.Hd44780Chip.TALL_FONT;
import static lcdbits.chip.hd44780.Hd44780Chip.TO_THE_RIGHT;
import static lcdbits.chip.hd44780.Hd44780Chip.TWO_LINES;
import static lcdbits.chip.hd44780.Hd44780Chip.WHOLE_DISPLAY;
import static lcdbits.chip.hd44780.Hd44780Chip.WIDTH;
import static lcdbits.chip.hd44780.Hd44780Chip.address;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import lcdbits.bus.ModelContext;
import lcdbits.bus.TimingCheck;
import lcdbits.bus.parallel.Pulse;
import lcdbits.model.FaultKind;
import lcdbits.model.Model;
import lcdbits.model.Outputs;
import lcdbits.model.UpdateRule;
import lcdbits.text.Quantities;

/**
 * The two memories, and what each instruction does to them. Until an instruction says otherwise,
 * the display is on, has two lines and counts up. Each character, and each row of CGRAM, is a
 * place.
 */
final class Hd44780Core {
  private static final FaultKind BUSY =
      FaultKind.common(
          "busy",
          "It is carried out here, but the chip may have lost it. Wait 37 us after each byte and"
              + " 1.52 ms after a clear or a home, or read the busy flag.");
  private static final FaultKind ADDRESS_RANGE =
      FaultKind.common(
          "address-range",
          "The datasheet does not say where it goes, so it is left out. With two lines the"
              + " addresses are 00 to 27 and 40 to 67, in hex; with one, 00 to 4F.");

  /** With the typical oscillator of 270 kHz. */
  private static final long USUAL_TIME = 37 * Quantities.MICROSECOND;

  private static final long HOME_TIME = 1520 * Quantities.MICROSECOND;

  private static final int UNKNOWN = -1;

  private final ModelContext context;
  private final CharacterRom rom = new CharacterRom();
  private final int[] ddram = new int[CHARACTERS];
  private final int[] cgram = new int[CUSTOM_CHARACTERS * HEIGHT];
  private int address = UNKNOWN;
  private boolean inCgram;
  private int step = 1;
  private boolean shiftsOnWrite;
  private int control = DISPLAY_ON;
  private boolean twoLines = true;
  private boolean tall;

  /** How far the display has moved to the left. */
  private int shift;

  private long lastInstruction = TimingCheck.NEVER;
  private long duration;

  Hd44780Core(ModelContext context) {
    this.context = context;
    Arrays.fill(ddram, ' ');
    Arrays.fill(cgram, UNKNOWN);
  }

  /**
   * Takes a byte with the rs and rw of {@link Pulse#levels}, and the times of its first and last
   * pulse.
   */
  void execute(int levels, long start, long time) {
    int value = levels & 0xFF;
    boolean data = (levels & Pulse.RS) != 0;
    if ((levels & Pulse.READ) != 0 && !data) {
      duration = value < 0x80 ? 0 : duration; // the busy flag
      return;
    } else if (context.clock().provesShorter(start - lastInstruction, duration)) {
      context.fault(
          BUSY,
          start,
          "a byte came %s after one that takes %s",
          Quantities.formatTime(start - lastInstruction),
          Quantities.formatTime(duration));
    }
    lastInstruction = time;
    duration = !data && value >= CLEAR && value < ENTRY ? HOME_TIME : USUAL_TIME;
    if ((levels & Pulse.READ) != 0) {
      move(step);
    } else if (data) {
      write(value, time);
    } else {
      instruct(value, time);
    }
  }

  private void instruct(int code, long time) {
    UpdateRule rule = context.updates();
    int kind = Integer.highestOneBit(code);
    switch (kind) {
      case CLEAR -> clear(time);
      case HOME -> home(time);
      case ENTRY -> {
        step = (code & INCREMENT) != 0 ? 1 : -1;
        shiftsOnWrite = (code & SHIFT_ON_WRITE) != 0;
      }
      case CONTROL -> {
        rule.set(kind, ((control ^ code) & DISPLAY_ON) != 0, time);
        control = code & (DISPLAY_ON | CURSOR_ON | BLINK_ON);
      }
      case SHIFT -> {
        int right = (code & TO_THE_RIGHT) != 0 ? 1 : -1;
        if ((code & WHOLE_DISPLAY) != 0) {
          rule.set(kind, true, time);
          shift = Math.floorMod(shift - right, CHARACTERS);
        } else {
          move(right);
        }
      }
      case FUNCTION -> {
        rule.set(kind, twoLines != ((code & TWO_LINES) != 0), time);
        twoLines = (code & TWO_LINES) != 0;
        tall = !twoLines && (code & TALL_FONT) != 0;
        address = Math.max(0, address); // a function set implies a recent power-up, at address 0
      }
      case CGRAM, DDRAM -> {
        inCgram = kind == CGRAM;
        address = code - kind;
      }
      default -> {} // 00 does nothing
    }
  }

  /**
   * A clear ends the update before it. Its places are then forgotten, so that the text which
   * follows belongs to the same update as the clear.
   */
  private void clear(long time) {
    BitSet all = new BitSet();
    all.set(0, CHARACTERS);
    context.updates().write(all, time);
    all.stream().forEach(context.updates()::forget);
    Arrays.fill(ddram, ' ');
    step = 1;
    home(time);
  }

  private void home(long time) {
    context.updates().set(HOME, shift != 0, time);
    shift = 0;
    address = 0;
    inCgram = false;
  }

  private void write(int value, long time) {
    if (address == UNKNOWN && context.clock().timed()) {
      context.warn(
          "characters come before any address, so where they went is not known; the first reading"
              + " may be partial or missing");
      return;
    }
    address = Math.max(0, address);
    if (inCgram) {
      context.updates().write(CHARACTERS + address, time);
      cgram[address] = value;
    } else if (index(address) < 0) {
      context.fault(
          ADDRESS_RANGE, time, "a character for address %s", String.format("%02X", address));
    } else {
      context.updates().write(index(address), time);
      ddram[index(address)] = value;
      shift = Math.floorMod(shift + (shiftsOnWrite ? step : 0), CHARACTERS);
    }
    move(step);
  }

  /** Where a DDRAM address is in the memory, or -1. */
  private int index(int at) {
    if (!twoLines) {
      return at < CHARACTERS ? at : -1;
    }
    return at % SECOND_LINE < COLUMNS ? at / SECOND_LINE * COLUMNS + at % SECOND_LINE : -1;
  }

  private void move(int by) {
    if (address == UNKNOWN) {
      return;
    } else if (inCgram || index(address) < 0) {
      address = Math.floorMod(address + by, inCgram ? cgram.length : 2 * SECOND_LINE);
      return;
    }
    int next = Math.floorMod(index(address) + by, CHARACTERS);
    address = twoLines ? address(next) : next;
  }

  /** The cursor is left out, so that it does not spoil the character under it. */
  Outputs outputs() {
    BitSet lit = new BitSet();
    for (int cell = 0;
        (control & DISPLAY_ON) != 0 && cell < (twoLines ? CHARACTERS : COLUMNS);
        cell++) {
      int first = cell * DOTS;
      int code =
          ddram[
              twoLines
                  ? cell / COLUMNS * COLUMNS + (cell + shift) % COLUMNS
                  : (cell + shift) % CHARACTERS];
      pattern(code).stream().forEach(dot -> lit.set(first + dot));
    }
    return new Outputs(lit);
  }

  private BitSet pattern(int code) {
    if (code >= 2 * CUSTOM_CHARACTERS) {
      return rom.pattern(code);
    }
    int top = (code % CUSTOM_CHARACTERS & (tall ? ~1 : ~0)) * HEIGHT;
    // Many drivers leave the last row, which is the cursor's, unwritten.
    if (Arrays.stream(cgram, top, top + HEIGHT - 1).anyMatch(row -> row == UNKNOWN)) {
      context.warn(
          "custom character "
              + code % CUSTOM_CHARACTERS
              + " is shown before the input defines it, and reads as ?");
      return rom.pattern('?');
    }
    BitSet dots = new BitSet();
    for (int dot = 0; dot < DOTS; dot++) {
      dots.set(dot, (Math.max(0, cgram[top + dot / WIDTH]) << dot % WIDTH & 0x10) != 0);
    }
    return dots;
  }

  /** A byte that has just been carried out, in a few words. */
  String describe(int levels) {
    int value = levels & 0xFF;
    if ((levels & Pulse.READ) != 0) {
      return "read";
    } else if ((levels & Pulse.RS) == 0) {
      return String.format("instruction %02X", value);
    }
    return inCgram
        ? "custom row"
        : value > ' ' && CharacterRom.character(value) >= 0
            ? "character " + Character.toString(CharacterRom.character(value))
            : String.format("code %02X", value);
  }

  List<Model.Register> registers() {
    BiFunction<int[], Integer, String> hex =
        (memory, from) ->
            Arrays.stream(memory, from, from + memory.length / 2)
                .mapToObj(value -> value == UNKNOWN ? "--" : String.format("%02X", value))
                .collect(joining(" "));
    return List.of(
        new Model.Register("DDRAM 00", hex.apply(ddram, 0)),
        new Model.Register(twoLines ? "DDRAM 40" : "DDRAM 28", hex.apply(ddram, COLUMNS)),
        new Model.Register("CGRAM 00", hex.apply(cgram, 0)),
        new Model.Register("CGRAM 20", hex.apply(cgram, cgram.length / 2)),
        new Model.Register(
            "state",
            String.format(
                "%s, %s, %s address %s, counting %s, shifted %s%s%s",
                (control & DISPLAY_ON) != 0 ? "on" : "off",
                twoLines ? "2 lines" : "1 line",
                inCgram ? "CGRAM" : "DDRAM",
                address == UNKNOWN ? "unknown" : String.format("%02X", address),
                step > 0 ? "up" : "down",
                shift,
                (control & CURSOR_ON) != 0 ? ", cursor" : "",
                (control & BLINK_ON) != 0 ? ", blinking" : "")));
  }
}
