package lcdbits.cli.build;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdbits.cli.Commands;
import lcdbits.text.Phrases;
import lcdbits.text.TextLines;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the man page and the completions from the commands. The build runs it, with a folder. */
final class ManualGenerator {
  private ManualGenerator() {}

  public static void main(String[] args) throws IOException {
    CommandLine all = new CommandLine(Commands.all().spec());
    List<CommandSpec> commands =
        all.getSubcommands().values().stream().map(CommandLine::getCommandSpec).toList();
    write(Path.of(args[0], "man", "man1", "lcdbits.1"), manPage(commands));
    write(
        Path.of(args[0], "bash-completion", "completions", "lcdbits"),
        AutoComplete.bash("lcdbits", all));
    write(Path.of(args[0], "zsh", "site-functions", "_lcdbits"), zsh(commands));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.writeString(file, text);
  }

  private static String manPage(List<CommandSpec> commands) {
    StringBuilder page = new StringBuilder();
    for (CommandSpec command : commands) {
      String arguments =
          command.positionalParameters().stream()
              .map(
                  argument ->
                      " [" + argument.paramLabel() + (argument.isMultiValue() ? "...]" : "]"))
              .collect(joining());
      page.append(
          String.format(
              ".SS %s\n%s\n",
              roff(command.name() + " [OPTIONS]" + arguments),
              roff(command.usageMessage().description()[0])));
      for (ArgSpec argument : command.args()) {
        String names =
            argument instanceof OptionSpec option
                ? "\\fB" + roff(String.join(", ", option.names())) + "\\fR "
                : "";
        page.append(
            String.format(
                ".TP\n%s%s\n%s\n",
                names,
                argument.arity().max() > 0 ? "\\fI" + roff(argument.paramLabel()) + "\\fR" : "",
                roff(argument.description()[0])));
      }
      page.append(
          ".PP\nExamples:\n.PP\n.EX\n"
              + roff(command.usageMessage().footer()[0].replace("%n", "\n"))
              + "\n.EE\n");
    }
    return String.join("\n", TextLines.ofResource(ManualGenerator.class, "lcdbits.1"))
            .replace("@COMMANDS@\n", page)
        + "\n";
  }

  private static String roff(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }

  private static String zsh(List<CommandSpec> commands) {
    StringBuilder script =
        new StringBuilder("#compdef lcdbits\n\nif ((CURRENT == 2)); then\n  local -a commands=(\n");
    commands.forEach(
        command ->
            script.append(
                "    "
                    + Phrases.shellWord(
                        command.name() + ":" + command.usageMessage().description()[0])
                    + "\n"));
    script.append(
        """
          )
          _describe command commands
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
        """);
    for (CommandSpec command : commands) {
      script.append("  " + command.name() + ") _arguments \\\n");
      for (OptionSpec option : command.options()) {
        for (String name : option.names()) {
          String help =
              option.description()[0].replaceFirst("\\. .*", "").replaceAll("[\\[\\]\\\\]", "");
          String word = (option.isMultiValue() ? "*" : "") + name + "[" + help + "]";
          word += zshValue(option).repeat(option.arity().max());
          script.append("    " + Phrases.shellWord(word) + " \\\n");
        }
      }
      script.append("    '*:file:_files' ;;\n");
    }
    return script + "esac\n";
  }

  private static String zshValue(OptionSpec option) {
    String words =
        option.completionCandidates() == null
            ? ""
            : "compadd " + String.join(" ", option.completionCandidates()) + "; ";
    return String.format(
        ":%s:{%s%s}",
        option.paramLabel().replace(':', ' '),
        words,
        option.paramLabel().contains("FILE") ? "_files" : "true");
  }
}
