package lcdbits.cli.command;

import static java.util.Objects.requireNonNull;

import lcdbits.cli.option.CommandSyntax;
import lcdbits.cli.option.FlagGroup;
import lcdbits.cli.option.HeaderOptions;
import lcdbits.cli.terminal.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** One command: its flags, and what it does with them. An instance runs once. */
public abstract class Subcommand extends FlagGroup {
  private final String description;
  private final String[] examples;
  private CommandLine.@Nullable ParseResult parsed;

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

  /** Keeps the parsed command line for {@link #commandLine}. Call it before {@link #run}. */
  public final void setParsed(CommandLine.ParseResult parsed) {
    this.parsed = parsed;
  }

  /** The command line as a generated file quotes it. */
  protected final String commandLine(Console console) {
    return HeaderOptions.command(requireNonNull(parsed), console);
  }

  /** Returns the exit status. */
  public abstract int run(Console console);
}
