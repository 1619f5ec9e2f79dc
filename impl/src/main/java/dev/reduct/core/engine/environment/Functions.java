package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Assembler;
import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Local;
import dev.reduct.core.engine.code.Expression.Unary;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.environment.Variable.Role;
import dev.reduct.core.internal.LamNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates one {@link Abstraction}: it binds the parameters, and leaves the rest to others. */
final class Functions {
  private static final int NO_PARAMETER = -1;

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
        lambda,
        () ->
            switch (abstraction.kind) {
              case FUNCTION, RECURSIVE -> function(lambda.arity(), NO_PARAMETER);
              case THUNK -> thunk();
              case FIXPOINT -> fixpoint();
              case RECURSOR -> recursor((Term.NatRec) abstraction.source);
              case TEMPLATE -> template();
            });
  }

  Lambda.Body unrolledBody(int given) {
    return finish(null, () -> function(given + 1, given));
  }

  private Lambda.Body finish(@Nullable Lambda owner, Supplier<Statement> translation) {
    Statement statement = activation.block(translation);
    return Assembler.body(owner, statement, activation.slots(), effort.depth);
  }

  private Statement function(int parameters, int delayed) {
    Scope scope = abstraction.scope;
    Term rest = (Term) abstraction.source;
    if (rest instanceof Term.Fix fix) {
      keepAnnotation(fix.operand(), scope);
      scope = scope.with(activation.variable(Role.SELF, self));
      rest = Abstraction.bodyOf(fix.operand());
    }
    for (int i = 0; i < parameters; i++) {
      keepAnnotation(rest, scope);
      Role termRole = i == delayed ? Role.DELAYED : Role.VALUE;
      Role role = rest instanceof Term.TypeLam ? Role.TYPE : termRole;
      scope = scope.with(activation.variable(role, activation.newSlot(null)));
      rest = Abstraction.bodyOf(rest);
    }
    return translator.statement(rest, scope);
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
    return new Statement.Unroll(activation.reference(abstraction.scope.get(0)), self);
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
    Variable y =
        activation.variable(Role.DELAYED, new Binary(BinaryOperation.POSTPONE, self, x.atom));
    Term branch = MultiBinderNode.of(rec.successor()).indexedBody();
    return translator.statement(branch, abstraction.scope.with(x).with(y));
  }

  private Statement template() {
    translator.keep(abstraction.source, abstraction.scope);
    return new Statement.Halt();
  }
}
