package dev.reduct.core.internal;

import dev.reduct.core.Context;
import dev.reduct.core.SubtypingJudgment;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.TypingJudgment;

/** The classes behind the core's judgments. */
public final class Judgments {
  private Judgments() {}

  /** The class behind {@link TypingJudgment}. */
  public record Typing(Context context, Term term, Type type) implements TypingJudgment {
    @Override
    public String toString() {
      String gamma = context.entries().isEmpty() ? "" : context + " ";
      return gamma + "|- " + term + " : " + type;
    }
  }

  /** The class behind {@link SubtypingJudgment}. */
  public record Subtyping(Type subtype, Type supertype) implements SubtypingJudgment {
    @Override
    public String toString() {
      return subtype + " <: " + supertype;
    }
  }
}
