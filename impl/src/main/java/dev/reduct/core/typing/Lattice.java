package dev.reduct.core.typing;

import static dev.reduct.core.internal.CommonTypes.BOT;
import static dev.reduct.core.internal.CommonTypes.TOP;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Field;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.SomeTypeNode;
import dev.reduct.core.internal.SourceTypeNode;
import dev.reduct.core.internal.TopTypeNode;
import dev.reduct.core.internal.VarTypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The join S ∨ T and the meet S ∧ T. */
final class Lattice {
  private final boolean hasSubtyping;
  private final Variables variables;
  private final Equivalence equivalence;
  private final Subtyping subtyping;
  private final BiFunction<Type, Type, Type> joins;
  private final BiFunction<Type, Type, Type> meets;

  Lattice(
      boolean hasSubtyping,
      Variables variables,
      Unknowns unknowns,
      Equivalence equivalence,
      Subtyping subtyping,
      Budget budget) {
    this.hasSubtyping = hasSubtyping;
    this.variables = variables;
    this.equivalence = equivalence;
    this.subtyping = subtyping;
    if (variables.trees != null) {
      Knots knots = new Knots(variables.trees, budget);
      this.joins = knots.tying(this::leastAbove);
      this.meets = knots.tying(this::greatestBelow);
    } else {
      this.joins = new PairMemo<>(budget, unknowns, this::leastAbove);
      this.meets = new PairMemo<>(budget, unknowns, this::greatestBelow);
    }
  }

  /** Returns the type of two branches; null if the language has none for them. */
  @Nullable Type ofBranches(Type s, Type t) {
    Type join = join(s, t);
    if (hasSubtyping || join == s || join == t) {
      return join;
    }
    boolean isAboveBoth = subtyping.subtype(s, join).holds() && subtyping.subtype(t, join).holds();
    return isAboveBoth && !SubtypingSearch.finds(join) ? join : null;
  }

  Type join(Type s, Type t) {
    return s == t ? t : joins.apply(s, t);
  }

  Type meet(Type s, Type t) {
    return s == t ? s : meets.apply(s, t);
  }

  private Type leastAbove(Type s, Type t) {
    if (subtyping.subtype(s, t) instanceof Fit.Holds fit) {
      // Of two equal types, TAPL's checkers keep the first, unless they have subtyping.
      return fit.isReflexive() && (!hasSubtyping || variables.trees != null) ? s : t;
    }
    if (subtyping.subtype(t, s).holds()) {
      return s;
    }
    Type left = Heads.shape(s, variables);
    Type right = Heads.shape(t, variables);
    Type leftBound = hasSubtyping ? Heads.boundOf(left, variables) : null;
    if (leftBound != null) {
      return join(leftBound, t);
    }
    Type rightBound = hasSubtyping ? Heads.boundOf(right, variables) : null;
    return rightBound != null ? join(s, rightBound) : joinHeads(left, right);
  }

  private Type greatestBelow(Type s, Type t) {
    if (subtyping.subtype(s, t).holds()) {
      return s;
    }
    return subtyping.subtype(t, s).holds()
        ? t
        : meetHeads(Heads.shape(s, variables), Heads.shape(t, variables));
  }

  private Type joinHeads(Type left, Type right) {
    return switch (left) {
      case Type.Arrow s when right instanceof Type.Arrow t ->
          Type.Arrow.of(meet(s.parameter(), t.parameter()), join(s.result(), t.result()));
      case Type.Rcd s when right instanceof Type.Rcd t ->
          Type.Rcd.of(commonLabels(s.fields(), t.fields(), this::join));
      case Type.Variant s when right instanceof Type.Variant t ->
          Type.Variant.of(allLabels(s.fields(), t.fields(), this::join));
      case Type.Ref s when right instanceof Type.Ref t ->
          Type.Source.of(join(s.content(), t.content()));
      case Type.Ref s when right instanceof Type.Source t ->
          Type.Source.of(join(s.content(), t.content()));
      case Type.Source s when right instanceof Type.Ref t ->
          Type.Source.of(join(s.content(), t.content()));
      case Type.Source s when right instanceof Type.Source t ->
          Type.Source.of(join(s.content(), t.content()));
      case Type.Ref s when right instanceof Type.Sink t ->
          Type.Sink.of(meet(s.content(), t.content()));
      case Type.Sink s when right instanceof Type.Ref t ->
          Type.Sink.of(meet(s.content(), t.content()));
      case Type.Sink s when right instanceof Type.Sink t ->
          Type.Sink.of(meet(s.content(), t.content()));
      default -> byParts(left, right, this::join, TOP);
    };
  }

  // Ref is invariant, so the only common subtype of unequal cells is Bot.
  private Type meetHeads(Type left, Type right) {
    return switch (left) {
      case Type.Arrow s when right instanceof Type.Arrow t ->
          Type.Arrow.of(join(s.parameter(), t.parameter()), meet(s.result(), t.result()));
      case Type.Rcd s when right instanceof Type.Rcd t ->
          Type.Rcd.of(allLabels(s.fields(), t.fields(), this::meet));
      case Type.Variant s when right instanceof Type.Variant t ->
          Type.Variant.of(commonLabels(s.fields(), t.fields(), this::meet));
      case Type.Source s when right instanceof Type.Source t ->
          Type.Source.of(meet(s.content(), t.content()));
      case Type.Sink s when right instanceof Type.Sink t ->
          Type.Sink.of(join(s.content(), t.content()));
      default -> byParts(left, right, this::meet, BOT);
    };
  }

  private Type byParts(Type left, Type right, BinaryOperator<Type> combine, Type otherwise) {
    return switch (left) {
      case Type.With s when right instanceof Type.With t ->
          Type.With.of(combine.apply(s.left(), t.left()), combine.apply(s.right(), t.right()));
      case Type.Box s when right instanceof Type.Box t ->
          Type.Box.of(combine.apply(s.content(), t.content()));
      case Type.All s when right instanceof Type.All t && equivalence.holds(s.bound(), t.bound()) ->
          Type.All.of(s.bound(), bodies(s.bound(), s.body(), t.body(), combine));
      case Type.Some s
          when right instanceof Type.Some t && equivalence.holds(s.bound(), t.bound()) ->
          Type.Some.of(s.bound(), bodies(s.bound(), s.body(), t.body(), combine));
      default -> otherwise;
    };
  }

  private Binder<Type, Type> bodies(
      Type bound, Binder<Type, Type> s, Binder<Type, Type> t, BinaryOperator<Type> combine) {
    Name<Type> name = variables.declare(s, bound);
    Type x = VarTypeNode.free(name);
    return BinderNode.closing(name, combine.apply(s.instantiate(x), t.instantiate(x)));
  }

  private static List<Field<Type>> commonLabels(
      List<Field<Type>> s, List<Field<Type>> t, BinaryOperator<Type> combine) {
    List<Field<Type>> fields = new ArrayList<>();
    for (Field<Type> field : s) {
      Type other = Fields.of(t).find(field.label());
      if (other != null) {
        fields.add(new Field<>(field.label(), combine.apply(field.value(), other)));
      }
    }
    return fields;
  }

  private static List<Field<Type>> allLabels(
      List<Field<Type>> s, List<Field<Type>> t, BinaryOperator<Type> combine) {
    List<Field<Type>> fields = new ArrayList<>();
    for (Field<Type> field : s) {
      Type other = Fields.of(t).find(field.label());
      fields.add(
          other == null ? field : new Field<>(field.label(), combine.apply(field.value(), other)));
    }
    for (Field<Type> field : t) {
      if (Fields.of(s).find(field.label()) == null) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** Looks for the types that only a language with subtyping has: Top and Source. */
  private static final class SubtypingSearch extends Traversal {
    private boolean found;

    static boolean finds(Type type) {
      SubtypingSearch search = new SubtypingSearch();
      search.apply(type);
      return search.found;
    }

    @Override
    protected boolean affects(Node node) {
      return !found;
    }

    // The bound of a quantifier is Top in every language.
    @Override
    protected Node visit(Node node) {
      switch (node) {
        case TopTypeNode top -> found = true;
        case SourceTypeNode source -> found = true;
        case AllTypeNode all -> apply(all.body());
        case SomeTypeNode some -> apply(some.body());
        default -> node.map(this);
      }
      return node;
    }
  }
}
