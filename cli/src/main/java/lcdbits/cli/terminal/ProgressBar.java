package lcdbits.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import lcdbits.capture.Source;
import lcdbits.text.Printer;
import org.jspecify.annotations.Nullable;

/** Shows how far a long file has been read, on a line of the terminal that it leaves clean. */
public final class ProgressBar {
  private static final int WIDTH = 30;
  private static final long DELAY_MILLIS = 500;
  private static final long INTERVAL_MILLIS = 100;

  private final Printer terminal;
  private @Nullable Thread painter;
  private boolean shown;

  ProgressBar(Printer terminal) {
    this.terminal = terminal;
  }

  synchronized void start(Source source) {
    painter =
        new Thread(
            () -> {
              try {
                Thread.sleep(DELAY_MILLIS);
                while (paint(source.progress())) {
                  Thread.sleep(INTERVAL_MILLIS);
                }
              } catch (InterruptedException | UncheckedIOException e) {
                Thread.currentThread().interrupt();
              }
            });
    painter.setDaemon(true);
    painter.start();
  }

  private synchronized boolean paint(double share) {
    if (!Thread.currentThread().equals(painter)) {
      return false;
    } else if (Double.isFinite(share)) {
      int done = (int) (Math.min(1, share) * WIDTH);
      terminal.print(
          String.format(
              "\r[%s%s] %s%%",
              "#".repeat(done), " ".repeat(WIDTH - done), (int) (Math.min(1, share) * 100)));
      terminal.flush();
      shown = true;
    }
    return true;
  }

  /** Takes the bar away until it is next painted. */
  synchronized void erase() {
    if (shown) {
      shown = false;
      terminal.print("\r" + " ".repeat(WIDTH + "[] 100%".length()) + "\r");
      terminal.flush();
    }
  }

  public synchronized void stop() {
    painter = null;
    erase();
  }

  /** A stream for the same terminal, whose output never lands on top of the bar. */
  OutputStream around(OutputStream out) {
    return new FilterOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (ProgressBar.this) {
          erase();
          out.write(bytes, offset, length);
        }
      }
    };
  }
}
