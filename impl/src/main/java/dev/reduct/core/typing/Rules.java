package dev.reduct.core.typing;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the typing rules, with the operations that they use. A rule recurses only
 * through these.
 */
abstract class Rules {
  final Typer typer;
  final Relations relations;
  final Variables variables;

  Rules(Typer typer) {
    this.typer = typer;
    this.relations = typer.relations;
    this.variables = relations.variables();
  }

  /** Γ ⊢ t ⇒ T. */
  final Typing infer(Gamma gamma, Term term) {
    Typing typing = inferScheme(gamma, term);
    return typer.infersTypes ? typer.polymorphism.instantiation(gamma, typing) : typing;
  }

  /** Γ ⊢ t ⇒ T, where T stays polymorphic even in Hindley-Milner inference. */
  final Typing inferScheme(Gamma gamma, Term term) {
    return typer.judge(gamma, term, null);
  }

  /** Γ ⊢ t ⇐ T, as a premise of the rule for {@code owner}. */
  final Typing check(Gamma gamma, Term term, Type type, Premise premise, Term owner) {
    return typer.judge(gamma, term, new Goal(type, premise, owner));
  }

  final Typing check(Gamma gamma, Term term, Goal goal) {
    return typer.judge(gamma, term, goal);
  }

  /** Checks a branch against the goal of the whole form, or infers its type if there is none. */
  final Typing branch(Gamma gamma, Term term, @Nullable Goal goal) {
    return goal == null ? infer(gamma, term) : check(gamma, term, goal);
  }

  /** Γ ⊢ t ⇒ T, followed by T-Inst: for a rule that must see the outermost constructor of T. */
  final Typing inferInstance(Gamma gamma, Term term) {
    return typer.polymorphism.instantiation(gamma, infer(gamma, term));
  }

  final Type shapeOf(Typing typing) {
    return Heads.exposed(typing.type(), variables);
  }

  /** Does the same, but where types are inferred an unknown becomes the {@code wanted} shape. */
  final Type shapeOf(Typing typing, Supplier<Type> wanted) {
    if (typer.infersTypes) {
      relations.unknowns().blame(typing.term().span().getOrNull());
    }
    return shapeOr(typing.type(), wanted);
  }

  final Type shapeOr(Type type, Supplier<Type> wanted) {
    if (typer.infersTypes && Unknown.of(Heads.of(type)) != null) {
      relations.equivalence().holds(type, wanted.get());
    }
    return Heads.exposed(type, variables);
  }

  final Type unknown() {
    return relations.unknowns().fresh();
  }

  final Fit subtype(Type s, Type t) {
    return relations.subtyping().subtype(s, t);
  }

  /** Returns the type of a form with two branches, or the goal if there is one. */
  final Type joined(Term form, Type s, Type t, @Nullable Goal goal) {
    if (goal != null) {
      return goal.type();
    }
    Type join = relations.lattice().ofBranches(s, t);
    if (join == null) {
      throw TypeErrors.unequalBranches(form, s, t);
    }
    return join;
  }

  /** Concludes T-Sub, given that {@code supertype} is known to be one. */
  final Typing weakened(Typing typing, Type supertype) {
    Proof proof = typing.proof();
    if (typing.type() == supertype) {
      return typing;
    }
    if (proof == null) {
      return new Typing(typing.term(), supertype, typing.replacement(), null);
    }
    if (relations.equivalence().holdsAlready(typing.type(), supertype)) {
      return typing;
    }
    Proof weakened = new Proof(Rule.T_SUB, proof.gamma(), typing.term(), supertype, List.of(proof));
    return new Typing(typing.term(), supertype, typing.replacement(), weakened);
  }

  static <V, B> B open(Binder<V, B> binder, Name<V> name) {
    return BinderNode.of(binder).openWith(name);
  }
}
