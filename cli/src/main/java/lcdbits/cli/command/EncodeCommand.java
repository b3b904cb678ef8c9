package lcdbits.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lcdbits.cli.option.CaptureOptions;
import lcdbits.cli.option.CommandSyntax;
import lcdbits.cli.option.DisplayOptions;
import lcdbits.cli.option.Flags;
import lcdbits.cli.option.FormatOptions;
import lcdbits.cli.option.HeaderOptions;
import lcdbits.cli.option.ImageOptions;
import lcdbits.cli.option.OutputOptions;
import lcdbits.cli.option.TextOptions;
import lcdbits.cli.terminal.Console;
import lcdbits.display.Display;
import lcdbits.encode.UpdatePlanner;
import lcdbits.export.UpdateWriter;
import lcdbits.signal.Update;
import lcdbits.text.Encodings;
import lcdbits.text.InputException;
import lcdbits.text.Printer;
import lcdbits.text.TextLines;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The encode command. */
public final class EncodeCommand implements Subcommand {
  private final List<String> texts = new ArrayList<>();
  private final DisplayOptions displayOptions = new DisplayOptions();
  private final OutputOptions output = new OutputOptions();
  private final FormatOptions format = new FormatOptions();
  private final TextOptions text = new TextOptions();
  private final ImageOptions images = new ImageOptions();
  private boolean shift;
  private boolean marquee;
  private boolean walk;
  private boolean full;
  private @Nullable Integer scroll;
  private int scans = 1;
  private CommandLine.@Nullable ParseResult commandLine;

  @Override
  public void declare(CommandSyntax flags) {
    flags.about(
        "Turn text or images into the bits that the chips need.",
        "lcdbits encode -f hex 123456",
        "lcdbits encode -d clock.toml -f c --driver -o lcd.h '12:45 [pm]'",
        "seq 100 | lcdbits encode --chain mc145453 -f vcd -o count.vcd");
    flags.arguments(
        "TEXT", "One update for each. With none, one for each line of standard input.", texts);
    flags.allowDashes();
    displayOptions.declare(flags);
    output.declare(flags);
    format.declare(flags);
    text.declare(flags);
    images.declare(flags);
    flags.toggle(
        "--marquee",
        "Scroll each text across the glass, an update for each step.",
        () -> marquee = true);
    flags.toggle(
        "--shift",
        "Clear the chain, then send a character at a time, as a calculator does.",
        () -> shift = true);
    flags.toggle(
        "--walk",
        "Light one output at a time, to find a board's wiring by watching it.",
        () -> walk = true);
    flags.toggle(
        "--full",
        "Send every row of every picture, not just those that changed.",
        () -> full = true);
    flags.number(
        "--scroll N",
        "Then move the last picture up by N lines, with the chip's own instruction.",
        value -> scroll = value);
    flags.number(
        "--scans N",
        "Send each picture N times, for chips that must be refreshed. Default: 1.",
        value -> scans = value);
  }

  @Override
  public int run(Console console) {
    format.suit(output);
    if (format.style() == FormatOptions.Style.BIN) {
      output.refuseTerminal(console, "bin");
    }
    int subjects = (texts.isEmpty() ? 0 : 1) + (images.files.isEmpty() ? 0 : 1) + (walk ? 1 : 0);
    if (subjects > 1) {
      throw new UsageException("give only one of text, --image and --walk");
    } else if ((shift ? 1 : 0) + (marquee ? 1 : 0) + (walk || !images.files.isEmpty() ? 1 : 0)
        > 1) {
      throw new UsageException("--shift and --marquee are for text, and not together");
    }
    if (shift && (text.align != null || !text.icons.isEmpty())) {
      throw new UsageException("--shift enters text from the right, with no --align and no --icon");
    }
    Flags.within("--scans", scans, 1, 1_000_000);
    Display display = displayOptions.build(console);
    format.check(console, display);
    UpdatePlanner.Entry entry =
        shift
            ? UpdatePlanner.Entry.KEY_BY_KEY
            : marquee ? UpdatePlanner.Entry.MARQUEE : UpdatePlanner.Entry.AT_ONCE;
    UpdatePlanner planner =
        new UpdatePlanner(
            display,
            text.align(display),
            text.icons,
            full || format.style() == FormatOptions.Style.C,
            entry);
    Supplier<Update> last = scroll == null ? null : planner.scroll(scroll);

    // Arguments are all checked before anything is written.
    List<Update> updates = new ArrayList<>(format.noInit ? List.of() : List.of(planner.init()));
    texts.forEach(each -> updates.addAll(planner.text(each)));
    for (String file : images.files) {
      String label = new File(file).getName();
      images
          .read(console, file, display.glass())
          .forEach(picture -> updates.add(planner.image(label, picture)));
    }
    output.write(
        console,
        out -> {
          UpdateWriter writer =
              format.writer(
                  display,
                  text.align(display),
                  () -> HeaderOptions.command(requireNonNull(commandLine), console),
                  out);
          updates.forEach(update -> write(update, writer));
          if (walk) {
            planner.walk().forEach(update -> write(update, writer));
          }
          // A table or a driver needs no frames, so it does not wait for any to be typed.
          if (subjects == 0
              && !((format.header.table || format.header.driver) && console.isTyped())) {
            filter(console, planner, writer, out);
          }
          if (last != null) {
            writer.write(last.get());
          }
          writer.finish();
        });
    return 0;
  }

  private void write(Update update, UpdateWriter writer) {
    for (int scan = update.init() ? 1 : scans; scan > 0; scan--) {
      writer.write(update);
    }
  }

  @Override
  public void parsed(CommandLine.ParseResult parsed) {
    commandLine = parsed;
  }

  private void filter(Console console, UpdatePlanner planner, UpdateWriter writer, Printer out) {
    try {
      out.flush();
      TextLines lines =
          new TextLines(CaptureOptions.STANDARD_INPUT, Encodings.narrow(console.in()));
      lines.beforeRead(out::flush);
      while (lines.advance()) {
        try {
          for (Update update : planner.text(lines.text())) {
            write(update, writer);
          }
        } catch (InputException e) {
          throw lines.error(String.valueOf(e.getMessage()));
        }
      }
    } catch (IOException e) {
      throw InputException.of(CaptureOptions.STANDARD_INPUT, e);
    }
  }
}
