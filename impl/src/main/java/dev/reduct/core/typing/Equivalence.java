package dev.reduct.core.typing;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.core.Field;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.NamedTypeNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Decides S ≡ T: equality up to bound names, label order and abbreviations. It solves unknowns. */
final class Equivalence {
  private final Variables variables;
  private final Unknowns unknowns;
  private final BiFunction<Type, Type, Boolean> memo;
  private final BiConsumer<Type, Type> onFailure;

  Equivalence(Variables variables, Unknowns unknowns, Budget budget) {
    this(variables, unknowns, budget, (s, t) -> {});
  }

  /**
   * Shows {@code onFailure} each pair that differs, from the smallest out, with the solutions so
   * far.
   */
  Equivalence(
      Variables variables, Unknowns unknowns, Budget budget, BiConsumer<Type, Type> onFailure) {
    this.onFailure = onFailure;
    this.variables = variables;
    this.unknowns = unknowns;
    this.memo =
        variables.trees != null
            ? new Bisimulation(variables.trees, budget, this::compare)
            : new PairMemo<>(budget, unknowns, this::compareOrRestore);
  }

  /** Tells whether the types are equivalent. If not, no unknown is solved. */
  boolean holds(Type s, Type t) {
    return s == t || memo.apply(s, t);
  }

  /** Tells whether the types are equivalent without solving any unknown. */
  boolean holdsAlready(Type s, Type t) {
    int before = unknowns.state();
    boolean holds = holds(s, t) && unknowns.state() == before;
    unknowns.restore(before);
    return holds;
  }

  static boolean areSameAbbreviation(Type s, Type t) {
    return s instanceof NamedTypeNode a
        && t instanceof NamedTypeNode b
        && a.definition() == b.definition();
  }

  private boolean compareOrRestore(Type s, Type t) {
    int before = unknowns.state();
    boolean holds = haveSameArguments(s, t) || compare(s, t);
    if (!holds) {
      onFailure.accept(s, t);
      unknowns.restore(before);
    }
    return holds;
  }

  // Only a shortcut: an abbreviation may ignore an argument, which then must not solve anything.
  private boolean haveSameArguments(Type s, Type t) {
    if (!areSameAbbreviation(s, t) || Unknown.mayOccurIn(s) || Unknown.mayOccurIn(t)) {
      return false;
    }
    List<Type> left = ((Type.Named) s).arguments();
    List<Type> right = ((Type.Named) t).arguments();
    for (int i = 0; i < left.size(); i++) {
      if (!holds(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean compare(Type s, Type t) {
    Type left = Heads.shape(s, variables);
    Type right = Heads.shape(t, variables);
    Unknown a = Unknown.of(left);
    Unknown b = Unknown.of(right);
    if (a != null && b != null) {
      return a == b || (a.horizon > b.horizon ? unknowns.solve(a, right) : unknowns.solve(b, left));
    }
    if (a != null) {
      return unknowns.solve(a, t);
    }
    return b != null ? unknowns.solve(b, s) : left == right || heads(left, right);
  }

  private boolean heads(Type left, Type right) {
    return switch (left) {
      case Type.Primitive s -> right instanceof Type.Primitive t && s.kind() == t.kind();
      case Type.Arrow s ->
          right instanceof Type.Arrow t
              && holds(s.parameter(), t.parameter())
              && holds(s.result(), t.result());
      case Type.Var s -> s.equals(right) || (right instanceof Type.Base t && standsFor(s, t));
      case Type.Base s -> s.equals(right) || (right instanceof Type.Var t && standsFor(t, s));
      case Type.Rcd s -> right instanceof Type.Rcd t && fields(s.fields(), t.fields());
      case Type.Variant s -> right instanceof Type.Variant t && fields(s.fields(), t.fields());
      case Type.Top s -> right instanceof Type.Top;
      case Type.Bot s -> right instanceof Type.Bot;
      case Type.With s ->
          right instanceof Type.With t && holds(s.left(), t.left()) && holds(s.right(), t.right());
      case Type.Ref s -> right instanceof Type.Ref t && holds(s.content(), t.content());
      case Type.Source s -> right instanceof Type.Source t && holds(s.content(), t.content());
      case Type.Sink s -> right instanceof Type.Sink t && holds(s.content(), t.content());
      case Type.Box s -> right instanceof Type.Box t && holds(s.content(), t.content());
      case Type.All s ->
          right instanceof Type.All t
              && holds(s.bound(), t.bound())
              && bodies(s, s.body(), t, t.body());
      case Type.Some s ->
          right instanceof Type.Some t
              && holds(s.bound(), t.bound())
              && bodies(s, s.body(), t, t.body());
      case Type.Rec s -> right instanceof Type.Rec t && bodies(s, s.body(), t, t.body());
      case Type.Named s -> holds(s.expand(), right);
    };
  }

  /** A type variable that nothing declares counts as the base type of its name. */
  private boolean standsFor(Type.Var variable, Type.Base base) {
    Name<Type> name = variable.name();
    return !name.isFresh() && name.text().equals(base.name()) && variables.boundOf(name) == null;
  }

  private boolean fields(List<Field<Type>> left, List<Field<Type>> right) {
    Fields<Type> s = Fields.of(left);
    Fields<Type> t = Fields.of(right);
    if (s.size() != t.size()) {
      return false;
    }
    for (int i = 0; i < s.size(); i++) {
      Type other = t.find(s.label(i));
      if (other == null || !holds(s.value(i), other)) {
        return false;
      }
    }
    return true;
  }

  private boolean bodies(Type left, Binder<Type, Type> s, Type right, Binder<Type, Type> t) {
    return variables.underBoth(left, right, CommonTypes.TOP, s, t, this::holds);
  }
}
