package lcdbits.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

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
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PixelsTest {
  private static final String PANEL = " --chain mc141518";
  private static final String STRIP = " --chain h0541 --glass pixels:4x1";

  @TempDir Path folder;

  private static BufferedImage image(int... argb) {
    BufferedImage image = new BufferedImage(argb.length, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, argb.length, 1, argb, 0, argb.length);
    return image;
  }

  private Path save(BufferedImage image, String format) throws IOException {
    Path file = folder.resolve("image." + format);
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    return file;
  }

  private static List<String> shown(String flags, Path file, String display) {
    return Pictures.rows(
        run("encode " + flags + display + " --image", file).pipe("simulate -f pbm" + display).ok());
  }

  @Test
  void textWrapsBetweenWordsAndComesBackTrimmed() {
    assertThat(
            run("encode" + PANEL, "\nthe quick brown fox\n\n  end").pipe("decode" + PANEL).lines())
        .containsExactly("the quick", "brown fox", "", "  end");
    assertThat(run("encode" + PANEL, "x".repeat(105)).failure(1)).contains("needs 9 lines");
  }

  @Test
  void aPictureThatIsNotTextSaysSo() {
    Cli.Result result = run("decode" + PANEL, Cli.sample("panel-80x64-scrolled.vcd.gz"));
    assertThat(result.lines()).containsOnly("{picture}");
    assertThat(result.err).contains("simulate");
  }

  @ParameterizedTest
  @CsvSource({"'', 1100", "--negative, 0010", "--threshold 100, 1000"})
  void darkIsLitAndTransparentNever(String flags, String row) throws IOException {
    assertThat(
            shown(flags, save(image(0xFF000000, 0xFF7F7F7F, 0xFFFFFFFF, 0x00000000), "png"), STRIP))
        .containsExactly(row);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "bmp", "gif"})
  void greysAreTakenAsStored(String format) throws IOException {
    BufferedImage grey = new BufferedImage(4, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, 4, 1, new int[] {0, 127, 128, 255});
    assertThat(shown("", save(grey, format), STRIP)).containsExactly("1100");
  }

  @Test
  void rawPbmIsRead() throws IOException {
    assertThat(
            shown(
                "",
                Files.write(folder.resolve("a"), "P4 # c\n4 1\n\u00A0".getBytes(ISO_8859_1)),
                STRIP))
        .containsExactly("1010");
  }

  @Test
  void ditherKeepsTheShade() throws IOException {
    int[] grey = new int[80];
    Arrays.fill(grey, 0xFF808080);
    String row = shown("--dither", save(image(grey), "png"), PANEL + " --glass pixels:80x1").get(0);
    assertThat(row.replace("0", "").length()).isBetween(38, 42);
  }

  @Test
  void theWrongSizeIsRefusedUnlessItIsToBeFitted() throws IOException {
    Path dot = save(image(0xFF000000), "png");
    assertThat(run("encode" + STRIP + " --image", dot).failure(1)).contains("1x1", "4x1", "--fit");
    assertThat(shown("--fit", dot, " --chain h0541 --glass pixels:4x2"))
        .containsExactly("0110", "0110");
    assertThat(feed("P4 99999 99999\n", "encode --fit --image -" + STRIP).failure(1))
        .contains("limit");
  }

  @Test
  void framesOfAGifArePatchesAndUpdatesAndACutOneIsRefused() throws IOException {
    Path gif = folder.resolve("a.gif");
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = ImageIO.createImageOutputStream(gif.toFile())) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      writer.writeToSequence(new IIOImage(image(-1, -1, -1, 0xFF000000), null, null), null);
      writer.writeToSequence(new IIOImage(image(0xFF000000, -1), null, null), null);
      writer.endWriteSequence();
    }
    assertThat(run("encode" + STRIP + " --image", gif).pipe("simulate --all -f pbm" + STRIP).ok())
        .isEqualTo("P1\n4 1\n0001\nP1\n4 1\n1001\n");
    byte[] bytes = Files.readAllBytes(gif);
    for (int length = 0; length < bytes.length; length += 7) {
      feed(Arrays.copyOf(bytes, length), "encode --image -" + STRIP).failure(1);
    }
  }

  @Test
  void aPanelFitsTheTerminalInBraille() {
    assertThat(run("simulate -d mc141518-240x64 -f unicode --width 124 --text A").lines())
        .hasSize(18)
        .allMatch(line -> line.length() == 124);
  }

  @Test
  void anIconsNameStaysTextInSvg() throws Exception {
    Path board = Cli.write(folder, "d.toml", "chain = 'mc145453'\n[icons]\n'</text><b>&' = 'OUT1'");
    byte[] svg = run("simulate -f svg -d", board, "--text", "").bytes;
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(document.getElementsByTagName("text").item(0).getTextContent())
        .isEqualTo("</text><b>&");
  }

  @Test
  void aPngHasLitAndFaintSegments() throws IOException {
    BufferedImage png =
        ImageIO.read(
            new ByteArrayInputStream(run("simulate --glass 7seg:1 -f png --text -").bytes));
    int middle = png.getRGB(60, png.getHeight() / 2) & 0xFF;
    int top = png.getRGB(64, 31) & 0xFF;
    int glass = png.getRGB(15, 60) & 0xFF;
    assertThat(middle).isLessThan(64);
    assertThat(top).isBetween(128, glass - 1);
  }
}
