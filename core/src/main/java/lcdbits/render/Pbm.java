package lcdbits.render;

import lcdbits.glass.DotMap;
import lcdbits.glass.Picture;
import lcdbits.text.Printer;

/** Plain PBM (P1), one pixel for each dot, with 1 for lit. */
public final class Pbm {
  /** Netpbm's limit for a line. */
  private static final int LONGEST_LINE = 70;

  private Pbm() {}

  public static void write(DotMap map, Picture picture, Printer out) {
    out.println("P1\n" + map.width() + " " + map.height());
    for (int y = 0; y < map.height(); y++) {
      for (int x = 0; x < map.width(); x++) {
        out.write(picture.isLit(map.element(x, y)) ? '1' : '0');
        if (x == map.width() - 1 || x % LONGEST_LINE == LONGEST_LINE - 1) {
          out.write('\n');
        }
      }
    }
  }
}
