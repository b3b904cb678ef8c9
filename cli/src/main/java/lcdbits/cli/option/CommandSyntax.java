package lcdbits.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command's flags, declared in the order of its help. picocli's annotations would do the same,
 * but reading them takes a third of the time of a short run.
 *
 * <p>A flag's usage is its names and then its values' labels: {@code -o --output FILE}.
 */
public final class CommandSyntax {
  private final CommandSpec spec;
  private final List<Consumer<CommandLine.ParseResult>> bindings = new ArrayList<>();

  public CommandSyntax(String name) {
    spec = CommandSpec.create().name(name);
    spec.parser().expandAtFiles(false);
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(24)
        .optionListHeading("%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n");
  }

  public CommandSpec spec() {
    return spec;
  }

  public void about(String description, String... examples) {
    spec.usageMessage().description(description).footer("  " + String.join("%n  ", examples));
  }

  /** Lets an argument begin with a dash. */
  public void allowDashes() {
    spec.parser().unmatchedOptionsArePositionalParams(true);
  }

  public void help() {
    spec.addOption(option("-h --help", "Show this help.").usageHelp(true).build());
  }

  public void version() {
    spec.addOption(option("-V --version", "Show the version.").versionHelp(true).build());
  }

  public void toggle(String usage, String help, Runnable given) {
    this.<Boolean>add(
        option(usage, help),
        on -> {
          if (on) {
            given.run();
          }
        });
  }

  public void value(String usage, String help, Consumer<String> given) {
    add(option(usage, help).type(String.class), given);
  }

  /** A value with some usual words, which completion offers. */
  public void choice(String usage, String help, List<String> words, Consumer<String> given) {
    add(option(usage, help).type(String.class).completionCandidates(words), given);
  }

  public void number(String usage, String help, Consumer<Integer> given) {
    add(option(usage, help).type(Integer.class), given);
  }

  /** A flag that may be given many times, each time with as many values as it has labels. */
  public void repeated(String usage, String help, List<String> into) {
    OptionSpec.Builder option = option(usage, help).type(List.class).auxiliaryTypes(String.class);
    this.<List<String>>add(
        option.paramLabel().contains(" ") ? option.arity("2").hideParamSyntax(true) : option,
        into::addAll);
  }

  /** Any number of arguments. */
  public void arguments(String label, String help, List<String> into) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .description(help)
            .index("0..*")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    bindings.add(parsed -> into.addAll(parsed.matchedPositionalValue(0, List.<String>of())));
  }

  /** One argument, which may be left out. */
  public void argument(String label, String help, Consumer<@Nullable String> given) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(label)
            .description(help)
            .index("0")
            .arity("0..1")
            .type(String.class)
            .build());
    bindings.add(parsed -> given.accept(parsed.<String>matchedPositionalValue(0, null)));
  }

  private static OptionSpec.Builder option(String usage, String help) {
    List<String> words = List.of(usage.split(" "));
    int names = words.size() > 1 && words.get(1).startsWith("-") ? 2 : 1;
    OptionSpec.Builder option =
        OptionSpec.builder(words.subList(0, names).toArray(new String[0])).description(help);
    return names == words.size()
        ? option.type(boolean.class).arity("0")
        : option.paramLabel(String.join(" ", words.subList(names, words.size())));
  }

  private <T> void add(OptionSpec.Builder builder, Consumer<T> given) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    bindings.add(
        parsed -> {
          if (parsed.hasMatchedOption(option)) {
            given.accept(option.getValue());
          }
        });
  }

  /**
   * An argument may begin with a dash, but one that looks like a flag is more likely a mistyped
   * one, and text such as {@code -oFF} must not pass for a flag with its value attached.
   */
  private void rejectLookalikes(String... args) {
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      OptionSpec option =
          args[i].startsWith("-") ? spec.optionsMap().get(args[i].split("=", 2)[0]) : null;
      if (option != null) {
        i += args[i].contains("=") ? 0 : option.arity().max();
      } else if (args[i].length() > 1
          && args[i].startsWith("-")
          && (spec.optionsMap().containsKey(args[i].substring(0, 2))
              || args[i].matches("--[A-Za-z]{2}.*|-[A-Za-z]"))) {
        throw new UsageException(
            ParseErrors.unknownFlag(args[i], spec)
                + "\n  To show it as text, put -- before it. A flag's value goes after a space.");
      }
    }
  }

  /** Parses a command line, and hands each flag that it has to whoever declared it. */
  public CommandLine.ParseResult parse(String... args) {
    if (spec.parser().unmatchedOptionsArePositionalParams()) {
      rejectLookalikes(args);
    }
    CommandLine.ParseResult parsed = new CommandLine(spec).parseArgs(args);
    bindings.forEach(binding -> binding.accept(parsed));
    return parsed;
  }
}
