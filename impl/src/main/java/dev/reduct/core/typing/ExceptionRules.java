package dev.reduct.core.typing;

import static dev.reduct.core.internal.CommonTypes.BOT;
import static dev.reduct.core.internal.CommonTypes.NAT;
import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.core.Type;
import dev.reduct.core.internal.ArrowTypeNode;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.FailNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.TryNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Raising and handling exceptions. */
final class ExceptionRules extends Rules {
  ExceptionRules(Typer typer) {
    super(typer);
  }

  //     Γ ⊢ t : Nat
  //  ───────────────── T-Exn
  //  Γ ⊢ raise t : Bot
  Typing raise(Gamma gamma, RaiseNode raise) {
    Typing operand = check(gamma, raise.operand(), NAT, Premise.RAISED, raise);
    return conclude(Rule.T_EXN, gamma, raise, anyType(), operand);
  }

  Typing error(Gamma gamma, FailNode error) {
    return conclude(Rule.T_ERROR, gamma, error, anyType());
  }

  private Type anyType() {
    return typer.infersTypes ? unknown() : BOT;
  }

  Typing tryCatch(Gamma gamma, CatchNode term, @Nullable Goal goal) {
    Typing body = branch(gamma, term.body(), goal);
    return catching(gamma, term, body, branch(gamma, term.handler(), goal), goal);
  }

  /** With subtyping, a handler that takes no number makes this a {@code catch}, as in TAPL. */
  Typing tryWith(Gamma gamma, TryNode term, @Nullable Goal goal) {
    Typing body = branch(gamma, term.body(), goal);
    if (term.handler() instanceof LamNode lambda && takesNumbers(lambda)) {
      Type parameter = lambda.annotation().getOrElse(NAT);
      Typing handler = typer.functions.abstractionOver(gamma, lambda, parameter, goal);
      return handling(gamma, term, body, handler, FunctionRules.resultOf(handler), goal);
    }
    if (goal == null) {
      return byTypeOfHandler(gamma, term, body, null);
    }
    if (!relations.hasSubtyping()) {
      Type expected = new ArrowTypeNode(NAT, goal.type());
      Typing handler = check(gamma, term.handler(), expected, Premise.HANDLER, term);
      return handling(gamma, term, body, handler, goal.type(), goal);
    }
    Supplier<Typing> byGoal =
        () ->
            catching(gamma, asCatch(term), body, check(gamma, term.handler(), goal), goal)
                .inserted();
    Object site = Attempts.siteOf(term);
    return typer.attempts.either(site, () -> byTypeOfHandler(gamma, term, body, goal), byGoal);
  }

  private Typing byTypeOfHandler(Gamma gamma, TryNode term, Typing body, @Nullable Goal goal) {
    Typing inferred = infer(gamma, term.handler());
    Typing handler = typer.polymorphism.instantiation(gamma, inferred);
    Type shape = shapeOf(handler);
    if (shape instanceof Type.Arrow arrow && typer.functions.accepts(arrow.parameter(), NAT)) {
      if (goal != null) {
        Goal function = new Goal(new ArrowTypeNode(NAT, goal.type()), Premise.HANDLER, term);
        handler = typer.polymorphism.subsumption(gamma, term.handler(), handler, function);
      }
      return handling(gamma, term, body, handler, arrow.result(), goal);
    }
    if (relations.hasSubtyping()) {
      Typing branch =
          goal == null
              ? inferred
              : typer.polymorphism.subsumption(gamma, term.handler(), inferred, goal);
      return catching(gamma, asCatch(term), body, branch, goal).inserted();
    }
    if (shape instanceof BotTypeNode) {
      return handling(gamma, term, body, handler, BOT, goal);
    }
    throw TypeErrors.wrongShape(
        term.handler(), inferred.type(), "a function of a number", Premise.HANDLER);
  }

  //  Γ ⊢ t1 : S    Γ ⊢ t2 : Nat → T
  //  ────────────────────────────── T-Try
  //    Γ ⊢ try t1 with t2 : S ∨ T
  private Typing handling(
      Gamma gamma, TryNode term, Typing body, Typing handler, Type result, @Nullable Goal goal) {
    Type type = joined(term, body.type(), result, goal);
    Typing function = weakened(handler, new ArrowTypeNode(NAT, type));
    return conclude(Rule.T_TRY, gamma, term, type, weakened(body, type), function);
  }

  //    Γ ⊢ t1 : S    Γ ⊢ t2 : T
  //  ─────────────────────────── T-Catch
  //  Γ ⊢ try t1 catch t2 : S ∨ T
  private Typing catching(
      Gamma gamma, CatchNode term, Typing body, Typing handler, @Nullable Goal goal) {
    Type type = joined(term, body.type(), handler.type(), goal);
    return conclude(Rule.T_CATCH, gamma, term, type, weakened(body, type), weakened(handler, type));
  }

  private boolean takesNumbers(LamNode lambda) {
    return lambda.annotation().forAll(parameter -> typer.functions.accepts(parameter, NAT));
  }

  private static CatchNode asCatch(TryNode term) {
    return new CatchNode(term.body(), term.handler(), term.spanOrNull());
  }
}
