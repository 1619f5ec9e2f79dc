package dev.reduct.core.typing;

import dev.reduct.binding.Binder;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.ArrowTypeNode;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.BoxTypeNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.Judgments;
import dev.reduct.core.internal.PrimitiveTypeNode;
import dev.reduct.core.internal.RcdTypeNode;
import dev.reduct.core.internal.SinkTypeNode;
import dev.reduct.core.internal.SomeTypeNode;
import dev.reduct.core.internal.SourceTypeNode;
import dev.reduct.core.internal.TopTypeNode;
import dev.reduct.core.internal.VariantTypeNode;
import dev.reduct.core.internal.WithTypeNode;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides {@code S <: T}.
 *
 * <p>S-Refl comes first, but trying it at each level would take quadratic time. So types without
 * unknowns are compared by parts, and the rule is S-Refl if it is so for every part.
 */
final class Subtyping {
  private final boolean hasSubtyping;
  private final boolean derives;
  private final Variables variables;
  private final Unknowns unknowns;
  private final Equivalence equivalence;
  private final BiFunction<Type, Type, Fit> memo;

  Subtyping(
      boolean hasSubtyping,
      boolean derives,
      Variables variables,
      Unknowns unknowns,
      Equivalence equivalence,
      Budget budget) {
    this.hasSubtyping = hasSubtyping;
    this.derives = derives;
    this.variables = variables;
    this.unknowns = unknowns;
    this.equivalence = equivalence;
    this.memo =
        variables.trees != null
            ? new Coinduction(
                variables.trees,
                budget,
                this::decideUnrolling,
                (s, t) -> axiom(Rule.S_ASSUME, s, t))
            : new PairMemo<>(budget, unknowns, this::decideOrRestore);
  }

  /** Decides {@code s <: t}. If it fails, no unknown is solved. */
  Fit subtype(Type s, Type t) {
    return s == t || areSamePrimitive(s, t) ? axiom(Rule.S_REFL, s, t) : memo.apply(s, t);
  }

  private static boolean areSamePrimitive(Type s, Type t) {
    return s instanceof PrimitiveTypeNode a
        && t instanceof PrimitiveTypeNode b
        && a.kind() == b.kind();
  }

  private Fit decideOrRestore(Type s, Type t) {
    int before = unknowns.state();
    Fit fit = decide(s, t);
    if (!fit.holds()) {
      unknowns.restore(before);
    }
    return fit;
  }

  //  [Rec X. S / X]S <: T
  //  ──────────────────── S-Rec, and alike on the right
  //     Rec X. S <: T
  private Fit decideUnrolling(Type s, Type t) {
    if (equivalence.holds(s, t)) {
      return axiom(Rule.S_REFL, s, t);
    }
    Type left = Heads.of(s) instanceof Type.Rec ? Heads.shape(s, variables) : s;
    Type right = Heads.of(t) instanceof Type.Rec ? Heads.shape(t, variables) : t;
    return left == s && right == t
        ? decide(s, t)
        : new Question(s, t).strictly(Rule.S_REC, () -> subtype(left, right));
  }

  private Fit decide(Type s, Type t) {
    Type left = Heads.shape(s, variables);
    Type right = Heads.shape(t, variables);
    boolean isBot = left instanceof BotTypeNode;
    boolean isTop = right instanceof TopTypeNode;
    boolean solvesNothing =
        (isBot && Unknown.of(right) != null) || (isTop && Unknown.of(left) != null);
    if (!solvesNothing && triesReflexivity(s, t, left) && equivalence.holds(s, t)) {
      return axiom(Rule.S_REFL, s, t);
    }
    if (isTop) {
      return axiom(Rule.S_TOP, s, t);
    }
    return isBot ? axiom(Rule.S_BOT, s, t) : new Question(s, t).byHeads(left, right);
  }

  private static boolean triesReflexivity(Type s, Type t, Type head) {
    return Unknown.mayOccurIn(s)
        || Unknown.mayOccurIn(t)
        || Equivalence.areSameAbbreviation(s, t)
        || !isComparedByParts(head);
  }

  private static boolean isComparedByParts(Type head) {
    return head instanceof ArrowTypeNode
        || head instanceof RcdTypeNode
        || head instanceof VariantTypeNode
        || head instanceof AllTypeNode
        || head instanceof SomeTypeNode
        || head instanceof WithTypeNode
        || head instanceof BoxTypeNode
        || head instanceof SourceTypeNode
        || head instanceof SinkTypeNode;
  }

  private Fit axiom(Rule rule, Type s, Type t) {
    return conclude(rule, s, t, List.of());
  }

  private Fit conclude(Rule rule, Type s, Type t, List<Derivation> premises) {
    boolean isReflexive = rule == Rule.S_REFL;
    if (!derives) {
      return isReflexive ? Fit.Holds.REFLEXIVELY : Fit.Holds.STRICTLY;
    }
    Judgment conclusion = new Judgments.Subtyping(s, t);
    return new Fit.Holds(isReflexive, Derivation.of(rule.toString(), conclusion, premises));
  }

  /** The rules with premises, for two types as they were written. */
  private final class Question {
    private final Type subtype;
    private final Type supertype;

    Question(Type subtype, Type supertype) {
      this.subtype = subtype;
      this.supertype = supertype;
    }

    Fit byHeads(Type left, Type right) {
      return switch (left) {
        case Type.Arrow s when right instanceof Type.Arrow t -> arrows(s, t);
        case Type.Rcd s when right instanceof Type.Rcd t -> records(s, t);
        case Type.Variant s when right instanceof Type.Variant t -> variants(s, t);
        case Type.Var s when hasSubtyping -> variable(s);
        case Type.All s when right instanceof Type.All t ->
            quantifiers(Rule.S_ALL, s.bound(), s.body(), t.bound(), t.body());
        case Type.Some s when right instanceof Type.Some t ->
            quantifiers(Rule.S_SOME, s.bound(), s.body(), t.bound(), t.body());
        case Type.With s when right instanceof Type.With t -> lazyPairs(s, t);
        case Type.Box s when right instanceof Type.Box t ->
            byParts(Rule.S_BOX, () -> subtype(s.content(), t.content()));
        case Type.Source s when right instanceof Type.Source t ->
            byParts(Rule.S_SOURCE, () -> subtype(s.content(), t.content()));
        case Type.Sink s when right instanceof Type.Sink t ->
            byParts(Rule.S_SINK, () -> subtype(t.content(), s.content()));
        case Type.Ref s when right instanceof Type.Source t ->
            strictly(Rule.S_REF_SOURCE, () -> subtype(s.content(), t.content()));
        case Type.Ref s when right instanceof Type.Sink t ->
            strictly(Rule.S_REF_SINK, () -> subtype(t.content(), s.content()));
        default -> conflict(null);
      };
    }

    //  X<:U ∈ Γ    U <: T
    //  ────────────────── S-TVar
    //        X <: T
    private Fit variable(Type.Var x) {
      Type bound = variables.boundOf(x.name());
      if (bound == null) {
        return conflict(null);
      }
      Fit fit = strictly(Rule.S_TVAR, () -> subtype(bound, supertype));
      return fit.holds() ? fit : conflict(null);
    }

    //  T1 <: S1    S2 <: T2
    //  ──────────────────── S-Arrow
    //   S1 → S2 <: T1 → T2
    private Fit arrows(Type.Arrow s, Type.Arrow t) {
      return byParts(
          Rule.S_ARROW,
          () ->
              hasSubtyping
                  ? subtype(t.parameter(), s.parameter())
                  : equivalent(t.parameter(), s.parameter()),
          () -> subtype(s.result(), t.result()));
    }

    //  S has each label l of T    Sl <: Tl
    //  ─────────────────────────────────── S-Rcd
    //             {l:Sl} <: {l:Tl}
    private Fit records(Type.Rcd s, Type.Rcd t) {
      return fields(
          Rule.S_RCD, Fields.of(t.fields()), Fields.of(s.fields()), (tl, sl) -> subtype(sl, tl));
    }

    //  T has each label l of S    Sl <: Tl
    //  ─────────────────────────────────── S-Variant
    //             <l:Sl> <: <l:Tl>
    private Fit variants(Type.Variant s, Type.Variant t) {
      return fields(
          Rule.S_VARIANT,
          Fields.of(s.fields()),
          Fields.of(t.fields()),
          (sl, tl) -> subtype(sl, tl));
    }

    //     U1 ≡ U2    Γ, X<:U1 ⊢ S <: T
    //  ────────────────────────────────── S-All, and S-Some alike
    //  All X<:U1. S  <:  All X<:U2. T
    private Fit quantifiers(
        Rule rule, Type u1, Binder<Type, Type> s, Type u2, Binder<Type, Type> t) {
      if (!equivalence.holds(u1, u2)) {
        return conflict(null);
      }
      return byParts(
          rule, () -> variables.underBoth(subtype, supertype, u1, s, t, Subtyping.this::subtype));
    }

    //  S1 <: T1    S2 <: T2
    //  ──────────────────── S-Lazy
    //   S1 & S2 <: T1 & T2
    private Fit lazyPairs(Type.With s, Type.With t) {
      return byParts(
          Rule.S_LAZY, () -> subtype(s.left(), t.left()), () -> subtype(s.right(), t.right()));
    }

    private Fit equivalent(Type s, Type t) {
      return equivalence.holds(s, t) ? axiom(Rule.S_REFL, s, t) : new Fit.Conflict(s, t, null);
    }

    private Fit fields(
        Rule rule, Fields<Type> fewer, Fields<Type> more, BiFunction<Type, Type, Fit> premise) {
      String odd = Labelling.firstMissing(fewer, more);
      if (odd == null && !hasSubtyping) {
        odd = Labelling.firstMissing(more, fewer);
      }
      if (odd != null) {
        return conflict(odd);
      }
      return byRule(
          rule,
          fewer.size() == more.size(),
          fewer.size(),
          i -> premise.apply(fewer.value(i), more.value(more.labels().indexOf(fewer.label(i)))));
    }

    private Fit strictly(Rule rule, Supplier<Fit> premise) {
      return byRule(rule, false, 1, i -> premise.get());
    }

    private Fit byParts(Rule rule, Supplier<Fit> premise) {
      return byRule(rule, true, 1, i -> premise.get());
    }

    private Fit byParts(Rule rule, Supplier<Fit> first, Supplier<Fit> second) {
      return byRule(rule, true, 2, i -> i == 0 ? first.get() : second.get());
    }

    private Fit byRule(Rule rule, boolean haveSameShape, int count, IntFunction<Fit> premises) {
      boolean isReflexive = haveSameShape;
      List<Derivation> derivations = derives ? new ArrayList<>(count) : List.of();
      for (int i = 0; i < count; i++) {
        Fit fit = premises.apply(i);
        if (!(fit instanceof Fit.Holds premise)) {
          return fit;
        }
        isReflexive &= premise.isReflexive();
        if (premise.derivation() != null) {
          derivations.add(premise.derivation());
        }
      }
      return isReflexive
          ? axiom(Rule.S_REFL, subtype, supertype)
          : conclude(rule, subtype, supertype, derivations);
    }

    private Fit conflict(@Nullable String label) {
      return new Fit.Conflict(subtype, supertype, label);
    }
  }
}
