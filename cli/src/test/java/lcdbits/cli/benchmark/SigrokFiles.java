package lcdbits.cli.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the sessions of sigrok and of DSView. */
final class SigrokFiles {
  private static final int MEMBER_SAMPLES = 4 << 20;
  private static final int BLOCK_SAMPLES = 16 << 20;

  private SigrokFiles() {}

  static void sr(String file, Trace trace, List<String> names) throws IOException {
    session(file, trace, names, 0);
  }

  /** The last channel toggles at every sample. */
  static void srWithBusyChannel(String file, Trace trace, List<String> names) throws IOException {
    session(file, trace, names, 1 << (names.size() - 1));
  }

  private static void session(String file, Trace trace, List<String> names, int toggling)
      throws IOException {
    try (ZipOutputStream zip = Binary.zip(file)) {
      Binary.member(zip, "version", "2");
      Binary.member(
          zip,
          "metadata",
          "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\n"
              + settings(trace, names, 1)
              + "unitsize=1\n");
      byte[] samples = new byte[MEMBER_SAMPLES];
      for (long member = 0; member < trace.windows(MEMBER_SAMPLES); member++) {
        int length =
            trace.window(
                member * MEMBER_SAMPLES,
                MEMBER_SAMPLES,
                (from, to, levels) -> Arrays.fill(samples, from, to, (byte) levels));
        for (int i = 1; toggling != 0 && i < length; i += 2) {
          samples[i] = (byte) (samples[i] | toggling);
        }
        zip.putNextEntry(new ZipEntry("logic-1-" + (member + 1)));
        zip.write(samples, 0, length);
      }
    }
  }

  static void dsl(String file, Trace trace, List<String> names) throws IOException {
    long blocks = trace.windows(BLOCK_SAMPLES);
    try (ZipOutputStream zip = Binary.zip(file)) {
      Binary.member(
          zip,
          "header",
          "[version]\nversion=3\n[header]\ndevice mode=0\ntotal samples=%s\ntotal blocks=%s\n%s"
              .formatted(trace.samples(), blocks, settings(trace, names, 0)));
      for (int channel = 0; channel < names.size(); channel++) {
        Trace alone = trace.channel(channel);
        for (long block = 0; block < blocks; block++) {
          BitSet bits = new BitSet(BLOCK_SAMPLES);
          int length =
              alone.window(
                  block * BLOCK_SAMPLES,
                  BLOCK_SAMPLES,
                  (from, to, level) -> bits.set(from, to, level == 1));
          zip.putNextEntry(new ZipEntry("L-" + channel + "/" + block));
          zip.write(Arrays.copyOf(bits.toByteArray(), (length + 7) / 8));
        }
      }
    }
  }

  private static String settings(Trace trace, List<String> names, int firstProbe) {
    StringBuilder text =
        new StringBuilder(
            "total probes=" + names.size() + "\nsamplerate=" + trace.megahertz + " MHz\n");
    for (int i = 0; i < names.size(); i++) {
      text.append("probe").append(firstProbe + i).append('=').append(names.get(i)).append('\n');
    }
    return text.toString();
  }
}
