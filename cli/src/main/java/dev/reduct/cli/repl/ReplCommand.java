package dev.reduct.cli.repl;

import dev.reduct.cli.request.UsageException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What can follow a colon in the REPL. A command may be cut short to any start of its name. */
enum ReplCommand {
  TYPE("TERM", "Print the type of a term, and evaluate nothing."),
  STEP("[TERM]", "Take the first step of a term, or the next one."),
  BACK("", "Undo the last step."),
  TRACE("TERM", "Evaluate a term, and print every step."),
  DERIVE("TERM", "Print the derivation of its type."),
  LOAD("FILE", "Run a file, and keep its definitions."),
  STRATEGY("[NAME]", "Print or change the order of evaluation."),
  ENV("", "Print the definitions."),
  STORE("", "Print the cells."),
  ENGINE("[NAME]", "Print or change the engine."),
  LANGUAGE("[NAME]", "Print the language, or start afresh in another."),
  RELOAD("", "Read the definition of the language again."),
  HELP("", "Print this list."),
  QUIT("", "Leave; so does Ctrl-D.");

  private final String argument;
  private final String description;

  ReplCommand(String argument, String description) {
    this.argument = argument;
    this.description = description;
  }

  /** Returns the first command that starts with the first word of {@code entry}. */
  static Optional<ReplCommand> of(String entry) {
    String word = entry.strip().split("[\\s;]", 2)[0];
    return Stream.of(values())
        .filter(it -> word.length() > 1 && it.toString().startsWith(word))
        .findFirst();
  }

  /**
   * Returns what follows the first word of {@code entry}. Out of habit, a name may have quotes
   * around it, and any command a semicolon after it.
   */
  String argumentIn(String entry) {
    String rest = entry.strip().replaceFirst("^[^\\s;]+[\\s;]*", "");
    return takesTerm()
        ? rest
        : rest.replaceFirst(";$", "").strip().replaceFirst("^\"(.*)\"$", "$1");
  }

  static UsageException nothingToStep() {
    return new UsageException("There is nothing to step; start with `:step TERM`.");
  }

  static UsageException nothingToUndo() {
    return new UsageException("There is no step to undo.");
  }

  /** Returns the line before the state to which {@code :back} has returned. */
  static String backAt(long steps) {
    return steps == 0 ? "back at the start" : "back after step " + steps;
  }

  boolean takesTerm() {
    return argument.contains("TERM");
  }

  boolean needsArgument() {
    return !argument.isEmpty() && !argument.startsWith("[");
  }

  String usage() {
    return this + " " + argument;
  }

  String help() {
    return help(usage(), description);
  }

  static String help(String usage, String description) {
    return "%-17s %s".formatted(usage, description);
  }

  @Override
  public String toString() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }
}
