package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Assembler;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Local;
import dev.reduct.core.engine.code.Expression.Unary;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.environment.Variable.Role;
import dev.reduct.core.internal.LamNode;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates one {@link Abstraction}: it binds the parameters, and leaves the rest to others. */
final class Functions {

  private final Abstraction abstraction;
  private final Lambda lambda;
  private final Activation activation;
  private final Translator translator;
  private final Effort effort;
  private final Local self;

  Functions(Abstraction abstraction, Lambda lambda, Effort effort) {
    this.abstraction = abstraction;
    this.lambda = lambda;
    this.activation = new Activation(abstraction.level, abstraction.captures);
    this.translator = new Translator(abstraction, activation, effort);
    this.effort = effort;
    this.self = activation.newSlot(lambda);
  }

  Lambda.Body body() {
    return finish(
        () ->
            switch (abstraction.kind) {
              case FUNCTION, RECURSIVE -> function(null);
              case LAZY_PAIR -> lazyPair((Term.LazyPair) abstraction.source);
              case THUNK -> thunk();
              case FIXPOINT -> fixpoint();
              case RECURSOR -> recursor((Term.NatRec) abstraction.source);
              case TEMPLATE -> template();
            });
  }

  /** Translates the source of {@code original}, up to the variable of a {@code fix}. */
  Lambda.Body unrolledBody(Lambda original) {
    return finish(() -> function(original));
  }

  private Lambda.Body finish(Supplier<Statement> translation) {
    Statement statement = activation.block(translation);
    return Assembler.body(lambda, statement, activation.slots(), effort.depth);
  }

  private Statement function(@Nullable Lambda original) {
    Local[] parameters = new Local[lambda.arity()];
    Arrays.setAll(parameters, i -> activation.newSlot(null));
    Scope scope = abstraction.scope;
    Term rest = (Term) abstraction.source;
    if (rest instanceof Term.Fix fix) {
      keepAnnotation(fix.operand(), scope);
      scope = scope.with(activation.variable(Role.SELF, itself(original)));
      rest = Abstraction.bodyOf(fix.operand());
    }
    for (int i = 0; i < parameters.length; i++) {
      keepAnnotation(rest, scope);
      Role role = Role.ofParameter(rest);
      rest = Abstraction.bodyOf(rest);
      if (original != null && i == parameters.length - 1) {
        return unrolling(parameters[i], rest, scope);
      }
      scope = scope.with(activation.variable(role, withFacts(i, parameters[i])));
    }
    return translator.statement(rest, scope);
  }

  private Expression withFacts(int position, Local parameter) {
    Instance instance = abstraction.instance;
    return instance == null
        ? parameter
        : instance.atom(instance.bound() + position, parameter.slot());
  }

  /** Returns the closure of a recursive function. An unrolled one has the same captures. */
  private Expression itself(@Nullable Lambda original) {
    if (abstraction.only != null) {
      return new Expression.Constant(abstraction.only);
    }
    if (original == null) {
      return self;
    }
    Expression[] captures = new Expression[abstraction.captures.size()];
    Arrays.setAll(captures, i -> new Expression.Captured(i, null));
    return new Expression.Make(original.shape, captures);
  }

  /** E-FixBeta. */
  private Statement unrolling(Local thunk, Term body, Scope scope) {
    Fixpoints fixpoints = new Fixpoints(translator, activation, abstraction.cache, effort);
    return fixpoints.isBuiltAtOnce(body, scope)
        ? fixpoints.tied(thunk, body, scope)
        : translator.statement(body, scope.with(activation.variable(Role.DELAYED, thunk)));
  }

  private Statement lazyPair(Term.LazyPair pair) {
    return new Statement.If(
        activation.newSlot(null),
        translator.block(pair.left(), abstraction.scope),
        translator.block(pair.right(), abstraction.scope));
  }

  private void keepAnnotation(Term function, Scope scope) {
    translator.keep(
        function instanceof LamNode lam
            ? lam.annotationOrNull()
            : ((Term.TypeLam) function).bound(),
        scope);
  }

  private Statement thunk() {
    activation.newSlot(null);
    return translator.statement((Term) abstraction.source, abstraction.scope);
  }

  private Statement fixpoint() {
    activation.newSlot(null);
    Expression function = translator.valueOf(abstraction.scope.get(0));
    return Translator.call(new Unary(UnaryOperation.UNROLLED, function), self);
  }

  /** E-RecZero and E-RecSucc. */
  private Statement recursor(Term.NatRec rec) {
    Local n = activation.newSlot(null);
    activation.newSlot(null);
    return new Statement.If(
        new Unary(UnaryOperation.IS_ZERO, n),
        translator.block(rec.zero(), abstraction.scope),
        activation.block(() -> successor(rec, n)));
  }

  private Statement successor(Term.NatRec rec, Local n) {
    Variable x = activation.variable(Role.VALUE, new Unary(UnaryOperation.PRED, n));
    Expression thunk = new Expression.Make(lambda.partial(1), new Expression[] {self, x.atom});
    Variable y = activation.variable(Role.DELAYED, thunk);
    Term branch = MultiBinderNode.of(rec.successor()).indexedBody();
    return translator.statement(branch, abstraction.scope.with(x).with(y));
  }

  private Statement template() {
    translator.keep(abstraction.source, abstraction.scope);
    return new Statement.Halt();
  }
}
