package lcdbits.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import lcdbits.cli.terminal.Console;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;
import lcdbits.text.Printer;
import lcdbits.text.UsageException;

/** Where the results go. A file is written whole or not at all. */
public final class OutputOptions extends FlagGroup {

  public final Flag<String> file =
      value("-o --output FILE", "Write to a file, whole or not at all.");

  public boolean toFile() {
    return file.get() != null && !file.get().equals("-");
  }

  /** What follows the last dot of the file's name, in lower case; or nothing. */
  String extension() {
    return file.get() == null || !file.get().contains(".")
        ? ""
        : file.get().substring(file.get().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Fails if the output file is one of the inputs. */
  public void spare(List<String> inputs) {
    for (String input : inputs) {
      try {
        if (file.get() != null
            && Files.isRegularFile(Flags.path(file.get()))
            && Files.exists(Flags.path(input))
            && Files.isSameFile(Flags.path(file.get()), Flags.path(input))) {
          throw new UsageException("-o would overwrite the input " + Phrases.quote(input));
        }
      } catch (IOException e) {
        throw InputException.of(input, e);
      }
    }
  }

  /** Fails if a binary format would be written to a terminal. */
  public void refuseTerminal(Console console, String format) {
    if (console.isTerminal() && !toFile()) {
      throw new UsageException(format + " is not for a terminal; add -o FILE or a pipe");
    }
  }

  /** Runs a job that prints its results. If it throws, a file stays as it was. */
  public void write(Console console, Consumer<Printer> job) {
    if (file.get() == null || !toFile()) {
      job.accept(console.out());
      return;
    }
    try {
      Path path = Flags.path(file.get());
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        write(path, job); // a device or a pipe cannot be replaced
      } else {
        replace(Files.exists(path) ? path.toRealPath() : path, job);
      }
    } catch (IOException e) {
      throw InputException.of(file.get(), e);
    }
  }

  private static void replace(Path path, Consumer<Printer> job) throws IOException {
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    Path draft =
        Files.createFile(
            path.resolveSibling(".lcdbits-" + Long.toHexString(new Random().nextLong())));
    draft.toFile().deleteOnExit();
    try {
      if (Files.exists(path)
          && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
      }
      write(draft, job);
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void write(Path path, Consumer<Printer> job) throws IOException {
    try (OutputStream stream = Files.newOutputStream(path)) {
      Printer printer = new Printer(stream);
      job.accept(printer);
      printer.flush();
    }
  }
}
