package dev.reduct.choreography.typing;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Typing;
import dev.reduct.choreography.internal.Typing.Assumption;
import dev.reduct.derivation.Derivation;
import dev.reduct.stack.Depth;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Derivations of {@code Γ |- e : t}, put together from what {@link LocalTyping} tells. */
final class LocalDerivations implements LocalTyping.Listener {
  /** An expression that is being checked: its context, and the derivations of its parts so far. */
  private record Goal(List<Assumption> gamma, java.util.List<Derivation> premises) {}

  private final LocalTyping typing;
  private final Deque<Goal> goals = new ArrayDeque<>();

  /** The context of the next expression to be checked. */
  private List<Assumption> next = List.empty();

  LocalDerivations(Depth depth) {
    this.typing = new LocalTyping(depth, this);
  }

  /** Returns {@code gamma} with a variable of {@code l} that a choreography binds. */
  List<Assumption> with(List<Assumption> gamma, Role l, Name<?> x, LocalType type) {
    typing.assume(l, type, x);
    return new Assumption(l, x, type).addedTo(gamma);
  }

  Derivation derive(List<Assumption> gamma, Role l, Local e) {
    next = gamma;
    // An outer goal collects the derivation of e as its only premise.
    entered();
    typing.inferAt(l, e);
    return goals.pop().premises().getFirst();
  }

  @Override
  public void assumed(@Nullable Role l, Name<Local> x, LocalType type) {
    next = new Assumption(l, x, type).addedTo(next);
  }

  @Override
  public void entered() {
    goals.push(new Goal(next, new ArrayList<>()));
  }

  @Override
  public void concluded(@Nullable Role l, Local e, LocalType type) {
    Goal goal = goals.pop();
    Goal outer = goals.getFirst();
    Typing judgment = new Typing(goal.gamma(), l, e, type);
    outer.premises().add(Derivation.of(rule(e), judgment, goal.premises()));
    next = outer.gamma();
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
}
