package dev.reduct.core.environment;

import static dev.reduct.core.environment.Expressions.test;
import static dev.reduct.core.environment.Expressions.value;

import dev.reduct.core.code.CallFrame;
import dev.reduct.core.code.Calls;
import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Data;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.GiveUp;
import dev.reduct.core.code.Lambda;
import dev.reduct.core.code.Partial;
import dev.reduct.core.code.Primitives;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Signature;
import dev.reduct.core.code.Statement;
import dev.reduct.core.code.Thrown;
import org.jspecify.annotations.Nullable;

/** Runs statements in one loop, on a stack of frames in the heap. */
final class Interpreter {
  private static final Statement RETURN_FIRST = new Statement.Return(new Expression.Local(0, null));

  private final Run run;

  // The registers. The loop holds them in variables, and puts them here for its rare cases.
  private Statement statement = RETURN_FIRST;
  private Object[] locals = {};
  private @Nullable CallFrame stack;
  private long depth;

  Interpreter(Run run) {
    this.run = run;
  }

  /** Returns the value of a thunk, or the {@link Thrown} that it ends in. */
  Object force(Closure thunk) {
    Lambda.Body body = thunk.lambda.body();
    statement = body.statement();
    locals = new Object[body.slots()];
    locals[0] = thunk;
    locals[1] = Data.Unit.UNIT;
    Object result = null;
    while (result == null) {
      result = runForAWhile();
    }
    return result;
  }

  /** Returns the result of the whole run, or null after a case that the loop leaves to others. */
  private @Nullable Object runForAWhile() {
    Run run = this.run;
    Statement statement = this.statement;
    Object[] locals = this.locals;
    CallFrame stack = this.stack;
    long depth = this.depth;
    while (true) {
      if (statement instanceof Statement.If branch) {
        statement = test(branch.condition(), locals, run) ? branch.then() : branch.otherwise();
      } else if (statement instanceof Statement.Call call) {
        Object function = value(call.function(), locals, run);
        Expression[] arguments = call.arguments();
        Lambda.Body body;
        Object[] callee;
        int next;
        if (function instanceof Closure closure && closure.lambda.signature == call.signature()) {
          body = closure.lambda.body();
          callee = new Object[body.slots()];
          callee[0] = closure;
          next = 1;
        } else if (function instanceof Partial partial && partial.missing == call.signature()) {
          body = partial.closure.lambda.body();
          callee = partial.locals(body.slots());
          next = partial.given() + 1;
        } else {
          save(locals, stack, depth);
          applyInexactly(function, call);
          return null;
        }
        for (Expression argument : arguments) {
          callee[next++] = value(argument, locals, run);
        }
        statement = body.statement();
        locals = callee;
        if (run.fuel <= 0) {
          this.statement = statement;
          save(locals, stack, depth);
          run.countCall();
          return null;
        }
        run.fuel--;
      } else if (statement instanceof Statement.Bind bind) {
        run.checkStack(++depth);
        stack = new CallFrame(bind, locals, stack);
        statement = bind.first();
      } else if (statement instanceof Statement.Return exit) {
        Object result = value(exit.value(), locals, run);
        while (stack != null && !(stack.site instanceof Statement.Bind)) {
          stack = stack.caller;
          depth--;
        }
        if (stack == null) {
          return result;
        }
        Statement.Bind site = (Statement.Bind) stack.site;
        locals = stack.locals;
        locals[site.slot()] = result;
        statement = site.rest();
        stack = stack.caller;
        depth--;
      } else if (statement instanceof Statement.Let let) {
        locals[let.slot()] = value(let.value(), locals, run);
        statement = let.rest();
      } else if (statement instanceof Statement.Try attempt) {
        run.checkStack(++depth);
        stack = new CallFrame(attempt, locals, stack);
        statement = attempt.body();
      } else {
        save(locals, stack, depth);
        return rarely(statement);
      }
    }
  }

  private void save(Object[] locals, @Nullable CallFrame stack, long depth) {
    this.locals = locals;
    this.stack = stack;
    this.depth = depth;
  }

  private @Nullable Thrown rarely(Statement rare) {
    if (rare instanceof Statement.Raise(Expression number)) {
      return unwind(
          number == null
              ? Thrown.ERROR
              : new Thrown(Primitives.number(value(number, locals, run))));
    }
    if (rare instanceof Statement.Unroll(Expression function, Expression thunk)) {
      unroll(value(function, locals, run), value(thunk, locals, run));
      return null;
    }
    throw new GiveUp();
  }

  /** Goes to the nearest handler of an exception; or returns the exception, if there is none. */
  private @Nullable Thrown unwind(Thrown thrown) {
    Object number = thrown.number();
    for (CallFrame frame = stack; frame != null; frame = frame.caller) {
      depth--;
      if (frame.site instanceof Statement.Try site && (number != null || site.catchesError())) {
        stack = frame.caller;
        locals = frame.locals;
        locals[site.slot()] = number == null ? Data.Unit.UNIT : number;
        statement = site.handler();
        return null;
      }
    }
    return thrown;
  }

  /** E-FixBeta. */
  private void unroll(Object function, Object thunk) {
    Partial partial = asPartial(function);
    if (Signature.take(partial.missing, 1) != Signature.ONE_TERM) {
      throw new GiveUp();
    }
    Lambda lambda = partial.closure.lambda;
    Lambda.Body body = lambda.origin.unrolled(lambda, partial.given());
    run.countCall();
    statement = body.statement();
    locals = partial.locals(body.slots());
    locals[partial.given() + 1] = thunk;
  }

  /** Applies a function to too few arguments, or too many. */
  private void applyInexactly(Object function, Statement.Call call) {
    Partial partial = asPartial(function);
    Lambda lambda = partial.closure.lambda;
    Expression[] arguments = call.arguments();
    int taken = Math.min(arguments.length, Signature.arity(partial.missing));
    if (Signature.take(partial.missing, taken) != Signature.take(call.signature(), taken)) {
      throw new GiveUp();
    }
    int given = partial.given();
    boolean runs = given + taken == lambda.arity();
    Object[] callee = partial.locals(runs ? lambda.body().slots() : given + taken + 1);
    for (int i = 0; i < taken; i++) {
      callee[given + 1 + i] = value(arguments[i], locals, run);
    }
    if (runs) {
      postpone(call, taken);
      run.countCall();
      statement = lambda.body().statement();
    } else {
      run.made++;
      callee[0] = new Partial(callee, given + taken);
      statement = RETURN_FIRST;
    }
    locals = callee;
  }

  /** Leaves the arguments from {@code taken} on in a frame, for the function that comes back. */
  private void postpone(Statement.Call call, int taken) {
    Object[] surplus = new Object[call.arguments().length - taken + 1];
    for (int i = 1; i < surplus.length; i++) {
      surplus[i] = value(call.arguments()[taken + i - 1], locals, run);
    }
    run.checkStack(++depth);
    Statement.Bind site = Calls.awaitingFunction(Signature.drop(call.signature(), taken));
    stack = new CallFrame(site, surplus, stack);
  }

  private static Partial asPartial(Object function) {
    if (function instanceof Partial partial) {
      return partial;
    }
    if (function instanceof Closure closure) {
      return new Partial(new Object[] {closure}, 0);
    }
    throw new GiveUp();
  }
}
