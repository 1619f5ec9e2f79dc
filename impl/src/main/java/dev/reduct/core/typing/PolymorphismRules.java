package dev.reduct.core.typing;

import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TopTypeNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.UnpackNode;
import dev.reduct.source.Span;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Universal and existential types, and subsumption, which may generalise and instantiate. */
final class PolymorphismRules extends Rules {
  PolymorphismRules(Typer typer) {
    super(typer);
  }

  //        Γ, X<:U ⊢ t : T
  //  ───────────────────────────── T-TAbs
  //  Γ ⊢ λX<:U. t : All X<:U. T
  Typing abstraction(Gamma gamma, TypeLamNode lambda) {
    Name<Type> x = variables.declare(lambda.body(), lambda.bound());
    Typing body = inferScheme(gamma.withType(x, lambda.bound()), open(lambda.body(), x));
    return abstractionOf(gamma, lambda, x, body);
  }

  /** Checks a type abstraction against an {@code All}; returns null if their bounds differ. */
  @Nullable Typing abstraction(Gamma gamma, TypeLamNode lambda, Type.All all, Goal goal) {
    if (!relations.equivalence().holds(lambda.bound(), all.bound())) {
      return null;
    }
    Name<Type> x = variables.declare(lambda.body(), lambda.bound());
    Goal inner = goal.withType(open(all.body(), x));
    Typing body = check(gamma.withType(x, lambda.bound()), open(lambda.body(), x), inner);
    return weakened(abstractionOf(gamma, lambda, x, body), goal.type());
  }

  private Typing abstractionOf(Gamma gamma, TypeLamNode lambda, Name<Type> x, Typing body) {
    restrictToValues(body);
    Type result = relations.unknowns().revealing(x, body.type());
    relations.budget().countGeneralised(result);
    Type type = new AllTypeNode(lambda.bound(), BinderNode.closing(x, result));
    return conclude(
        lambda.isInserted() ? Rule.T_GEN : Rule.T_TABS, gamma, lambda, type, body.under(x));
  }

  //  Γ ⊢ t : All X<:U. T    S <: U
  //  ───────────────────────────── T-TApp
  //       Γ ⊢ t [S] : [S/X]T
  Typing application(Gamma gamma, TypeAppNode app) {
    Rule rule = app.isInserted() ? Rule.T_INST : Rule.T_TAPP;
    Typing function = inferScheme(gamma, app.function());
    Type shape = shapeOf(function);
    if (shape instanceof BotTypeNode) {
      return conclude(rule, gamma, app, shape, function);
    }
    if (!(shape instanceof AllTypeNode all)) {
      throw TypeErrors.wrongShape(
          app.function(), function.type(), "a polymorphic value", Premise.POLYMORPHIC_FUNCTION);
    }
    requireWithin(app, app.argument(), all.bound(), Premise.TYPE_ARGUMENT);
    return conclude(rule, gamma, app, all.body().instantiate(app.argument()), function);
  }

  //  U = {Some X<:B, T}    S <: B    Γ ⊢ t : [S/X]T
  //  ────────────────────────────────────────────── T-Pack
  //               Γ ⊢ {*S, t} as U : U
  Typing pack(Gamma gamma, PackNode pack) {
    if (!(Heads.shape(pack.type(), variables) instanceof Type.Some some)) {
      throw TypeErrors.wrongAnnotation(
          pack, pack.type(), "an existential type", Premise.PACKAGE_TYPE);
    }
    requireWithin(pack, pack.witness(), some.bound(), Premise.WITNESS);
    Type expected = some.body().instantiate(pack.witness());
    Typing payload = check(gamma, pack.payload(), expected, Premise.PACKED, pack);
    return conclude(Rule.T_PACK, gamma, pack, pack.type(), payload);
  }

  //  Γ ⊢ t1 : {Some X<:U, S}    Γ, X<:U, x:S ⊢ t2 : T    X ∉ T
  //  ───────────────────────────────────────────────────────── T-Unpack
  //                Γ ⊢ let {X, x} = t1 in t2 : T
  Typing unpack(Gamma gamma, UnpackNode unpack, @Nullable Goal goal) {
    Typing subject = inferInstance(gamma, unpack.subject());
    Type.Some some = existential(unpack.subject(), subject);
    Name<Type> hidden = variables.declare(unpack.body(), some.bound());
    Type payload = open(some.body(), hidden);
    Binder<Term, Term> binder = open(unpack.body(), hidden);
    Name<Term> x = variables.assume(binder, payload, gamma.stage());
    Typing body =
        branch(gamma.withType(hidden, some.bound()).with(x, payload), open(binder, x), goal);
    Type type = goal != null ? goal.type() : relations.unknowns().revealing(hidden, body.type());
    if (goal == null && type.mentions(hidden)) {
      throw TypeErrors.escape(unpack, hidden, type);
    }
    return conclude(Rule.T_UNPACK, gamma, unpack, type, subject, body.under(x).under(hidden));
  }

  /** Returns the type of a term that is opened. Every part of Bot is Bot. */
  Type.Some existential(Term term, Typing typing) {
    return switch (shapeOf(typing)) {
      case Type.Some some -> some;
      case Type.Bot bot -> Type.Some.of(bot, Type.SYNTAX.bind("X", x -> bot));
      default -> throw TypeErrors.wrongShape(term, typing.type(), "a package", Premise.UNPACKED);
    };
  }

  //  Γ ⊢ t : All X. T
  //  ──────────────── T-Inst, with a fresh unknown, for each leading All
  //  Γ ⊢ t : [?/X]T
  Typing instantiation(Gamma gamma, Typing typing) {
    if (typer.infersTypes && typing.type() instanceof AllTypeNode scheme) {
      relations.budget().countInstance(scheme);
    }
    Typing instance = typing;
    while (typer.hasImplicitPolymorphism
        && Heads.of(instance.type()) instanceof AllTypeNode all
        && isUnbounded(all)) {
      Type unknown = typer.infersTypes ? unknown() : relations.unknowns().fresh(all.body().hint());
      Term applied = new TypeAppNode(instance.term(), unknown, true, spanOf(instance.term()));
      instance =
          conclude(Rule.T_INST, gamma, applied, all.body().instantiate(unknown), instance)
              .inserted();
    }
    return instance;
  }

  /** Tells whether T-Gen checks {@code term} against a type with this head. */
  boolean generalises(TermNode term, Type head) {
    return isImplicit(head)
        && switch (term) {
          case TagNode tag -> tag.annotation().isEmpty();
          case FoldNode fold -> fold.annotation().isEmpty();
          default ->
              term instanceof LamNode
                  || term instanceof RcdNode
                  || term instanceof LazyPairNode
                  || term instanceof BoxNode;
        };
  }

  Typing generalisation(Gamma gamma, Term term, Type.All all, Goal goal) {
    return generalisation(gamma, all, goal, (inner, part) -> check(inner, term, part));
  }

  //    Γ, X ⊢ t : T
  //  ──────────────── T-Gen
  //  Γ ⊢ t : All X. T
  private Typing generalisation(
      Gamma gamma, Type.All all, Goal goal, BiFunction<Gamma, Goal, Typing> premise) {
    Name<Type> x = variables.declare(all.body(), all.bound());
    Typing body = premise.apply(gamma.withType(x, all.bound()), goal.withType(open(all.body(), x)));
    restrictToValues(body);
    Term lambda =
        new TypeLamNode(all.bound(), BinderNode.closing(x, body.term()), true, spanOf(body.term()));
    return conclude(Rule.T_GEN, gamma, lambda, goal.type(), body.under(x)).inserted().checked();
  }

  //  Γ ⊢ t : S    S <: T
  //  ─────────────────── T-Sub
  //       Γ ⊢ t : T
  Typing subsumption(Gamma gamma, Term term, Typing typing, Goal goal) {
    if (typer.infersTypes && !isImplicit(Heads.of(goal.type()))) {
      return unified(term, instantiation(gamma, typing), goal);
    }
    if (!(subtype(typing.type(), goal.type()) instanceof Fit.Conflict conflict)) {
      return weakened(typing, goal.type());
    }
    if (isImplicit(Heads.of(goal.type())) || isImplicit(Heads.of(typing.type()))) {
      return implicitly(gamma, term, typing, goal, goal);
    }
    throw TypeErrors.mismatch(term, typing.type(), goal, conflict, variables.globals());
  }

  private Typing unified(Term term, Typing instance, Goal goal) {
    relations.unknowns().blame(spanOf(term));
    if (!relations.equivalence().holds(instance.type(), goal.type())) {
      throw Disagreement.of(term, instance.type(), goal, relations);
    }
    return instance;
  }

  private void restrictToValues(Typing body) {
    if (typer.infersTypes && !Generalisation.isValue(body.term())) {
      throw TypeErrors.valueRestriction(body.term());
    }
  }

  /** Tries T-Sub again, after T-Gen on the goal and T-Inst on the term. */
  private Typing implicitly(Gamma gamma, Term term, Typing typing, Goal goal, Goal original) {
    if (Heads.of(goal.type()) instanceof Type.All all && isUnbounded(all)) {
      return relations
          .budget()
          .descend(
              () ->
                  generalisation(
                      gamma,
                      all,
                      goal,
                      (inner, part) -> implicitly(inner, term, typing, part, original)));
    }
    Typing instance = instantiation(gamma, Weakening.of(typing, gamma, relations.budget()));
    if (subtype(instance.type(), goal.type()) instanceof Fit.Conflict conflict) {
      throw TypeErrors.mismatch(term, typing.type(), original, conflict, variables.globals());
    }
    return weakened(instance, goal.type());
  }

  private void requireWithin(Term term, Type argument, Type bound, Premise premise) {
    if (!(bound instanceof TopTypeNode) && !subtype(argument, bound).holds()) {
      throw TypeErrors.outOfBound(term, argument, bound, premise);
    }
  }

  private boolean isImplicit(Type head) {
    return head instanceof AllTypeNode all && typer.hasImplicitPolymorphism && isUnbounded(all);
  }

  private static boolean isUnbounded(Type.All all) {
    return Heads.of(all.bound()) instanceof TopTypeNode;
  }

  private static @Nullable Span spanOf(Term term) {
    return TermNode.of(term).spanOrNull();
  }
}
