package dev.reduct.core.internal;

import dev.reduct.core.Context;
import dev.reduct.core.SubtypingJudgment;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.TypingJudgment;
import dev.reduct.derivation.Judgment;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The classes behind the core's judgments. */
public final class Judgments {
  private Judgments() {}

  /** The class behind {@link TypingJudgment}. */
  public record Typing(Context context, Term term, Type type) implements TypingJudgment {
    @Override
    public String toString() {
      return text(this, Term::toString, Type::toString);
    }
  }

  /** The class behind {@link SubtypingJudgment}. */
  public record Subtyping(Type subtype, Type supertype) implements SubtypingJudgment {
    @Override
    public String toString() {
      return text(this, Term::toString, Type::toString);
    }
  }

  /** Returns {@code judgment} as text, in the style of the two printers. */
  public static String text(
      Judgment judgment, Function<Term, String> terms, Function<Type, String> types) {
    return switch (judgment) {
      case TypingJudgment it ->
          turnstile(it.context(), types) + terms.apply(it.term()) + " : " + types.apply(it.type());
      case SubtypingJudgment it -> types.apply(it.subtype()) + " <: " + types.apply(it.supertype());
      default -> judgment.toString();
    };
  }

  private static String turnstile(Context context, Function<Type, String> types) {
    String gamma =
        context.entries().stream()
            .map(entry -> Assumptions.text(entry, types))
            .collect(Collectors.joining(", "));
    return gamma.isEmpty() ? "|- " : gamma + " |- ";
  }
}
