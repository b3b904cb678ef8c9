package lcdbits.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import lcdbits.cli.terminal.Console;
import lcdbits.glass.DotMap;
import lcdbits.glass.Glass;
import lcdbits.glass.Picture;
import lcdbits.image.Halftone;
import lcdbits.image.ImageFile;
import lcdbits.text.InputException;

/** The flags for showing image files. */
public final class ImageOptions {
  public final List<String> files = new ArrayList<>();
  int threshold = 128;
  boolean negative;
  boolean dither;
  boolean fit;

  public void declare(CommandSyntax flags) {
    flags.repeated(
        "--image FILE",
        "Show a PBM, PNG, BMP or GIF; dark is lit. Each frame of a GIF is an update. Repeatable.",
        files);
    flags.number(
        "--threshold GREY",
        "What is darker than this, from 0 to 255, is lit. Default: 128.",
        value -> threshold = value);
    flags.toggle("--negative", "Light is lit instead.", () -> negative = true);
    flags.toggle("--dither", "Render greys as patterns of dots.", () -> dither = true);
    flags.toggle("--fit", "Scale an image to the glass, keeping its shape.", () -> fit = true);
  }

  /** The frames of one of the files. */
  public List<Picture> read(Console console, String file, Glass glass) {
    DotMap map = DotMap.of(glass, "--image");
    Halftone halftone =
        new Halftone(Flags.within("--threshold", threshold, 0, 255), negative, dither, fit);
    try (InputStream in =
        file.equals("-") ? console.in() : Files.newInputStream(Flags.path(file))) {
      return ImageFile.read(file, in, map, halftone);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
