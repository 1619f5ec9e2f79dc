package dev.reduct.cli.repl;

import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.source.Diagnostic;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells where an entry of the REPL ends. */
record Entries(Repl repl) {
  /** {@code f : T}, which the clauses of a function may follow. */
  private static final Pattern SIGNATURE = Pattern.compile("\\s*[^\\s:]+\\s*:[^=]*");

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
          .map(term -> isWholeProgram(term) || lacksOnlySemicolon(term))
          .orElse(true);
    }
    return isWholeProgram(entry);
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
        && lacksOnlySemicolon(entry);
  }

  private boolean lacksOnlySemicolon(String text) {
    return repl.parse(text + "\n;").isRight();
  }

  private boolean isWholeProgram(String text) {
    return repl.parse(text).fold(it -> !wantsMore(text, it.first()), it -> isClosed(text, it));
  }

  private boolean isClosed(String text, Program program) {
    return repl.dialect() == Dialect.LAM
        || program.commands().isEmpty()
        || text.indexOf(';', program.commands().getLast().end() - 1) >= 0;
  }

  /** Tells whether more input could help: a closing bracket or comment changes the error. */
  private boolean wantsMore(String text, Diagnostic complaint) {
    return Stream.of("\n)", "\n*/", "\n*)")
        .map(more -> repl.parse(text + more))
        .anyMatch(
            it -> it.isRight() || !it.getLeft().first().message().equals(complaint.message()));
  }
}
