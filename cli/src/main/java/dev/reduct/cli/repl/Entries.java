package dev.reduct.cli.repl;

import java.util.Iterator;
import java.util.regex.Pattern;

/** Tells where an entry of the REPL ends. */
record Entries(Repl repl) {
  /** {@code f : T}, which the clauses of a function may follow. */
  private static final Pattern SIGNATURE = Pattern.compile("\\s*[a-z_][\\w']*\\s*:[^=]*");

  /** Obeys each entry of {@code lines} when it is whole, or when a command of the REPL follows. */
  void obeyAll(Iterator<String> lines) {
    String pending = "";
    while (!repl.isOver() && lines.hasNext()) {
      String line = lines.next();
      if (!pending.isEmpty() && ReplCommand.of(line).isPresent()) {
        repl.obey(pending);
        pending = "";
      }
      pending = pending.isEmpty() ? line : pending + "\n" + line;
      if (isWhole(pending)) {
        repl.obey(pending);
        pending = "";
      }
    }
    if (!pending.isEmpty()) {
      repl.obey(pending);
    }
  }

  /** Obeys what one press of Enter has sent. A paste may hold several commands of the REPL. */
  void obeyTyped(String text) {
    if (text.lines().anyMatch(line -> ReplCommand.of(line).isPresent())) {
      obeyAll(text.lines().iterator());
    } else {
      repl.obey(text);
    }
  }

  /** Tells whether piped lines are complete commands, or an error that no more text can mend. */
  private boolean isWhole(String entry) {
    if (entry.stripLeading().startsWith(":")) {
      return ReplCommand.of(entry)
          .filter(ReplCommand::takesTerm)
          .map(command -> command.argumentIn(entry))
          .map(term -> repl.dialogue().isWhole(term) || repl.dialogue().lacksOnlyItsEnd(term))
          .orElse(true);
    }
    return repl.dialogue().isWhole(entry);
  }

  /** Does as {@link #isWhole}, but one line needs no semicolon, and an empty line ends anything. */
  boolean isWholeWhenTyped(String entry) {
    String lastLine = entry.substring(entry.lastIndexOf('\n') + 1);
    boolean endsWithCommand = entry.contains("\n") && ReplCommand.of(lastLine).isPresent();
    if (lastLine.isBlank() || endsWithCommand || isWhole(entry)) {
      return true;
    }
    return !entry.contains("\n")
        && !SIGNATURE.matcher(entry).matches()
        && repl.dialogue().lacksOnlyItsEnd(entry);
  }
}
