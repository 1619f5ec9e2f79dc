package dev.reduct.core.typing;

import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.ArrowTypeNode;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.LamNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Abstraction, application and fixed points. */
final class FunctionRules extends Rules {
  FunctionRules(Typer typer) {
    super(typer);
  }

  Typing abstraction(Gamma gamma, LamNode lambda) {
    Type parameter = lambda.annotationOrNull();
    if (parameter == null) {
      parameter = typer.infersTypes ? unknown() : implied(lambda);
    }
    return abstractionOver(gamma, lambda, parameter, null);
  }

  /** Finds the type of x in {@code lambda x. fold [T] x}, which is written {@code fold [T]}. */
  private Type implied(LamNode lambda) {
    if (!typer.goalsReachFar) {
      throw TypeErrors.bareLambda(lambda);
    }
    Opened<Term, Term> opened = lambda.body().open();
    Term x = Term.Var.of(opened.name());
    return switch (opened.body()) {
      case Term.Fold it when it.annotation().isDefined() && it.operand().equals(x) ->
          DataRules.unrolled(it, it.annotation().get(), Premise.FOLD_TYPE);
      case Term.Unfold it when it.annotation().isDefined() && it.operand().equals(x) ->
          it.annotation().get();
      default -> throw TypeErrors.bareLambda(lambda);
    };
  }

  /** Checks a lambda against {@code S -> T}. Its own annotation, if any, must be above S. */
  Typing abstraction(Gamma gamma, LamNode lambda, Type.Arrow arrow, Goal goal) {
    Type annotation = lambda.annotationOrNull();
    if (annotation != null && !accepts(annotation, arrow.parameter())) {
      if (typer.infersTypes) {
        throw Disagreement.of(
            lambda, new ArrowTypeNode(annotation, arrow.result()), goal, relations);
      }
      throw TypeErrors.wrongParameter(lambda, annotation, arrow.parameter(), goal);
    }
    Type parameter = annotation != null ? annotation : arrow.parameter();
    return weakened(
        abstractionOver(gamma, lambda, parameter, goal.part(arrow.result())), goal.type());
  }

  //     Γ, x:S ⊢ t : T
  //  ─────────────────── T-Abs
  //  Γ ⊢ λx:S. t : S → T
  Typing abstractionOver(Gamma gamma, LamNode lambda, Type parameter, @Nullable Goal result) {
    Name<Term> x = variables.assume(lambda.body(), parameter, gamma.stage());
    Typing body = branch(gamma.with(x, parameter), open(lambda.body(), x), result);
    Type type = new ArrowTypeNode(parameter, body.type());
    boolean isBare = lambda.annotationOrNull() == null;
    Term annotated =
        isBare ? new LamNode(parameter, lambda.body(), true, lambda.spanOrNull()) : lambda;
    Typing concluded = conclude(Rule.T_ABS, gamma, annotated, type, body.under(x));
    Typing typing = isBare ? concluded.inserted() : concluded;
    return result == null ? typing : typing.checked();
  }

  /** Tells whether a function of {@code parameter} can stand for one of {@code wanted}. */
  boolean accepts(Type parameter, Type wanted) {
    return relations.hasSubtyping()
        ? subtype(wanted, parameter).holds()
        : relations.equivalence().holds(wanted, parameter);
  }

  boolean isRedex(AppNode app) {
    return app.function() instanceof LamNode;
  }

  //  Γ ⊢ t1 : S → T    Γ ⊢ t2 : S
  //  ──────────────────────────── T-App
  //         Γ ⊢ t1 t2 : T
  Typing application(Gamma gamma, AppNode app, @Nullable Goal goal) {
    if (app.function() instanceof LamNode lambda) {
      return redex(gamma, app, lambda, goal);
    }
    return applied(gamma, app, inferInstance(gamma, app.function()));
  }

  /** Checks {@code f t1 ... tn}, and first solves the type arguments of f from the goal. */
  Typing applications(Gamma gamma, AppNode whole, Goal goal) {
    Deque<AppNode> spine = new ArrayDeque<>();
    Term head = whole;
    while (head instanceof AppNode app && !isRedex(app)) {
      spine.push(app);
      head = app.function();
    }
    Typing function = inferInstance(gamma, head);
    Supplier<Typing> byArguments =
        () -> {
          Typing typing = function;
          for (AppNode app : spine) {
            typing = applied(gamma, app, typer.polymorphism.instantiation(gamma, typing));
          }
          return typer.polymorphism.subsumption(gamma, whole, typing, goal);
        };
    Type result = resultAfter(function.type(), spine.size());
    if (result == null || !Unknown.mayOccurIn(result)) {
      return byArguments.get();
    }
    Supplier<Typing> byGoal =
        () -> {
          typer.blame(whole);
          subtype(result, goal.type());
          return byArguments.get();
        };
    Object site = Attempts.siteOf(whole);
    return typer.infersTypes ? byGoal.get() : typer.attempts.preferring(site, byGoal, byArguments);
  }

  private static @Nullable Type resultAfter(Type function, int arguments) {
    Type result = function;
    for (int i = 0; i < arguments; i++) {
      if (!(Heads.of(result) instanceof Type.Arrow arrow)) {
        return null;
      }
      result = arrow.result();
    }
    return result;
  }

  private Typing applied(Gamma gamma, AppNode app, Typing function) {
    Type shape = shapeOf(function, this::unknownArrow);
    if (shape instanceof ArrowTypeNode arrow) {
      Typing argument = check(gamma, app.argument(), arrow.parameter(), Premise.ARGUMENT, app);
      return conclude(Rule.T_APP, gamma, app, arrow.result(), function, argument);
    }
    if (shape instanceof BotTypeNode) {
      return conclude(Rule.T_APP, gamma, app, shape, function, infer(gamma, app.argument()));
    }
    throw TypeErrors.notAFunction(app, function.type());
  }

  /** T-App for {@code (lambda x. w) t}, which is typed like a {@code let}: w is a branch. */
  private Typing redex(Gamma gamma, AppNode app, LamNode lambda, @Nullable Goal goal) {
    Type annotation = lambda.annotationOrNull();
    Typing argument =
        annotation == null
            ? infer(gamma, app.argument())
            : check(gamma, app.argument(), annotation, Premise.ARGUMENT, app);
    Typing function =
        abstractionOver(gamma, lambda, annotation == null ? argument.type() : annotation, goal);
    return conclude(Rule.T_APP, gamma, app, resultOf(function), function, argument);
  }

  /** Infers the operand; if that fails for {@code lambda x:S. t}, checks t against S. */
  Typing fixedPoint(Gamma gamma, FixNode fix) {
    if (typer.infersTypes && fix.operand() instanceof LamNode lambda) {
      Type type = lambda.annotation().getOrElse(() -> outline(lambda));
      return checkedFixedPoint(gamma, fix, lambda, new Goal(type, Premise.FIX_RESULT, fix));
    }
    if (!(fix.operand() instanceof LamNode lambda) || lambda.annotationOrNull() == null) {
      return inferredFixedPoint(gamma, fix);
    }
    Goal goal = new Goal(lambda.annotationOrNull(), Premise.FIX_RESULT, fix);
    if (lambda.isInferred()) {
      return checkedFixedPoint(gamma, fix, lambda, goal);
    }
    return typer.attempts.either(
        BinderNode.of(lambda.body()).origin(),
        () -> inferredFixedPoint(gamma, fix),
        () -> checkedFixedPoint(gamma, fix, lambda, goal));
  }

  /** Checks {@code fix (lambda x. t)}; returns null for any other operand. */
  @Nullable Typing bareFixedPoint(Gamma gamma, FixNode fix, Goal goal) {
    return fix.operand() instanceof LamNode lambda && lambda.annotationOrNull() == null
        ? checkedFixedPoint(gamma, fix, lambda, goal)
        : null;
  }

  //  Γ ⊢ t : S → T    T <: S
  //  ─────────────────────── T-Fix
  //       Γ ⊢ fix t : T
  private Typing inferredFixedPoint(Gamma gamma, FixNode fix) {
    Typing operand = inferInstance(gamma, fix.operand());
    Type shape = shapeOf(operand, this::unknownArrow);
    if (shape instanceof BotTypeNode) {
      return conclude(Rule.T_FIX, gamma, fix, shape, operand);
    }
    if (!(shape instanceof ArrowTypeNode arrow)) {
      throw TypeErrors.wrongShape(fix.operand(), operand.type(), "a function", Premise.FIX_OPERAND);
    }
    if (!subtype(arrow.result(), arrow.parameter()).holds()) {
      throw TypeErrors.noFixedPoint(fix.operand(), arrow);
    }
    return conclude(Rule.T_FIX, gamma, fix, arrow.result(), operand);
  }

  //      Γ, x:S ⊢ t : S
  //  ───────────────────── T-Fix
  //  Γ ⊢ fix (λx:S. t) : S
  private Typing checkedFixedPoint(Gamma gamma, FixNode fix, LamNode lambda, Goal goal) {
    Typing operand = abstractionOver(gamma, lambda, goal.type(), goal);
    return conclude(Rule.T_FIX, gamma, fix, goal.type(), operand);
  }

  /**
   * Returns a type for the body of {@code lambda}. A record needs its labels to refer to itself.
   */
  private Type outline(LamNode lambda) {
    return BinderNode.of(lambda.body()).innermostAsHeld() instanceof Term.Rcd record
        ? Type.Rcd.of(new PatternShapes(typer).unknownFields(Labelling.labels(record.fields())))
        : unknown();
  }

  private Type unknownArrow() {
    return new ArrowTypeNode(unknown(), unknown());
  }

  /** Returns T, given a conclusion {@code S -> T} of T-Abs. */
  static Type resultOf(Typing abstraction) {
    return ((ArrowTypeNode) abstraction.type()).result();
  }
}
