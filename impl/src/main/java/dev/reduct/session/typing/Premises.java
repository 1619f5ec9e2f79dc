package dev.reduct.session.typing;

import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The premises that the checker of processes and the Java host both test. */
public final class Premises {
  private Premises() {}

  /** Returns the type that follows {@code label}, if the choice on {@code end} has it. */
  public static SessionType after(
      String label, End end, SessionType.Choice choice, @Nullable Span place) {
    Alternatives<SessionType> alternatives = Alternatives.of(choice.alternatives());
    if (!alternatives.has(label)) {
      throw TypeErrors.unknownLabel(label, end, alternatives.labels(), place);
    }
    return alternatives.after(label);
  }

  /** Checks that there are as many types, values and channels as {@code decl} asks for. */
  public static void checkArity(
      Decl decl, List<?> types, List<?> values, List<?> channels, @Nullable Span place) {
    checkCount(decl, "type", decl.parameters().types(), types, place);
    checkCount(decl, "value", decl.sorts(), values, place);
    checkCount(decl, "channel", decl.uses(), channels, place);
  }

  private static void checkCount(
      Decl decl, String thing, List<?> expected, List<?> found, @Nullable Span place) {
    if (expected.size() != found.size()) {
      throw TypeErrors.arity(decl.name(), thing, expected.size(), found.size(), place);
    }
  }
}
