package dev.reduct.choreography.typing;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.Typing;
import dev.reduct.choreography.internal.Typing.Assumption;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.Inference;
import dev.reduct.stack.Depth;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.Deque;

/** Derivations of {@code Γ |- e : t}, put together from what {@link LocalTyping} tells. */
final class LocalDerivations {
  private sealed interface Finding {}

  private record Binding(Name<Local> name, LocalType type) implements Finding {}

  /** In {@code premises}, a binding is in scope for the conclusion that follows it. */
  private record Conclusion(Local expression, LocalType type, List<Finding> premises)
      implements Finding {}

  private final Depth depth;
  private final LocalTyping typing;
  private final Deque<Finding> findings = new ArrayDeque<>();

  LocalDerivations(Depth depth) {
    this.depth = depth;
    this.typing = new LocalTyping(depth, new Recorder());
  }

  /** Returns {@code gamma} with a variable of {@code l} that a choreography binds. */
  List<Assumption> with(List<Assumption> gamma, Role l, Name<?> x, LocalType type) {
    typing.assume(l, type, x);
    return new Assumption(l, x, type).addedTo(gamma);
  }

  Derivation derive(List<Assumption> gamma, Role l, Local e) {
    typing.inferAt(l, e);
    return derive(gamma, l, (Conclusion) findings.pop());
  }

  private Derivation derive(List<Assumption> gamma, Role l, Conclusion last) {
    List<Derivation> premises = List.empty();
    List<Assumption> next = gamma;
    for (Finding finding : last.premises()) {
      switch (finding) {
        case Binding x -> next = new Assumption(l, x.name(), x.type()).addedTo(gamma);
        case Conclusion premise -> {
          List<Assumption> inner = next;
          premises = premises.prepend(depth.descend(() -> derive(inner, l, premise)));
          next = gamma;
        }
      }
    }
    Typing judgment = new Typing(gamma, l, last.expression(), last.type());
    return new Inference(rule(last.expression()), judgment, premises.reverse().asJava());
  }

  private static String rule(Local e) {
    return switch (e) {
      case Local.Var it -> "TL-Var";
      case Local.UnitLit it -> "TL-Unit";
      case Local.IntLit it -> "TL-Int";
      case Local.BoolLit it -> "TL-Bool";
      case Local.StringLit it -> "TL-String";
      case Local.Nil it -> "TL-Nil";
      case Local.Unary it -> "TL-Op";
      case Local.Binary it -> "TL-Op";
      case Local.HostCall it -> "TL-Host";
      case Local.If it -> "TL-If";
      case Local.Let it -> "TL-Let";
      case Local.Pair it -> "TL-Pair";
      case Local.Fst it -> "TL-Fst";
      case Local.Snd it -> "TL-Snd";
      case Local.Left it -> "TL-Left";
      case Local.Right it -> "TL-Right";
      case Local.Match it -> "TL-Match";
    };
  }

  private final class Recorder implements LocalTyping.Listener {
    @Override
    public void assumed(Name<Local> x, LocalType type) {
      findings.push(new Binding(x, type));
    }

    @Override
    public void concluded(Local e, LocalType type) {
      List<Finding> premises = List.empty();
      long parts = ((Phrase) e).parts().stream().filter(it -> !(it instanceof LocalType)).count();
      for (long position = parts - 1; position >= 0; position--) {
        premises = premises.prepend(findings.pop());
        if (isUnderBinder(e, position)) {
          premises = premises.prepend(findings.pop());
        }
      }
      findings.push(new Conclusion(e, type, premises));
    }

    private static boolean isUnderBinder(Local e, long position) {
      return position > 0 && (e instanceof Local.Let || e instanceof Local.Match);
    }
  }
}
