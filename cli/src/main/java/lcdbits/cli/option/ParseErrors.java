package lcdbits.cli.option;

import lcdbits.text.Phrases;
import picocli.CommandLine;

/** Puts the parser's complaints in the style of our own. */
public final class ParseErrors {
  private ParseErrors() {}

  public static String explain(CommandLine.ParameterException e) {
    CommandLine parser = e.getCommandLine();
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption() && !parser.getSubcommands().isEmpty()) {
        return "the command comes first, before " + Phrases.quote(word) + " (see lcdbits --help)";
      } else if (unmatched.isUnknownOption()) {
        return unknownFlag(word, parser.getCommandSpec());
      } else if (!parser.getSubcommands().isEmpty()) {
        return Phrases.unknown("command", word, parser.getSubcommands().keySet());
      }
      return String.format(
          "one argument too many: %s (see %s --help)",
          Phrases.quote(word), parser.getCommandName());
    }
    String message = String.valueOf(e.getMessage());
    return Character.toLowerCase(message.charAt(0))
        + message.substring(1)
        + " (see "
        + parser.getCommandName()
        + " --help)";
  }

  static String unknownFlag(String word, CommandLine.Model.CommandSpec command) {
    String message =
        Phrases.unknown(
            "flag",
            word,
            command.options().stream()
                .map(CommandLine.Model.OptionSpec::longestName)
                .filter(name -> !name.equals("--help"))
                .toList());
    return message.replaceFirst("; choose from .*", " (see " + command.name() + " --help)");
  }
}
