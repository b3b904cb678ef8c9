package lcdbits.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcdbits.capture.Source;
import lcdbits.cli.option.BusOptions;
import lcdbits.cli.option.CaptureOptions;
import lcdbits.cli.option.CommandSyntax;
import lcdbits.cli.option.DisplayOptions;
import lcdbits.cli.option.Flags;
import lcdbits.cli.option.OutputOptions;
import lcdbits.cli.terminal.Console;
import lcdbits.decode.Decoder;
import lcdbits.display.DisplaySpec;
import lcdbits.glass.Align;
import lcdbits.learn.Label;
import lcdbits.learn.LearnResult;
import lcdbits.learn.Learner;
import lcdbits.model.Outputs;
import lcdbits.text.InputException;
import lcdbits.text.Place;
import lcdbits.text.TextLines;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;

/** The learn command. */
public final class LearnCommand implements Subcommand {
  private static final int MOST_PICTURES = 1_000_000;

  private final List<String> files = new ArrayList<>();
  private @Nullable String labels;
  private final List<String> pairs = new ArrayList<>();
  private final DisplayOptions displayOptions = new DisplayOptions();
  private final OutputOptions output = new OutputOptions();
  private @Nullable String align;
  private final BusOptions bus = new BusOptions();

  @Override
  public void declare(CommandSyntax flags) {
    flags.about(
        "Work out a board's wiring from a capture and what the glass showed.",
        "lcdbits learn --chain mc145453 --glass 7seg:3 --labels seen.txt scale.sr \\",
        "    -o scale.toml",
        "lcdbits learn --chain 74hc595 --pair 1 06 --pair 2 5B --pair 4 four.vcd");
    flags.arguments("FILE", CaptureOptions.FILES, files);
    flags.value(
        "--labels FILE",
        "A line for each new picture of the capture, as decode would print it. ? is a cell that you"
            + " did not note.",
        value -> labels = value);
    flags.repeated(
        "--pair TEXT INPUT",
        "Instead of labels: a text, and the bits, hex or file that ends by showing it. Repeatable.",
        pairs);
    displayOptions.declare(flags);
    output.declare(flags);
    flags.choice(
        "--align SIDE",
        "The side that the board keeps its text to: left, center or right.",
        Flags.names(Align.class),
        value -> align = value);
    bus.declare(flags);
  }

  @Override
  public int run(Console console) {
    if ((labels == null) == pairs.isEmpty() || (labels == null && !files.isEmpty())) {
      throw new UsageException("give either --labels and a capture, or some --pair TEXT INPUT");
    }
    output.spare(
        Stream.of(files, pairs, labels == null ? List.<String>of() : List.of(labels))
            .flatMap(List::stream)
            .toList());
    DisplaySpec spec = bus.adjust(displayOptions.spec(console));
    Align side = align == null ? null : Flags.choice("--align", align, Align.class);
    LearnResult result =
        labels == null ? fromPairs(console, spec, side) : fromCapture(console, spec, side, labels);
    if (result.settlesNothing()) {
      throw new InputException(
          "the labels settle nothing, so no file is written: "
              + String.join("\n", result.report()));
    }
    output.write(console, out -> result.displayFile().forEach(out::println));
    console.note(String.join("\n", result.report()));
    return bus.status();
  }

  private LearnResult fromCapture(
      Console console, DisplaySpec spec, @Nullable Align side, String file) {
    Learner learner = new Learner(spec, Label.of(file, TextLines.of(Flags.path(file))), side);
    try (Source source = bus.capture.open(console, files)) {
      return learner.fromCapture(source.name(), latched(console, spec, source));
    }
  }

  private LearnResult fromPairs(Console console, DisplaySpec spec, @Nullable Align side) {
    List<Label> texts = new ArrayList<>();
    List<Outputs> pictures = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      String name = "pair " + (i / 2 + 1);
      String input = pairs.get(i + 1);
      texts.add(new Label(pairs.get(i).strip(), new Place(name, 0)));
      boolean file = input.contains("/") || input.contains(".") || new File(input).exists();
      try (Source source =
          file
              ? bus.capture.open(console, List.of(input))
              : Source.of(name, new ByteArrayInputStream(input.getBytes(UTF_8)), console::note)) {
        List<Outputs> latched = latched(console, spec, source);
        if (latched.isEmpty()) {
          throw new InputException(
              source.name() + ": the chips show nothing for this input; is it a whole frame?");
        }
        pictures.add(latched.get(latched.size() - 1));
      }
    }
    return new Learner(spec, texts, side).fromPairs(pictures);
  }

  private List<Outputs> latched(Console console, DisplaySpec spec, Source source) {
    List<Outputs> latched = new ArrayList<>();
    Decoder decoder =
        new Decoder(
            spec.buildBare(),
            bus.settings(),
            reading -> {
              if (latched.size() == MOST_PICTURES) {
                throw new InputException(
                    source.name()
                        + ": more than the limit of "
                        + MOST_PICTURES
                        + " pictures to learn from");
              }
              latched.add(reading.outputs());
            },
            console::note);
    bus.run(console, decoder, source);
    return latched;
  }
}
