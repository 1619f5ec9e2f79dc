package dev.reduct.cli;

import dev.reduct.source.Diagnostic;
import dev.reduct.transition.Limit;
import java.util.Set;

/** How the command ends. */
enum Exit {
  DONE(0),
  REJECTED(1),
  USAGE(2),
  LIMIT(3),
  BUG(70);

  private static final Set<String> KINDS_OF_LIMITS =
      Set.of(
          Limit.FUEL.kind(),
          Limit.TIME.kind(),
          Limit.STACK.kind(),
          Limit.ALLOCATION.kind(),
          Limit.STATES.kind(),
          Limit.INTERRUPT.kind(),
          "too-large");

  final int code;

  Exit(int code) {
    this.code = code;
  }

  static Exit after(Diagnostic diagnostic) {
    return KINDS_OF_LIMITS.contains(diagnostic.kind()) ? LIMIT : REJECTED;
  }
}
