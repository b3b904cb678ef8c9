package lcdbits.cli;

import java.nio.file.Path;
import lcdbits.fixture.Programs;
import lcdbits.fixture.Samples;
import lcdbits.text.Phrases;

/** The tool as the build has packaged it. */
final class Packaged {
  static final Path HOME = Path.of("target/lcdbits").toAbsolutePath();

  private Packaged() {}

  /** Runs a script that has the tool on its path. It must succeed; returns all that it printed. */
  static String bash(Path folder, String script) throws Exception {
    Path file =
        Samples.write(
            folder,
            "script.sh",
            "unset LCDBITS_DISPLAY COLUMNS\nPATH="
                + Phrases.shellWord(HOME + "/bin")
                + ":$PATH\n"
                + script);
    return Programs.run(folder, "bash", file);
  }
}
