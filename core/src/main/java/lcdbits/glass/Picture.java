package lcdbits.glass;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Which elements of a glass are lit. The sets are never changed once they are in a picture.
 *
 * @param unsure the elements that may or may not be lit
 */
public record Picture(BitSet lit, BitSet unsure) {
  private static final BitSet NONE = new BitSet();
  public static final Picture BLANK = new Picture(NONE);

  public Picture(BitSet lit) {
    this(lit, NONE);
  }

  /** False too for {@link Cell#ABSENT}. */
  public boolean isLit(int element) {
    return element >= 0 && lit.get(element);
  }

  boolean isUnsure(int element) {
    return element >= 0 && unsure.get(element);
  }

  // Written out, since the first call of a generated one slows the start by many milliseconds.
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Picture other && lit.equals(other.lit) && unsure.equals(other.unsure);
  }

  @Override
  public int hashCode() {
    return lit.hashCode();
  }
}
