package lcdbits.chip.ht1621;

import static lcdbits.chip.ht1621.Ht1621Chip.ADDRESS_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.BIAS;
import static lcdbits.chip.ht1621.Ht1621Chip.COMMAND;
import static lcdbits.chip.ht1621.Ht1621Chip.COMMAND_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.LCD_OFF;
import static lcdbits.chip.ht1621.Ht1621Chip.LCD_ON;
import static lcdbits.chip.ht1621.Ht1621Chip.MODE_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.NIBBLE_BITS;
import static lcdbits.chip.ht1621.Ht1621Chip.READ;
import static lcdbits.chip.ht1621.Ht1621Chip.SYS_DIS;
import static lcdbits.chip.ht1621.Ht1621Chip.SYS_EN;
import static lcdbits.chip.ht1621.Ht1621Chip.WRITE;

import java.util.BitSet;
import java.util.List;
import lcdbits.bus.ModelContext;
import lcdbits.bus.clocked.ClockedModel;
import lcdbits.chip.ShiftRegister;
import lcdbits.model.BitLabels;
import lcdbits.model.FaultKind;
import lcdbits.model.Model;
import lcdbits.model.Outputs;
import lcdbits.model.UpdateRule;
import lcdbits.signal.Line;
import lcdbits.text.Phrases;

/**
 * Most captures begin long after power-up, so the chip is on until a command says otherwise. Each
 * nibble of RAM is a place, and a transfer's nibbles are written together at its end.
 */
final class Ht1621Model implements ClockedModel {
  private static final FaultKind MODE_UNKNOWN =
      new FaultKind(
          "mode-unknown",
          "The transfer is ignored. Check the clock edge, and that nothing is padded in front.");

  private static final FaultKind COMMAND_SHORT =
      new FaultKind(
          "command-short",
          "The command is lost. Send nine bits for each: eight, and one more that is ignored.");
  private static final FaultKind WRITE_SHORT =
      new FaultKind(
          "write-short", "Those bits are lost. Send six bits of address, and then whole nibbles.");

  /** What the bits that are coming in will make, and how many that takes. */
  private enum Field {
    MODE(MODE_BITS),
    ADDRESS(ADDRESS_BITS),
    NIBBLE(NIBBLE_BITS),
    CODE(COMMAND_BITS),
    NOTHING(Integer.MAX_VALUE);

    final int bits;

    Field(int bits) {
      this.bits = bits;
    }
  }

  private final Ht1621Chip chip;
  private final Line data;
  private final ModelContext context;
  private final BitSet ram = new BitSet();
  private boolean running = true;
  private boolean on = true;
  private boolean externalClock;
  private int commons;
  private Field field = Field.MODE;
  private int value;
  private int count;
  private int address;
  private long clocks;
  private boolean sawSelect;

  /** The addresses that this transfer has reached, and their new bits. */
  private BitSet reached = new BitSet();

  private final BitSet incoming = new BitSet();
  private long reachedAt;
  private int lastWriteSize;

  /** The last address of the write before, if its nibble may have been padding; else -1. */
  private int padded = -1;

  Ht1621Model(Ht1621Chip chip, Line data, ModelContext context) {
    this.chip = chip;
    commons = chip.commons();
    this.data = data;
    this.context = context;
  }

  @Override
  public void select(int port, long time) {
    sawSelect = true;
  }

  @Override
  public void deselect(int port, long time) {
    if (sawSelect) {
      checkEnd(time);
    } else if (clocks > 0
        && (count != 0
            || !(field == Field.CODE
                || (field == Field.NIBBLE
                    && address == reached.cardinality() % chip.addresses())))) {
      // A transfer whose start was not seen is trusted only if it is whole commands, or whole
      // nibbles from address 0.
      context.warn(UpdateRule.MID_TRANSFER);
      reached.clear();
    }
    if (!reached.isEmpty()) {
      int last = (address + chip.addresses() - 1) % chip.addresses();
      boolean mayBePadding =
          clocks % 8 == 0
              && reached.cardinality() > 1
              && incoming.get(last * NIBBLE_BITS, (last + 1) * NIBBLE_BITS).isEmpty();
      store();
      padded = mayBePadding ? last : -1;
    }
    clocks = 0;
    field = Field.MODE;
    value = 0;
    count = 0;
  }

  private void store() {
    context.updates().write(reached, reachedAt);
    lastWriteSize = reached.cardinality();
    for (int output = 0; output < chip.outputs(); output++) {
      if (reached.get(output / NIBBLE_BITS)) {
        ram.set(output, incoming.get(output));
      }
    }
    reached = new BitSet();
  }

  /** Spare bits after a whole command or nibble are padding if they are zeros or fill a byte. */
  private void checkEnd(long time) {
    boolean padding = count < 8 && (value == 0 || clocks % 8 == 0);
    if (field == Field.CODE && (!padding || clocks < MODE_BITS + COMMAND_BITS)) {
      context.fault(COMMAND_SHORT, time, "a command had %s of its %s bits", count, COMMAND_BITS);
    } else if (field == Field.ADDRESS || (field == Field.NIBBLE && !padding)) {
      String part = field == Field.ADDRESS ? "the address" : "a nibble";
      context.fault(
          WRITE_SHORT, time, "a write ended %s into %s", Phrases.count(count, "bit"), part);
    }
  }

  @Override
  public void clock(int port, long time, long levels) {
    clocks++;
    value = value << 1 | (data.isHigh(levels) ? 1 : 0);
    if (++count == field.bits) {
      label();
      field = complete(time);
      value = 0;
      count = 0;
    }
  }

  /** Acts on a field, and returns the next. */
  private Field complete(long time) {
    switch (field) {
      case MODE -> {
        String mode = Integer.toBinaryString(value | 1 << MODE_BITS).substring(1);
        if (value != WRITE && value != COMMAND && value != READ && sawSelect) {
          context.fault(
              MODE_UNKNOWN,
              time,
              "a transfer began with %s, and must begin with 100, 101 or 110",
              mode);
        }
        return value == WRITE ? Field.ADDRESS : value == COMMAND ? Field.CODE : Field.NOTHING;
      }
      case ADDRESS -> {
        address = value % chip.addresses();
        if (address == padded) {
          context.updates().forget(address);
        }
        return Field.NIBBLE;
      }
      case NIBBLE -> {
        if (reached.get(address)) { // the address has come round within one transfer
          store();
        }
        for (int common = 0; common < NIBBLE_BITS; common++) {
          incoming.set(address * NIBBLE_BITS + common, (value << common & 0b1000) != 0);
        }
        reached.set(address);
        reachedAt = time;
        address = (address + 1) % chip.addresses();
      }
      case CODE -> {
        if (sawSelect) { // cut data could pass for a command that switches the glass off for good
          execute(value >> 1, time);
        }
      }
      case NOTHING -> {}
    }
    return field;
  }

  private void execute(int code, long time) {
    if (code == SYS_DIS && externalClock && !chip.hasBiasCommand()) {
      return; // the HT1622 cannot stop a clock that is not its own
    }
    switch (code) {
      case SYS_DIS, SYS_EN -> {
        context.updates().set(SYS_EN, running != (code == SYS_EN), time);
        running = code == SYS_EN;
        on &= running; // SYS DIS stops the bias generator too, and only LCD ON starts it again
      }
      case LCD_OFF, LCD_ON -> {
        context.updates().set(LCD_ON, on != (code == LCD_ON), time);
        on = code == LCD_ON;
      }
      default -> {
        externalClock =
            (code & 0xF8) == Ht1621Chip.RC_256K ? code >= Ht1621Chip.EXTERNAL_CLOCK : externalClock;
        int wanted =
            (code & 0xF0) == BIAS && chip.hasBiasCommand()
                ? Math.min(NIBBLE_BITS, (code >> 2 & 3) + 2)
                : commons;
        context.updates().set(code & 0xF0, wanted != commons, time);
        commons = wanted;
      }
    }
  }

  private void label() {
    BitLabels labels = context.observer;
    for (int ago = 0; labels != null && ago < field.bits; ago++) {
      switch (field) {
        case MODE -> labels.word(0, ago, 0, "mode", "");
        case ADDRESS -> labels.word(0, ago, 0, "A" + ago, "");
        case NIBBLE -> labels.output(0, ago, 0, address * NIBBLE_BITS + NIBBLE_BITS - 1 - ago);
        default -> labels.word(0, ago, 0, "C" + ago, String.format("instruction %02X", value >> 1));
      }
    }
  }

  /**
   * The chip stores each nibble as it comes, so a write as long as the last counts though cs is
   * still low.
   */
  @Override
  public void stop() {
    if (count == 0 && !reached.isEmpty() && reached.cardinality() >= lastWriteSize) {
      store();
    }
  }

  @Override
  public Outputs outputs() {
    BitSet lit = new BitSet();
    ram.stream()
        .filter(output -> running && on && output % chip.commons() < commons)
        .forEach(lit::set);
    return new Outputs(lit);
  }

  @Override
  public BitSet places() {
    return Model.placesOf(context.wired(), NIBBLE_BITS);
  }

  @Override
  public boolean inTransfer() {
    return clocks > 0;
  }

  @Override
  public List<Register> registers() {
    return List.of(
        new Register("RAM SEG0-31", ShiftRegister.show(chip.outputs(), ram::get)),
        new Register(
            "state",
            String.format(
                "%s, %s, %s commons",
                running ? "SYS EN" : "SYS DIS", on ? "LCD ON" : "LCD OFF", commons)));
  }
}
