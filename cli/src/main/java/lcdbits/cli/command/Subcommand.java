package lcdbits.cli.command;

import lcdbits.cli.option.CommandSyntax;
import lcdbits.cli.option.FlagGroup;
import lcdbits.cli.terminal.Console;
import picocli.CommandLine;

/** One command: its flags, and what it does with them. An instance runs once. */
public abstract class Subcommand extends FlagGroup {
  private final String description;
  private final String[] examples;

  protected Subcommand(String description, String... examples) {
    this.description = description;
    this.examples = examples;
  }

  public final CommandSyntax syntax(String name) {
    CommandSyntax syntax = new CommandSyntax(name, this);
    syntax.about(description, examples);
    syntax.help();
    return syntax;
  }

  /** Sees the command line as it was given, before {@link #run}. */
  public void parsed(CommandLine.ParseResult parsed) {}

  /** Returns the exit status. */
  public abstract int run(Console console);
}
