package lcdbits.capture.detect;

import lcdbits.capture.zip.ZipArchive;
import org.jspecify.annotations.Nullable;

/** Names the formats that we cannot read, with the way to one that we can. */
final class UnsupportedFormats {
  private static final String TO_VCD = "; convert it to VCD with GTKWave's ";

  private UnsupportedFormats() {}

  /** Judges the first bytes of a file, given as Latin-1. Null if they are not known. */
  static @Nullable String of(String head) {
    if (head.startsWith("\u007f") && head.contains("Data save")) {
      return "a Saleae Logic 1 session (.logicdata); in Logic, choose Options > Export data, as VCD"
          + " or CSV";
    } else if (head.startsWith("\0\0\0\0\0\0\0\1I") || head.startsWith("\u00fe\0\0\0")) {
      return "an FST waveform" + TO_VCD + "fst2vcd";
    } else if (head.startsWith("\u0013\u0080") || head.startsWith("\u00018\0")) {
      return "an LXT waveform" + TO_VCD + "lxt2vcd";
    } else if (head.startsWith("GHDLwave")) {
      return "a GHW waveform; run GHDL with --vcd=FILE instead";
    } else if (isXml(head)) {
      return "XML with no samples after it, such as Kingst's settings (.kvset); save the data as"
          + " .kvdat, or export it as CSV";
    } else if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return "a spreadsheet (.xls); save it as CSV";
    } else if (head.startsWith("\u00fd7zXZ")
        || head.startsWith("(\u00b5/\u00fd")
        || head.startsWith("7z\u00bc")
        || head.matches("(?s)BZh\\d1AY.*")) {
      return "compressed in a way other than gzip; unpack it first";
    } else if (head.startsWith("\u0089PNG") || head.startsWith("GIF8")) {
      return "an image and not a capture; to show it, use encode --image";
    }
    return null;
  }

  static boolean isXml(String head) {
    return head.matches("(?s)(\u00ef\u00bb\u00bf)?<(\\?xml|settings).*");
  }

  static String ofArchive(ZipArchive archive) {
    if (archive.has("[Content_Types].xml") || archive.has("mimetype")) {
      return "a spreadsheet or document; save it as CSV";
    }
    return "a zip archive, but not of sigrok, DSView or Logic 2; unpack it first";
  }
}
