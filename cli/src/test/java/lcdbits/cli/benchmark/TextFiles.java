package lcdbits.cli.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes levels as VCD, in the manner of sigrok, and as CSV, in the manner of Logic 2. */
final class TextFiles {
  private TextFiles() {}

  static void vcd(String file, Trace trace, List<String> names) throws IOException {
    try (Writer out = Files.newBufferedWriter(Path.of(file))) {
      out.write(
          "$comment Acquisition with %1$s/%1$s channels at %2$s MHz $end\n$timescale 10 ns $end\n"
              .formatted(names.size(), trace.megahertz));
      for (int i = 0; i < names.size(); i++) {
        out.write("$var wire 1 " + (char) ('!' + i) + " " + names.get(i) + " $end\n");
      }
      out.write("$enddefinitions $end\n");
      StringBuilder line = new StringBuilder();
      for (int run = 0; run < trace.runs(); run++) {
        int changed = run == 0 ? -1 : trace.levels(run) ^ trace.levels(run - 1);
        line.setLength(0);
        line.append('#').append(trace.nanoseconds(trace.start(run)) / 10);
        for (int i = 0; i < names.size(); i++) {
          if ((changed >> i & 1) == 1) {
            line.append(' ').append(trace.levels(run) >> i & 1).append((char) ('!' + i));
          }
        }
        out.append(line.append('\n'));
      }
      out.write("#" + trace.nanoseconds(trace.samples()) / 10 + "\n");
    }
  }

  static void csv(String file, Trace trace, List<String> names) throws IOException {
    try (Writer out = Files.newBufferedWriter(Path.of(file))) {
      out.write("Time [s]," + String.join(",", names) + "\n");
      for (int run = 0; run < trace.runs(); run++) {
        StringBuilder line = new StringBuilder(trace.seconds(trace.start(run)));
        for (int i = 0; i < names.size(); i++) {
          line.append(',').append(trace.levels(run) >> i & 1);
        }
        out.append(line.append('\n'));
      }
    }
  }
}
