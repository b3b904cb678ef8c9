package lcdbits.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdbits.cli.Cli;
import lcdbits.fixture.Programs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on two scanned digits, whose commons are active low. */
class ScannedDisplayTest {
  @TempDir Path folder;

  private Path display(String chain) throws IOException {
    boolean bare = chain.equals("led-pins");
    StringBuilder toml = new StringBuilder(String.format("format = 1%nchain = ['%s']%n", chain));
    for (int digit = 1; digit <= 2; digit++) {
      toml.append(
          String.format(
              "[[cell]]%nkind = '7seg'%ncommon = '!%s%s'%n", bare ? "K" : "2:OUT", digit));
      for (int i = 0; i < 7; i++) {
        toml.append(
            String.format("%s = '%s%s'%n", "abcdefg".charAt(i), bare ? "S" : "1:OUT", i + 1));
      }
    }
    return Files.writeString(folder.resolve("d.toml"), toml);
  }

  @ParameterizedTest
  @CsvSource({"2x74hc595,vcd", "2x74hc595,hex", "led-pins,vcd", "led-pins,hex"})
  void whatIsEncodedIsReadBack(String chain, String format) throws IOException {
    Path file = display(chain);
    assertThat(
            Cli.run("encode 12 7 88 -f " + format + " -d", file).pipe("decode - -d", file).lines())
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .containsExactly("12", "7", "88");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2x74hc595", "led-pins"})
  void eachScanHasAStepForEachCommon(String chain) throws IOException {
    Path file = display(chain);
    int once = Cli.run("encode 12 --scans 1 -d", file).lines().size();
    assertThat(Cli.run("encode 12 --scans 3 -d", file).lines()).hasSize(once + 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2x74hc595", "led-pins"})
  void aTextIsDrawnAsOnAnyGlass(String chain) throws IOException {
    assertThat(Cli.run("simulate --text 12 -d", display(chain)).ok())
        .isNotBlank()
        .isNotEqualTo(Cli.run("simulate --text 13 -d", display(chain)).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2x74hc595", "led-pins"})
  void eachRefreshLightsTheNextCommon(String chain) throws Exception {
    Files.writeString(
        folder.resolve("lcd.h"), Cli.run("encode -f c --driver 88 -d", display(chain)).ok());
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        unsigned pins, shifted, data;
        #define SET(bit, level) (pins = (pins & ~(1u << (bit))) | (unsigned)!!(level) << (bit))
        #define LCD_SET_DATA(level) (data = !!(level))
        #define LCD_SET_CLK(level) (shifted = (level) ? shifted << 1 | data : shifted)
        #define LCD_SET_LOAD(level) (pins = (level) ? shifted : pins)
        #define LCD_SET_S1(level) SET(0, level)
        #define LCD_SET_S2(level) SET(1, level)
        #define LCD_SET_S3(level) SET(2, level)
        #define LCD_SET_S4(level) SET(3, level)
        #define LCD_SET_S5(level) SET(4, level)
        #define LCD_SET_S6(level) SET(5, level)
        #define LCD_SET_S7(level) SET(6, level)
        #define LCD_SET_K1(level) SET(8, level)
        #define LCD_SET_K2(level) SET(9, level)
        #define LCD_DELAY_NS(ns) ((void)0)
        #include "lcd.h"
        int main(void) {
          lcd_init();
          lcd_print("12");
          for (int i = 0; i < 4; i++) {
            lcd_refresh();
            printf("%03X ", pins & 0x3FF);
          }
          return 0;
        }
        """);
    Programs.run(folder, "gcc -Wall -Wextra -Werror -o main main.c");
    assertThat(Programs.run(folder, folder.resolve("main").toString()))
        .isEqualTo("206 15B 206 15B ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"led-pins", "lcd-pins"})
  void bareLinesAreListedWithNoSupply(String chain) {
    assertThat(Cli.run("list " + chain).ok()).contains("no chip").doesNotContain("supply");
  }
}
