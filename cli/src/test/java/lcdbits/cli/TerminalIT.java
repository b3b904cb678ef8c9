package lcdbits.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import lcdbits.fixture.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell and the live display in a real terminal. The waits only bound a failure. */
class TerminalIT {
  @TempDir Path folder;

  private String tmux(String command, Object... more) throws Exception {
    return Programs.run(
        folder, "tmux -u -f /dev/null -S " + folder.resolve("socket") + " " + command, more);
  }

  private void start(int columns) throws Exception {
    tmux(
        "new-session -d -x " + columns + " -y 40",
        "env -u COLUMNS HOME="
            + folder
            + " PS1='ready$ ' PATH="
            + Packaged.HOME
            + "/bin:\"$PATH\" sh");
  }

  @AfterEach
  void stop() throws Exception {
    if (Files.exists(folder.resolve("socket"))) {
      tmux("kill-server");
    }
  }

  /** Types some keys, and waits until the screen matches. */
  private String type(String pattern, String... keys) throws Exception {
    tmux("send-keys", (Object[]) keys);
    String screen = "";
    for (int tries = 0;
        tries < 300 && !Pattern.compile(pattern, Pattern.DOTALL).matcher(screen).find();
        tries++) {
      Thread.sleep(100);
      screen = tmux("capture-pane -p").stripTrailing();
    }
    assertThat(screen).containsPattern(Pattern.compile(pattern, Pattern.DOTALL));
    return screen;
  }

  @ParameterizedTest
  @CsvSource({"50, 3", "140, 1"})
  void theShellCompletesRemembersAndFitsTheTerminal(int columns, int strips) throws Exception {
    start(columns);
    type("lcd>$", "lcdbits shell", "Enter");
    assertThat(type("06 E3\nlcd>$", "12", "Enter"))
        .contains("│ ·   · ·   · ·   · ·   · ·   ┃ ·   ┃ │");
    type("junk.*\nlcd>$", "junk", "C-c");
    type("06 E3\n.*06 E3\nlcd>$", "Up", "Enter");
    type(":display$", "C-l", ":di", "Tab");
    type("20digit$", "mc145000-2", "Tab");
    String screen = type("7seg:20\nlcd>$", "Enter");
    assertThat(screen.lines().filter(line -> line.matches("│.*│"))).hasSize(6 * strips - 1);
    type("ready\\$$", "C-d");
    assertThat(folder.resolve(".local/state/lcdbits/history"))
        .content()
        .contains(":display mc145000-20digit");
  }

  @Test
  void liveRedrawsInPlaceAndGivesTheCursorBackAfterCtrlC() throws Exception {
    start(80);
    type(
        "╯",
        "(echo 06; echo E3; echo A7; sleep 100) | NO_COLOR=1 lcdbits simulate --live",
        "Enter");
    String screen = type(Pattern.quote(Cli.run("simulate -f unicode --text 123").ok().strip()), "");
    assertThat(screen).containsOnlyOnce("╭");
    assertThat(tmux("display-message -p #{cursor_flag}")).startsWith("0");
    type("ready\\$$", "C-c");
    assertThat(tmux("display-message -p #{cursor_flag}")).startsWith("1");
  }
}
