package lcdbits.chip.max7219;

import static java.util.stream.Collectors.joining;
import static lcdbits.chip.max7219.Max7219Chip.DECODE_MODE;
import static lcdbits.chip.max7219.Max7219Chip.DIGITS;
import static lcdbits.chip.max7219.Max7219Chip.DIGIT_0;
import static lcdbits.chip.max7219.Max7219Chip.DISPLAY_TEST;
import static lcdbits.chip.max7219.Max7219Chip.SCAN_LIMIT;
import static lcdbits.chip.max7219.Max7219Chip.SHUTDOWN;
import static lcdbits.chip.max7219.Max7219Chip.WORD_BITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdbits.chip.Bench;
import lcdbits.chip.Labels;
import lcdbits.chip.Model;
import lcdbits.chip.Outputs;
import lcdbits.chip.ShiftRegister;
import lcdbits.signal.Line;

/** Until a capture shows their set-up, the chips are awake and fully scanned. */
final class Max7219Model implements Model {
  /** "Code B Font": 0 to 9, then - E H L P and a blank. */
  private static final int[] CODE_B = {
    0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0x00
  };

  private final Line data;
  private final Bench bench;
  private final ShiftRegister register;

  /** By chip and by address. */
  private final int[][] values;

  /** False while the digits might be in Code B, though they are read as segments. */
  private boolean decodeKnown;

  private long clocks;
  private long loadedClocks;
  private boolean loadedEarly;
  private boolean resting;
  private boolean unshown;
  private long loadedAt;

  Max7219Model(Line data, int chips, boolean codeB, Bench bench) {
    this.data = data;
    this.bench = bench;
    register = new ShiftRegister(chips * WORD_BITS);
    values = new int[chips][16];
    for (int[] chip : values) {
      chip[SCAN_LIMIT] = DIGITS - 1;
      chip[SHUTDOWN] = 1;
      chip[DECODE_MODE] = codeB ? 0xFF : 0;
    }
    decodeKnown = codeB || bench.hasDots();
  }

  @Override
  public void clock(int port, long time, long levels) {
    register.shift(data.isHigh(levels));
    clocks++;
    resting = false;
  }

  @Override
  public void deselect(int port, long time) {
    // A word that began before the capture did is not known, and is better not acted on.
    int known = (int) Math.min(values.length, clocks / WORD_BITS);
    loadedEarly |= clocks > 0 && known < values.length;
    for (int chip = 0; chip < known; chip++) {
      int word = 0;
      for (int bit = 0; bit < WORD_BITS; bit++) {
        word |= register.stage(chip * WORD_BITS + bit) ? 1 << bit : 0;
      }
      values[chip][word >> 8 & 0xF] = word & 0xFF;
      decodeKnown |= (word >> 8 & 0xF) == DECODE_MODE;
      label(chip, word >> 8 & 0xF);
      unshown = true;
    }
    if (loadedClocks > 0 && clocks > loadedClocks && clocks - loadedClocks != register.length()) {
      bench.warn(
          "some loads came after other than "
              + register.length()
              + " clocks, 16 for each chip; check the length of the chain");
    }
    loadedClocks = clocks;
    loadedAt = time;
    if (resting) {
      settle();
    }
  }

  private void label(int chip, int address) {
    Labels labels = bench.labels();
    int digit = address - DIGIT_0;
    for (int bit = 0;
        labels != null && bit < WORD_BITS && chip * WORD_BITS + bit < clocks - loadedClocks;
        bit++) {
      if (bit < 8 && digit >= 0 && digit < DIGITS && !isDecoded(chip, digit)) {
        labels.output(0, chip * WORD_BITS + bit, 0, (chip * DIGITS + digit) * 8 + 7 - bit);
      } else if (bit < 12) {
        labels.word(
            0,
            chip * WORD_BITS + bit,
            0,
            "D" + bit,
            bit < 8 ? String.format("reg %X", address) : "addr");
      }
    }
  }

  private boolean isDecoded(int chip, int digit) {
    return (values[chip][DECODE_MODE] >> digit & 1) != 0;
  }

  /** The lit segments of a digit, the point in bit 7. The test overrides everything. */
  private int segments(int chip, int digit) {
    int[] own = values[chip];
    int value = own[DIGIT_0 + digit];
    if ((own[DISPLAY_TEST] & 1) != 0) {
      return 0xFF;
    } else if ((own[SHUTDOWN] & 1) == 0 || digit > (own[SCAN_LIMIT] & 7)) {
      return 0;
    }
    return isDecoded(chip, digit) ? (value & 0x80) | CODE_B[value & 0xF] : value;
  }

  @Override
  public void settle() {
    resting = true;
    loadedEarly = false;
    if (unshown) {
      BitSet on = new BitSet();
      for (int output = 0; output < values.length * DIGITS * 8; output++) {
        on.set(
            output, (segments(output / 8 / DIGITS, output / 8 % DIGITS) << output % 8 & 0x80) != 0);
      }
      unshown = false;
      suggestCodeB();
      bench.show(new Outputs(on), loadedAt);
    }
  }

  /** Code B leaves D4 to D6 clear. As segments those are c, b and a, and every digit has one. */
  private void suggestCodeB() {
    if (decodeKnown) {
      return;
    }
    int[] digits =
        Arrays.stream(values)
            .flatMapToInt(chip -> Arrays.stream(chip, DIGIT_0, DIGIT_0 + DIGITS))
            .toArray();
    decodeKnown = Arrays.stream(digits).anyMatch(value -> (value & 0x70) != 0);
    if (!decodeKnown && Arrays.stream(digits).anyMatch(value -> (value & 0x7F) > 1)) {
      bench.warn(
          "the digits look like Code B; if that was set before the capture began, add --option"
              + " decode=all");
    }
  }

  @Override
  public boolean whole() {
    return clocks == loadedClocks && !loadedEarly;
  }

  @Override
  public List<Register> registers() {
    List<Register> registers = new ArrayList<>();
    for (int chip = 0; chip < values.length; chip++) {
      registers.add(
          new Register(
              "chip " + (chip + 1) + " register", register.show(chip * WORD_BITS, WORD_BITS)));
      registers.add(
          new Register(
              "chip " + (chip + 1) + " addresses 1-F",
              Arrays.stream(values[chip])
                  .skip(1)
                  .mapToObj(value -> String.format("%02X", value))
                  .collect(joining(" "))));
    }
    return registers;
  }
}
