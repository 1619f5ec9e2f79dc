package dev.reduct.core.typing;

import static dev.reduct.core.internal.CommonTypes.TOP;
import static dev.reduct.core.typing.Typing.conclude;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.scope.Schemes;
import dev.reduct.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Let-polymorphism. The horizon of an unknown serves as its level: one that is not before the start
 * of a subject occurs nowhere in the context.
 */
final class Generalisation extends Rules {
  Generalisation(Typer typer) {
    super(typer);
  }

  //  Γ, X ⊢ v : T    X ∉ Γ
  //  ───────────────────── T-Gen, for each unknown of T that is not before the start
  //    Γ ⊢ v : All X. T
  Typing subject(Gamma gamma, Term term, int start) {
    Typing typing = inferScheme(gamma, term);
    if (!isValue(typing.term())) {
      return typer.polymorphism.instantiation(gamma, typing);
    }
    if (!relations.unknowns().anyMadeSince(start)) {
      return typing;
    }
    List<Name<Type>> names = new ArrayList<>();
    for (Unknown unknown : Unknown.in(typing.type())) {
      if (unknown.horizon >= start) {
        names.add(
            variables.declare(
                Objects.requireNonNullElse(unknown.written, Schemes.letter(names.size()))));
        relations.unknowns().settle(unknown, names.getLast());
      }
    }
    return names.isEmpty() ? typing : over(gamma, names, typing);
  }

  private Typing over(Gamma gamma, List<Name<Type>> names, Typing instance) {
    List<Gamma> gammas = new ArrayList<>(List.of(gamma));
    names.forEach(name -> gammas.add(gammas.getLast().withType(name, TOP)));
    Type type = Resolution.ofSolved(instance.type());
    relations.budget().countScheme(type, names.size());
    Typing typing = Weakening.of(instance, gammas.getLast(), relations.budget());
    for (int i = names.size() - 1; i >= 0; i--) {
      Name<Type> x = names.get(i);
      Span place = TermNode.of(typing.term()).spanOrNull();
      Term lambda = new TypeLamNode(TOP, BinderNode.closing(x, typing.term()), true, place);
      type = new AllTypeNode(TOP, BinderNode.closing(x, type));
      type = i == 0 ? lettered(type, names.size()) : type;
      typing = conclude(Rule.T_GEN, gammas.get(i), lambda, type, typing.under(x)).inserted();
    }
    return typing;
  }

  /** Names the first quantifiers in order, whatever the annotations of the term call them. */
  private static Type lettered(Type scheme, int count) {
    Type type = scheme;
    for (int i = 0; i < count; i++) {
      type = BinderNode.of(((Type.All) type).body()).indexedBody();
    }
    type = Sharing.of(type);
    for (int i = count - 1; i >= 0; i--) {
      type = new AllTypeNode(TOP, BinderNode.indexed(Name.of(Type.class, Schemes.letter(i)), type));
    }
    return type;
  }

  /** Tells whether the value restriction admits {@code term}: running it has no effect. */
  static boolean isValue(Term term) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    Set<Term> met = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      if (part.isValue() || !met.add(part)) {
        continue;
      }
      switch (part) {
        case Term.Var it -> {}
        case Term.Global it -> {}
        case Term.Fix it when isValueUnderLambda(it.operand()) -> {}
        case Term.TypeApp it -> pending.push(it.function());
        case Term.Ascribe it -> pending.push(it.subject());
        case Term.Succ it -> pending.push(it.operand());
        case Term.Fold it -> pending.push(it.operand());
        case Term.Tag it -> pending.push(it.payload());
        case Term.Rcd it -> it.fields().forEach(field -> pending.push(field.value()));
        default -> {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isValueUnderLambda(Term term) {
    return term instanceof Term.Lam lambda
        && BinderNode.of(lambda.body()).innermostAsHeld().isValue();
  }
}
