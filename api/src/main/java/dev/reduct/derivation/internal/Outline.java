package dev.reduct.derivation.internal;

import dev.reduct.derivation.Derivation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;

/** Writes a derivation as indented lines. */
public final class Outline {
  private Outline() {}

  private record Pending(Derivation derivation, int depth) {}

  /**
   * Writes the derivation to {@code lines}, one at a time. {@code wording} prints each conclusion.
   */
  public static void write(
      Derivation root, Function<Derivation, String> wording, Consumer<String> lines) {
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(root, 0));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      Derivation derivation = next.derivation();
      String judgment = wording.apply(derivation);
      lines.accept("  ".repeat(next.depth()) + judgment + "  [" + derivation.rule() + "]");
      for (Derivation premise : derivation.premises().reversed()) {
        pending.push(new Pending(premise, next.depth() + 1));
      }
    }
  }
}
