package lcdbits.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import lcdbits.fixture.Displays;
import lcdbits.fixture.Pictures;
import lcdbits.fixture.Printed;
import lcdbits.fixture.Refusals;
import lcdbits.glass.DotMap;
import lcdbits.render.Pbm;
import lcdbits.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFileTest {
  private static final Halftone PLAIN = new Halftone(128, false, false, false);

  private static final Halftone FIT = new Halftone(128, false, false, true);

  @TempDir Path folder;

  /** The rows of each frame in turn, on a glass of some size. */
  private static List<String> shown(Halftone halftone, byte[] file, String size)
      throws IOException {
    DotMap map = DotMap.of(Displays.of("mc141518 pixels:" + size).glass(), "image");
    return ImageFile.read("image", new ByteArrayInputStream(file), map, halftone).stream()
        .flatMap(
            picture -> Pictures.rows(Printed.text(out -> Pbm.write(map, picture, out))).stream())
        .toList();
  }

  private static BufferedImage image(int... argb) {
    BufferedImage image = new BufferedImage(argb.length, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, argb.length, 1, argb, 0, argb.length);
    return image;
  }

  private byte[] save(BufferedImage image, String format) throws IOException {
    Path file = folder.resolve("image." + format);
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    return Files.readAllBytes(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif"})
  void greysAreTakenAsStored(String format) throws IOException {
    BufferedImage grey = new BufferedImage(4, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, 4, 1, new int[] {0, 127, 128, 255});
    assertThat(shown(PLAIN, save(grey, format), "4x1")).containsExactly("1100");
  }

  @Test
  void rawPbmIsRead() throws IOException {
    assertThat(shown(PLAIN, "P4 # c\n4 1\n\u00A0".getBytes(ISO_8859_1), "4x1"))
        .containsExactly("1010");
  }

  @Test
  void ditherKeepsTheShade() throws IOException {
    int[] grey = new int[80];
    Arrays.fill(grey, 0xFF808080);
    String row =
        shown(new Halftone(128, false, true, false), save(image(grey), "png"), "80x1").get(0);
    assertThat(row.replace("0", "").length()).isBetween(38, 42);
  }

  @Test
  void theWrongSizeIsRefusedUnlessItIsToBeFitted() throws IOException {
    byte[] dot = save(image(0xFF000000), "png");
    assertThat(Refusals.badInput(() -> shown(PLAIN, dot, "4x1"))).contains("1x1", "4x1", "--fit");
    assertThat(shown(FIT, dot, "4x2")).containsExactly("0110", "0110");
    assertThat(Refusals.badInput(() -> shown(FIT, "P4 99999 99999\n".getBytes(ISO_8859_1), "4x1")))
        .contains("limit");
  }

  @Test
  void framesOfAGifArePatchesAndACutOneIsRefused() throws IOException {
    Path gif = folder.resolve("a.gif");
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(gif.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      writer.writeToSequence(new IIOImage(image(-1, -1, -1, 0xFF000000), null, null), null);
      writer.writeToSequence(new IIOImage(image(0xFF000000, -1), null, null), null);
      writer.endWriteSequence();
    }
    assertThat(shown(PLAIN, Files.readAllBytes(gif), "4x1")).containsExactly("0001", "1001");
    byte[] bytes = Files.readAllBytes(gif);
    for (int length = 0; length < bytes.length; length += 7) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> shown(PLAIN, cut, "4x1"))
          .isInstanceOfAny(InputException.class, IOException.class);
    }
  }
}
