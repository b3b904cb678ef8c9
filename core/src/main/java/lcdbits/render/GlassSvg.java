package lcdbits.render;

import java.util.List;
import lcdbits.glass.Picture;
import lcdbits.text.Printer;

/** Draws pictures as SVG, one under another. */
public final class GlassSvg {
  private GlassSvg() {}

  public static void write(GlassLayout layout, List<Picture> pictures, Printer out) {
    out.println(Svg.open(layout.width, (long) layout.height * pictures.size()));
    out.println(
        "<rect width=\"100%\" height=\"100%\" fill=\""
            + Svg.colour(GlassLayout.BEZEL_COLOUR)
            + "\"/>");
    long top = 0;
    for (Picture picture : pictures) {
      out.println("<g transform=\"translate(0 " + top + ")\">");
      out.println(
          "<rect x=\"%s\" y=\"%1$s\" width=\"%s\" height=\"%s\" rx=\"6\" fill=\"%s\"/>"
              .formatted(
                  GlassLayout.BEZEL,
                  layout.width - 2 * GlassLayout.BEZEL,
                  layout.height - 2 * GlassLayout.BEZEL,
                  Svg.colour(layout.colours.ground)));
      layer(layout, picture, false, out);
      layer(layout, picture, true, out);
      out.println("</g>");
      top += layout.height;
    }
    out.println("</svg>");
  }

  private static void layer(GlassLayout layout, Picture picture, boolean lit, Printer out) {
    out.println(
        String.format(
            "<g class=\"%s\" fill=\"%s\">",
            lit ? "lit" : "unlit", Svg.colour(lit ? layout.colours.lit : layout.colours.unlit)));
    StringBuilder path = new StringBuilder();
    for (GlassLayout.Polygon polygon : layout.polygons) {
      if (picture.isLit(polygon.element) == lit) {
        for (int i = 0; i < polygon.corners.length; i++) {
          path.append(i == 0 ? 'M' : ' ').append(Svg.number(polygon.corners[i]));
        }
        path.append('z');
      }
    }
    if (!path.isEmpty()) {
      out.println("<path d=\"" + path + "\"/>");
    }
    for (GlassLayout.Caption caption : layout.captions) {
      if (picture.isLit(caption.element()) == lit) {
        out.println(
            "<text x=\"%s\" y=\"%s\" font-size=\"%s\" font-weight=\"bold\">%s</text>"
                .formatted(
                    Svg.number(caption.x()),
                    Svg.number(caption.y()),
                    Svg.number(caption.size()),
                    Svg.text(caption.text())));
      }
    }
    out.println("</g>");
  }
}
