package dev.reduct.cli;

import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.source.Diagnostic;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells where an entry of the REPL ends. */
record Entries(Repl repl) {
  /** {@code f : T}, which the clauses of a function may follow. */
  private static final Pattern SIGNATURE = Pattern.compile("\\s*[^\\s:]+\\s*:[^=]*");

  /** A command of the REPL on the last line ends the entry before it, and is one itself. */
  static List<String> split(String lines) {
    int last = lines.lastIndexOf('\n') + 1;
    return last > 0 && ReplCommand.of(lines.substring(last)).isPresent()
        ? List.of(lines.substring(0, last - 1), lines.substring(last))
        : List.of(lines);
  }

  /** Tells whether lines from a pipe are whole commands, or wrong whatever follows. */
  boolean isWhole(String entry) {
    if (entry.stripLeading().startsWith(":")) {
      boolean takesTerm = ReplCommand.of(entry).filter(ReplCommand::takesTerm).isPresent();
      String term = ReplCommand.argumentIn(entry);
      return !takesTerm || isWholeProgram(term) || lacksOnlySemicolon(term);
    }
    return isWholeProgram(entry);
  }

  /** Does as {@link #isWhole}, but one line needs no semicolon, and an empty line ends anything. */
  boolean isWholeWhenTyped(String entry) {
    if (isWhole(entry)
        || split(entry).size() > 1
        || entry.substring(entry.lastIndexOf('\n') + 1).isBlank()) {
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

  /** More text may help if it changes the complaint, or the complaint is of an open comment. */
  private boolean wantsMore(String text, Diagnostic complaint) {
    return Stream.of("\n)", "\n*/", "\n*)")
        .map(more -> repl.parse(text + more))
        .anyMatch(
            it -> it.isRight() || !it.getLeft().first().message().equals(complaint.message()));
  }
}
