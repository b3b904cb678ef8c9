package lcdbits.render;

import java.math.BigDecimal;
import java.util.HexFormat;
import lcdbits.text.Phrases;

/** The parts of SVG that every drawing needs. */
final class Svg {
  private Svg() {}

  static String open(long width, long height) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\">"
        .formatted(width, height);
  }

  /** Escapes text, so that it cannot become markup. */
  static String text(String text) {
    return Phrases.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** A coordinate to a tenth. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }
}
