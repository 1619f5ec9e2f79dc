package dev.reduct.lex;

import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads the commands of a file, and goes on after a bad one so as to report the later errors too.
 *
 * <p>The rest of a bad command is skipped. What it would have declared is then in doubt, so an
 * error in a command that mentions such a name is not reported.
 */
public final class Recovery {
  /** Tells where a command may end, if no bracket is open. */
  public interface Boundary {
    boolean liesBetween(Token before, Token after);
  }

  /** The boundary in a language whose commands end with a semicolon. */
  public static final Boundary SEMICOLON = (before, after) -> before.is(";");

  private static final List<String> OPENINGS = List.of("(", "[", "{", "{|", "let");
  private static final List<String> CLOSINGS = List.of(")", "]", "}", "|}", "in");

  private final Tokens tokens;
  private final Boundary boundary;
  private final Function<Tokens, List<String>> declaredAt;
  private final Set<String> inDoubt = new HashSet<>();
  private final List<Report> errors = new ArrayList<>();
  private int failures;

  /** For a language whose commands declare nothing. */
  public Recovery(Tokens tokens, Boundary boundary) {
    this(tokens, boundary, unused -> List.of());
  }

  /** {@code declaredAt} looks ahead for the names that a command would declare if it began here. */
  public Recovery(Tokens tokens, Boundary boundary, Function<Tokens, List<String>> declaredAt) {
    this.tokens = tokens;
    this.boundary = boundary;
    this.declaredAt = declaredAt;
  }

  /**
   * Reads up to the end, or throws one rejection with all the errors.
   *
   * @param command reads one command with its terminator, whatever scope a failed call has left
   */
  public <C> List<C> readAll(Supplier<C> command) {
    List<C> commands = new ArrayList<>();
    while (!tokens.atEnd()) {
      Token before = tokens.previous();
      try {
        commands.add(command.get());
      } catch (Rejection rejection) {
        if (!recover(before, rejection.report())) {
          break;
        }
      }
    }
    if (!errors.isEmpty()) {
      throw Rejection.ofAll(errors);
    }
    return commands;
  }

  /** Notes {@code error}, moves to the next command, and tells whether to go on. */
  private boolean recover(Token before, Report error) {
    boolean isConsequence = !error.isLimit() && skip(before, endOfCommand(before, tokens.mark()));
    if (!isConsequence) {
      errors.add(error);
    }
    return !error.isLimit() && ++failures < Sizes.ERRORS;
  }

  /**
   * Returns the first boundary past {@code reached} that is outside all brackets. If a bracket
   * never closes, the first boundary at the margin has to do.
   */
  private int endOfCommand(Token before, int reached) {
    tokens.rewindTo(before);
    int open = 0;
    int atMargin = Integer.MAX_VALUE;
    while (!tokens.atEnd()) {
      Token passed = tokens.next();
      open += OPENINGS.stream().anyMatch(passed::is) ? 1 : 0;
      open -= CLOSINGS.stream().anyMatch(passed::is) ? 1 : 0;
      if (tokens.mark() > reached && boundary.liesBetween(passed, tokens.peek())) {
        if (open <= 0) {
          return tokens.mark();
        }
        if (tokens.isAtMargin(tokens.peek())) {
          atMargin = Math.min(atMargin, tokens.mark());
        }
      }
    }
    return atMargin;
  }

  /** Moves over a command up to {@code end}, and tells whether it met a name that was in doubt. */
  private boolean skip(Token before, int end) {
    tokens.rewindTo(before);
    int start = tokens.mark();
    List<String> declared = new ArrayList<>();
    boolean dependsOnDoubt = false;
    while (!tokens.atEnd() && tokens.mark() < end) {
      // A missing terminator makes one command of several.
      if (tokens.mark() == start || tokens.peek().startsLine()) {
        declared.addAll(declaredAt.apply(tokens));
      }
      Token passed = tokens.next();
      dependsOnDoubt |= passed.isName() && inDoubt.contains(passed.text());
    }
    inDoubt.addAll(declared);
    return dependsOnDoubt;
  }
}
