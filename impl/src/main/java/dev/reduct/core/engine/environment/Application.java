package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Statement;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Translates a function with a row of arguments into as few calls as the order of evaluation
 * allows. In {@code f a b}, the call {@code f a} comes before {@code b}, which shows only if {@code
 * b} takes steps and {@code f} may run with one argument.
 */
final class Application {
  private final Translator translator;
  private final Activation activation;
  private Operands operands;
  private int signature = Signature.EMPTY;
  private int arity = 1;

  Application(Translator translator, Activation activation) {
    this.translator = translator;
    this.activation = activation;
    this.operands = new Operands(activation);
  }

  Statement of(Term application, Scope scope) {
    Deque<Object> arguments = new ArrayDeque<>();
    Term head = application;
    while (true) {
      if (head instanceof Term.App app) {
        arguments.push(app.argument());
        head = app.function();
      } else if (head instanceof Term.TypeApp app) {
        arguments.push(app.argument());
        head = app.function();
      } else {
        break;
      }
    }
    start(translator.value(head, scope));
    for (Object argument : arguments) {
      add(argument, scope);
    }
    return call(operands.finish());
  }

  private void start(Expression function) {
    Lambda known = function.known();
    operands = new Operands(activation).add(function);
    signature = Signature.EMPTY;
    arity = known == null ? 1 : known.arity();
  }

  private void add(Object argument, Scope scope) {
    int given = Signature.arity(signature);
    Lambda known = operands.atoms()[0].known();
    if (given == Signature.MAX_ARITY || (known != null && !waitsForMore(known))) {
      start(activation.bind(call(operands.finish())));
      given = 0;
    }
    Expression value = given < arity ? translate(argument, scope) : afterCall(argument, scope);
    operands.add(value);
    signature = Signature.plus(signature, argument instanceof Type);
  }

  /**
   * Tells whether the function needs more arguments. A term in place of a type, or the reverse,
   * gets stuck before the next argument is evaluated.
   */
  private boolean waitsForMore(Lambda known) {
    int given = Signature.arity(signature);
    return given < known.arity() && Signature.take(known.signature, given) == signature;
  }

  /** Makes the call so far, and takes it back if the argument turns out to need no steps. */
  private Expression afterCall(Object argument, Scope scope) {
    Expression result = activation.bind(call(operands.atoms()));
    int mark = activation.mark();
    Expression value = translate(argument, scope);
    if (activation.mark() == mark) {
      activation.retract();
    } else {
      start(result);
    }
    return value;
  }

  private Expression translate(Object argument, Scope scope) {
    return argument instanceof Term term
        ? translator.value(term, scope)
        : translator.template((Node) argument, scope);
  }

  private Statement call(Expression[] row) {
    Lambda known = row[0].known();
    if (known != null && waitsForMore(known)) {
      return new Statement.Return(new Expression.Make(known.partial(row.length - 1), row));
    }
    return new Statement.Call(row[0], Arrays.copyOfRange(row, 1, row.length), signature);
  }
}
