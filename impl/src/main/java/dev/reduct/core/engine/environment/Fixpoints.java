package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Unary;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.Statement.Return;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.engine.environment.Variable.Role;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.VarNode;
import java.util.ArrayList;
import java.util.List;

/** Translates {@code fix}. */
final class Fixpoints {
  /** How deep inside data the functions of a {@link Data.Knot} may be. */
  private static final int MOST_DEPTH = 4;

  /** A knot's thunk walks the whole term, so one under more lambdas waits to be unrolled. */
  private static final int MOST_LEVELS = 32;

  private final Translator translator;
  private final Activation activation;
  private final CodeCache cache;
  private final Effort effort;

  Fixpoints(Translator translator, Activation activation, CodeCache cache, Effort effort) {
    this.translator = translator;
    this.activation = activation;
    this.cache = cache;
    this.effort = effort;
  }

  Statement of(Term.Fix fix, Scope scope) {
    Term operand =
        fix.operand() instanceof Term.Global global ? cache.globals.valueOf(global) : fix.operand();
    if (operand instanceof LamNode generator) {
      Term body = Abstraction.bodyOf(generator);
      if (generator.isLocallyClosed() && (Abstraction.isFunction(body) || areFunctions(body))) {
        return new Return(new Constant(cache.fixpoint(generator)));
      }
      if (Abstraction.isFunction(body)) {
        return new Return(translator.closure(Kind.RECURSIVE, (Node) fix, scope));
      }
      // A defined generator may be used in many places, which must share one translation.
      if (operand == fix.operand()
          && activation.level < MOST_LEVELS
          && isBuiltAtOnce(body, scope)) {
        Node source = (Node) Term.Fix.of(generator);
        return tied(translator.closure(Kind.TEMPLATE, source, scope), body, scope);
      }
    }
    Variable function = activation.variable(Role.VALUE, translator.value(fix.operand(), scope));
    Node source = new FixNode(VarNode.bound(0, null), null);
    return Translator.force(translator.closure(Kind.FIXPOINT, source, scope.with(function)));
  }

  private static boolean areFunctions(Term body) {
    return body instanceof Term.Rcd rcd
        && rcd.fields().stream().allMatch(field -> Abstraction.isFunction(field.value()));
  }

  /**
   * Tells whether the body of a generator only builds a value, and does not use its variable while
   * it does so. The scope is that of the generator.
   */
  boolean isBuiltAtOnce(Term body, Scope scope) {
    return isBuiltAtOnce(body, scope, 0);
  }

  private boolean isBuiltAtOnce(Term term, Scope scope, int depth) {
    effort.spend(1);
    if (Abstraction.isFunction(term) || term instanceof Term.LazyPair) {
      return true;
    }
    return depth < MOST_DEPTH
        && switch (term) {
          case VarNode x -> x.index() > 0 && scope.get(x.index() - 1).role != Role.DELAYED;
          case Term.Rcd rcd ->
              rcd.fields().stream()
                  .allMatch(field -> isBuiltAtOnce(field.value(), scope, depth + 1));
          case Term.Fold fold -> isBuiltAtOnce(fold.operand(), scope, depth + 1);
          case Term.Tag tag -> isBuiltAtOnce(tag.payload(), scope, depth + 1);
          case Term.Ascribe ascribe -> isBuiltAtOnce(ascribe.subject(), scope, depth + 1);
          default -> TermNode.valued(term) && TermNode.of(term).isLocallyClosed();
        };
  }

  /** Builds such a body once. Its variable gives that value, and reads back as the thunk. */
  Statement tied(Expression thunk, Term body, Scope scope) {
    Variable knot = activation.variable(Role.TIED, new Unary(UnaryOperation.KNOT, thunk));
    Scope inner = scope.with(knot);
    Expression value =
        body instanceof Term.Rcd rcd && areFunctions(rcd)
            ? functions(Fields.of(rcd.fields()), knot, inner)
            : translator.value(body, inner);
    return new Return(activation.let(new Binary(BinaryOperation.TIE, knot.atom, value)));
  }

  /** All the lambdas come before any body, so each knows the others. */
  private Expression functions(Fields<Term> fields, Variable knot, Scope scope) {
    List<Lambda> lambdas = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      lambdas.add(translator.newLambda(Kind.FUNCTION, (Node) fields.value(i), scope));
    }
    knot.knowFields(fields.labels(), lambdas);
    Expression[] closures = lambdas.stream().map(translator::closure).toArray(Expression[]::new);
    return new Expression.Make(Shape.ofRecord(fields.labels()), closures);
  }
}
