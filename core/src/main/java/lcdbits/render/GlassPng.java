package lcdbits.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lcdbits.glass.Font;
import lcdbits.glass.Fonts;
import lcdbits.glass.Picture;
import lcdbits.text.Printer;

/** Draws pictures as PNG, one under another, in our own font: a server may have none. */
public final class GlassPng {
  private GlassPng() {}

  public static void write(GlassLayout layout, List<Picture> pictures, Printer out) {
    BufferedImage image =
        new BufferedImage(
            layout.width, layout.height * pictures.size(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(new Color(GlassLayout.BEZEL_COLOUR));
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    Font font = Fonts.builtIn("5x7");
    for (Picture picture : pictures) {
      graphics.setColor(new Color(layout.colours.ground));
      graphics.fillRoundRect(
          GlassLayout.BEZEL,
          GlassLayout.BEZEL,
          layout.width - 2 * GlassLayout.BEZEL,
          layout.height - 2 * GlassLayout.BEZEL,
          12,
          12);
      layout.polygons.forEach(
          polygon ->
              fill(graphics, layout.colours, outline(polygon), picture.isLit(polygon.element)));
      layout.captions.forEach(
          caption ->
              fill(
                  graphics,
                  layout.colours,
                  outline(caption, font),
                  picture.isLit(caption.element())));
      graphics.translate(0, layout.height);
    }
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Graphics2D graphics, GlassColours colours, Path2D outline, boolean lit) {
    graphics.setColor(new Color(lit ? colours.lit : colours.unlit));
    graphics.fill(outline);
  }

  private static Path2D outline(GlassLayout.Polygon polygon) {
    Path2D path = new Path2D.Double();
    path.moveTo(polygon.corners[0], polygon.corners[1]);
    for (int i = 2; i < polygon.corners.length; i += 2) {
      path.lineTo(polygon.corners[i], polygon.corners[i + 1]);
    }
    return path;
  }

  private static Path2D outline(GlassLayout.Caption caption, Font font) {
    Path2D path = new Path2D.Double();
    int across = font.shape().width();
    double dot = caption.size() * GlassLayout.Caption.ADVANCE / (across + 1);
    double top = caption.y() - font.shape().height() * dot;
    int[] characters = caption.text().codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      double left = caption.x() + i * (across + 1) * dot;
      Objects.requireNonNullElse(font.pattern(characters[i]), font.pattern('?')).stream()
          .forEach(
              part -> {
                int row = part / across;
                path.append(
                    new Rectangle2D.Double(left + part % across * dot, top + row * dot, dot, dot),
                    false);
              });
    }
    return path;
  }
}
