package lcdbits.identify;

import java.util.List;
import lcdbits.display.DisplayFile;
import lcdbits.display.DisplaySpec;

/**
 * What a capture is for.
 *
 * @param file a display file that reads it
 * @param report what was found, and what is assumed or still open
 * @param settled false if some cell reads as a question mark
 */
public record Identification(
    String summary, List<String> file, List<String> report, boolean settled) {
  public DisplaySpec spec() {
    return DisplayFile.parse("auto", file);
  }
}
