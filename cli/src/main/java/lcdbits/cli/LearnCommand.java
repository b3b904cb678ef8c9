package lcdbits.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lcdbits.capture.Source;
import lcdbits.chip.Outputs;
import lcdbits.decode.Decoder;
import lcdbits.display.Recipe;
import lcdbits.glass.Align;
import lcdbits.learn.Label;
import lcdbits.learn.Learner;
import lcdbits.learn.Lesson;
import lcdbits.text.InputException;
import lcdbits.text.Lines;
import lcdbits.text.Place;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;

/** The learn command. */
final class LearnCommand implements Subcommand {
  private static final int MOST_PICTURES = 1_000_000;

  private final List<String> files = new ArrayList<>();
  private @Nullable String labels;
  private final List<String> pairs = new ArrayList<>();
  private final DisplayOptions displayOptions = new DisplayOptions();
  private final OutputOptions output = new OutputOptions();
  private @Nullable String align;
  private final BusOptions bus = new BusOptions();

  @Override
  public void declare(Syntax flags) {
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
    Recipe recipe = bus.adjust(displayOptions.recipe(console));
    Align side = align == null ? null : Flags.choice("--align", align, Align.class);
    Lesson lesson =
        labels == null
            ? fromPairs(console, recipe, side)
            : fromCapture(console, recipe, side, labels);
    if (lesson.settlesNothing()) {
      throw new InputException(
          "the labels settle nothing, so no file is written: "
              + String.join("\n", lesson.report()));
    }
    output.write(console, out -> lesson.displayFile().forEach(out::println));
    console.note(String.join("\n", lesson.report()));
    return bus.status();
  }

  private Lesson fromCapture(Console console, Recipe recipe, @Nullable Align side, String file) {
    Learner learner = new Learner(recipe, Label.of(file, Lines.of(Flags.path(file))), side);
    try (Source source = bus.capture.open(console, files)) {
      return learner.fromCapture(source.name(), latched(console, recipe, source));
    }
  }

  private Lesson fromPairs(Console console, Recipe recipe, @Nullable Align side) {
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
        List<Outputs> latched = latched(console, recipe, source);
        if (latched.isEmpty()) {
          throw new InputException(
              source.name() + ": the chips show nothing for this input; is it a whole frame?");
        }
        pictures.add(latched.get(latched.size() - 1));
      }
    }
    return new Learner(recipe, texts, side).fromPairs(pictures);
  }

  private List<Outputs> latched(Console console, Recipe recipe, Source source) {
    List<Outputs> latched = new ArrayList<>();
    Decoder decoder =
        new Decoder(
            recipe.buildBare(),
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
