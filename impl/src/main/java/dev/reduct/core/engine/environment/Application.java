package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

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
    Object last = arguments.removeLast();
    for (Object argument : arguments) {
      add(argument, scope);
    }
    if (last instanceof Term term && !arguments.isEmpty()) {
      makeRoom();
      if (Signature.arity(signature) >= arity) {
        return endOfUnknownCall(term, scope);
      }
    }
    add(last, scope);
    return call(operands.finish());
  }

  /**
   * In {@code f a (g b)}, an {@code f} of two parameters would only note {@code a}. So the code
   * asks, and calls such a function once, after {@code g b}.
   */
  private Statement endOfUnknownCall(Term argument, Scope scope) {
    Expression[] row = operands.atoms();
    int whole = Signature.plus(signature, false);
    Expression takesAll = new Binary(BinaryOperation.TAKES, row[0], new Constant(whole));
    Expression early =
        activation.bind(new Statement.If(takesAll, new Statement.Return(row[0]), call(row)));
    int mark = activation.mark();
    Expression value = translator.value(argument, scope);
    if (activation.retractIfLast(mark)) {
      return call(operands.add(value).finish(), whole);
    }
    Expression atom = activation.atom(value);
    return new Statement.If(
        takesAll, call(operands.add(atom).atoms(), whole), Translator.call(early, atom));
  }

  private void start(Expression function) {
    Lambda known = function.known();
    operands = new Operands(activation).add(function);
    signature = Signature.EMPTY;
    arity = known == null ? 1 : known.arity();
  }

  /** Makes the call so far, if its function is known to take no more. */
  private void makeRoom() {
    Lambda known = operands.atoms()[0].known();
    if (Signature.arity(signature) == Signature.MAX_ARITY
        || (known != null && !waitsForMore(known))) {
      start(activation.bind(call(operands.finish())));
    }
  }

  private void add(Object argument, Scope scope) {
    makeRoom();
    Expression value =
        Signature.arity(signature) < arity
            ? translate(argument, scope)
            : afterCall(argument, scope);
    operands.add(value);
    signature = Signature.plus(signature, argument instanceof Type);
  }

  /**
   * Tells whether the function needs more arguments. A term in place of a type, or the reverse,
   * gets stuck before the next argument is evaluated.
   */
  private boolean waitsForMore(Lambda known) {
    return Signature.arity(signature) < known.arity() && fits(known);
  }

  private boolean fits(Lambda known) {
    int given = Signature.arity(signature);
    return given <= known.arity() && Signature.take(known.signature, given) == signature;
  }

  /** Makes the call so far, and takes it back if the argument turns out to need no steps. */
  private Expression afterCall(Object argument, Scope scope) {
    Expression result = activation.bind(call(operands.atoms()));
    int mark = activation.mark();
    Expression value = translate(argument, scope);
    if (!activation.retractIfLast(mark)) {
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
    if (known != null && fits(known) && row[0] instanceof Constant(Slots function)) {
      List<Expression> arguments = Arrays.asList(row).subList(1, row.length);
      Statement byCopy = translator.byCopy(function, arguments);
      if (byCopy != null) {
        return byCopy;
      }
    }
    return known != null && waitsForMore(known)
        ? new Statement.Return(new Expression.Make(known.partial(row.length - 1), row))
        : call(row, signature);
  }

  private static Statement call(Expression[] row, int signature) {
    return new Statement.Call(row[0], Arrays.copyOfRange(row, 1, row.length), signature);
  }
}
