package lcdbits.cli.command;

import lcdbits.cli.option.CommandSyntax;
import lcdbits.cli.terminal.Console;
import picocli.CommandLine;

/** One command: its flags, and what it does with them. An instance runs once. */
public interface Subcommand {
  void declare(CommandSyntax flags);

  /** Sees the command line as it was given, before {@link #run}. */
  default void parsed(CommandLine.ParseResult parsed) {}

  /** Returns the exit status. */
  int run(Console console);

  /** The command's flags, and its help. */
  default CommandSyntax syntax(String name) {
    CommandSyntax syntax = new CommandSyntax(name);
    declare(syntax);
    syntax.help();
    return syntax;
  }
}
