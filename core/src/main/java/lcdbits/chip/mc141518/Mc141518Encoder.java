package lcdbits.chip.mc141518;

import static lcdbits.chip.mc141518.Mc141518Chip.CLEAR_SHIFT;
import static lcdbits.chip.mc141518.Mc141518Chip.CONTROL;
import static lcdbits.chip.mc141518.Mc141518Chip.INSTRUCTION_BITS;
import static lcdbits.chip.mc141518.Mc141518Chip.INSTRUCTION_CLOCKS;
import static lcdbits.chip.mc141518.Mc141518Chip.RAM_ROWS;
import static lcdbits.chip.mc141518.Mc141518Chip.RESET;
import static lcdbits.chip.mc141518.Mc141518Chip.SCROLL_UP;
import static lcdbits.chip.mc141518.Mc141518Chip.WRITE_ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdbits.chip.Encoder;
import lcdbits.model.Outputs;
import lcdbits.signal.Transfer;

/** Sends the rows that the RAM is not known to hold already. */
final class Mc141518Encoder implements Encoder {
  private final List<Bank> banks;

  /** What each row of each bank was last sent. */
  private final Map<Integer, boolean[]> sent = new HashMap<>();

  private int offset;

  Mc141518Encoder(List<Bank> banks) {
    this.banks = banks;
  }

  @Override
  public List<Transfer> init(Outputs blank) {
    return banks.stream()
        .map(bank -> instruction(bank, "init", CONTROL | CLEAR_SHIFT | RESET))
        .toList();
  }

  @Override
  public List<Transfer> update(Outputs outputs) {
    List<Transfer> transfers = new ArrayList<>();
    for (Bank bank : banks) {
      boolean leftmostFirst = bank.ddir() ^ bank.ul() ^ bank.turned();
      for (int line = 0; line < bank.chip().mux(); line++) {
        boolean[] bits = new boolean[bank.width()];
        for (int i = 0; i < bits.length; i++) {
          bits[i] = outputs.isOn(bank.output(leftmostFirst ? i : bits.length - 1 - i, line));
        }
        int row = (line + offset) % RAM_ROWS;
        if (!Arrays.equals(bits, sent.put(bank.first() * RAM_ROWS + row, bits))) {
          transfers.add(new Transfer("data" + bank.suffix(), "row", bits, Transfer.Padding.FRONT));
          transfers.add(instruction(bank, "write", WRITE_ROW | row));
        }
      }
    }
    return transfers;
  }

  @Override
  public List<Transfer> scroll(int lines) {
    int advance = Math.floorMod(lines, RAM_ROWS);
    offset = (offset + advance) % RAM_ROWS;
    return banks.stream().map(bank -> instruction(bank, "scroll", SCROLL_UP | advance)).toList();
  }

  private static Transfer instruction(Bank bank, String kind, int code) {
    boolean[] bits = new boolean[INSTRUCTION_CLOCKS];
    Transfer.put(bits, 0, bank.ddir() ? Integer.reverse(code) >>> 24 : code, INSTRUCTION_BITS);
    return new Transfer("cmd" + bank.suffix(), kind, bits, Transfer.Padding.BACK);
  }
}
