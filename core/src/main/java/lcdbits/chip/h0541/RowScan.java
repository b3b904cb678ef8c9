package lcdbits.chip.h0541;

/**
 * Tells where scans begin and end in an endless stream of rows. Rows are addressed in sequence
 * (Operating Note 6e), upward or downward, so a scan ends where the sequence breaks.
 */
final class RowScan {
  private final int wanted;
  private int rows;
  private int rowsBefore;
  private int lastRow = -1;
  private int direction = 1;

  /** A whole picture needs the rows of this mask. */
  RowScan(int wanted) {
    this.wanted = wanted;
  }

  /** Whether this row, coming next, would begin a new scan. */
  boolean breaksAt(int row) {
    if (Math.abs(row - lastRow) == 1
        && lastRow >= 0
        && row - lastRow != direction
        && Integer.bitCount(wanted) > 2) {
      // The scan runs the other way, so what has been gathered may span two.
      direction = -direction;
      rows &= 1 << lastRow;
    }
    return rows != 0 && (row - lastRow) * direction < 0;
  }

  /** Adds some rows, of which {@code row} is the lowest; false if they only repeat the last. */
  boolean add(int row, int mask) {
    if (row == lastRow && rows == 0 && mask != wanted) {
      return false;
    }
    lastRow = row;
    rows |= mask;
    return true;
  }

  boolean isEmpty() {
    return rows == 0;
  }

  boolean isComplete() {
    return rows == wanted;
  }

  /**
   * Whether the sender leaves the missing rows out on purpose: the last scan had the same rows, or
   * this one is {@code over} and has the seven rows of 5x7 text.
   */
  boolean isShortByDesign(boolean over) {
    return rows != 0 && (rows == rowsBefore || (over && rows == 0x7F && direction > 0));
  }

  /** Ends the scan, and returns its rows. */
  int end() {
    rowsBefore = rows;
    rows = 0;
    return rowsBefore;
  }
}
