package dev.reduct.core.engine.machine;

import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Axioms;
import dev.reduct.core.engine.reduce.Contraction;
import dev.reduct.core.engine.reduce.CopyCounter;
import dev.reduct.core.engine.reduce.Finished;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.reduce.Rule;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.FailNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.meter.Meter;
import org.jspecify.annotations.Nullable;

/** The transitions of the K machine, on one state that they overwrite. */
final class Registers {
  private final Axioms axioms;
  private final CopyCounter copies;
  private final Meter meter;

  Mode mode;
  @Nullable Stack stack;
  Term term;

  Registers(
      Axioms axioms, CopyCounter copies, Meter meter, Mode mode, @Nullable Stack stack, Term term) {
    this.axioms = axioms;
    this.copies = copies;
    this.meter = meter;
    this.mode = mode;
    this.stack = stack;
    this.term = term;
  }

  /** Makes one transition, and returns the name of its rule; null if none applies. */
  @Nullable String advance() {
    if (mode == Mode.EVALUATE) {
      return evaluate();
    }
    if (stack == null) {
      return null;
    }
    copies.pop(term);
    return mode == Mode.RETURN ? returnTo(stack) : unwind(stack);
  }

  //  k ▷ v ↦ k ◁ v                   K-Value
  //  k ▷ error ↦ k ◀ error           K-Throw
  //  k ▷ F[t] ↦ k ; F ▷ t            K-Push
  private @Nullable String evaluate() {
    if (TermNode.valued(term)) {
      return move("K-Value", Mode.RETURN, stack, term);
    }
    if (term instanceof FailNode) {
      return move("K-Throw", Mode.UNWIND, stack, term);
    }
    if (Operands.count(term) == 0) {
      return contract(axioms.contract(term), stack);
    }
    Stack pushed = new Stack(term, 0, null, stack);
    meter.checkStack(pushed.depth);
    copies.building(term);
    copies.push(0, pushed.depth);
    return move("K-Push", Mode.EVALUATE, pushed, Operands.get(term, 0));
  }

  //  k ; raise [] ◁ n ↦ k ◀ raise n  K-Throw
  //  k ; F ◁ v ↦ k ; G ▷ t           K-Next, if F[v] is G[t]
  //  k ; F ◁ v ↦ k ◁ F[v]            K-Build, if that is a value
  //  k ; try [] ... ◁ v ↦ k ◁ v      E-TryV
  //  k ; F ◁ v ↦ k ▷ t               by the axiom F[v] ⟶ t
  private @Nullable String returnTo(Stack top) {
    Term form = top.form;
    int next = top.position + 1;
    if (form instanceof RaiseNode && term instanceof NatLitNode) {
      return move("K-Throw", Mode.UNWIND, top.rest, top.plug(term));
    }
    if (next < Operands.count(form)) {
      Stack moved = new Stack(form, next, new Finished(term, top.before), top.rest);
      copies.push(next, moved.depth);
      return move("K-Next", Mode.EVALUATE, moved, Operands.get(form, next));
    }
    if (Operands.isData(form)) {
      Term data = top.plug(term);
      return TermNode.valued(data) ? move("K-Build", Mode.RETURN, top.rest, data) : null;
    }
    if (form instanceof TryNode || form instanceof CatchNode) {
      return step(Rule.E_TRY_V.title(), Mode.RETURN, top.rest, term);
    }
    Contraction contraction =
        top.before == null
            ? axioms.contract(form, term)
            : axioms.contract(form, top.before.nearest(), term);
    return contract(contraction, top.rest);
  }

  //  k ; F ◀ e ↦ k ▷ t               E-TryRaise or E-TryCatch, if F[e] ⟶ t by that rule
  //  k ; F ◀ e ↦ k ◀ e               K-Pop
  private @Nullable String unwind(Stack top) {
    Contraction handled = axioms.handle(top.form, term);
    return handled != null
        ? contract(handled, top.rest)
        : step("K-Pop", Mode.UNWIND, top.rest, term);
  }

  private @Nullable String contract(@Nullable Contraction contraction, @Nullable Stack rest) {
    return contraction == null
        ? null
        : step(contraction.rule().title(), Mode.EVALUATE, rest, contraction.term());
  }

  /** Makes a transition that stands for a small step, and so takes fuel. */
  private String step(String rule, Mode newMode, @Nullable Stack newStack, Term newTerm) {
    meter.step();
    meter.allocate(1);
    return move(rule, newMode, newStack, newTerm);
  }

  private String move(String rule, Mode newMode, @Nullable Stack newStack, Term newTerm) {
    mode = newMode;
    stack = newStack;
    term = newTerm;
    return rule;
  }
}
