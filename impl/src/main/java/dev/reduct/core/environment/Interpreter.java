package dev.reduct.core.environment;

import static dev.reduct.core.environment.Expressions.test;
import static dev.reduct.core.environment.Expressions.value;

import dev.reduct.core.code.CallFrame;
import dev.reduct.core.code.Calls;
import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Data;
import dev.reduct.core.code.Entry;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.GiveUp;
import dev.reduct.core.code.Lambda;
import dev.reduct.core.code.Partial;
import dev.reduct.core.code.Primitives;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Signature;
import dev.reduct.core.code.Statement;
import dev.reduct.core.code.Thrown;
import dev.reduct.core.code.Unwinding;
import dev.reduct.stack.Depth;
import org.jspecify.annotations.Nullable;

/** Runs statements in one loop, on a stack of frames in the heap. */
final class Interpreter {
  /** The room of compiled code on the caller's stack, of which little is known: 100 KB. */
  private static final int ROOM_ON_CALLER = 400;

  /** A run that uses up its room this often moves to a thread with a large stack. */
  private static final int OVERFLOWS_BEFORE_MOVING = 8;

  private static final long LARGE_STACK_BYTES = 256L << 20;

  /** Compiled code checks no frames, so near the limit on the stack all is interpreted. */
  private static final int FRAMES_PER_FUNCTION = 128;

  private final Run run;
  private final @Nullable Tiering tiering;
  private final long maxStack;
  private int room = ROOM_ON_CALLER;

  // The registers. The loop holds them in variables, and puts them here for its rare cases.
  private Statement statement = Calls.RETURN_FIRST;
  private Object[] locals = {};
  private @Nullable CallFrame stack;
  private long depth;

  Interpreter(Run run, @Nullable Tiering tiering, long maxStack) {
    this.run = run;
    this.tiering = tiering;
    this.maxStack = maxStack;
  }

  /** Returns the value of a thunk, or the {@link Thrown} that it ends in. */
  Object force(Closure thunk) {
    statement = Translator.force(new Expression.Constant(thunk));
    return finish();
  }

  private Object finish() {
    Object result = null;
    while (result == null) {
      if (run.overflows >= OVERFLOWS_BEFORE_MOVING && room == ROOM_ON_CALLER) {
        room = (int) (LARGE_STACK_BYTES / 2 / Entry.BYTES_PER_UNIT);
        return Depth.onStackOf(LARGE_STACK_BYTES, this::finish);
      }
      result = runForAWhile();
    }
    return result;
  }

  /** Returns the result of the whole run, or null after a case that the loop leaves to others. */
  private @Nullable Object runForAWhile() {
    Run run = this.run;
    boolean mayCompile = tiering != null;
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
          return applyInexactly(function, call);
        }
        for (Expression argument : arguments) {
          callee[next++] = value(argument, locals, run);
        }
        locals = callee;
        if (run.fuel <= 0 || mayCompile) {
          save(locals, stack, depth);
          return enter();
        }
        statement = body.statement();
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

  /** Starts the function in the locals. Returns an exception, if one reaches the top. */
  private @Nullable Thrown enter() {
    Lambda lambda = ((Closure) locals[0]).lambda;
    Entry entry = tiering == null ? null : tiering.entry(lambda, run);
    long framesLeft = maxStack - depth - FRAMES_PER_FUNCTION;
    if (entry == null || framesLeft <= 0) {
      run.countCall();
      statement = lambda.body().statement();
      return null;
    }
    Object result = entry.enter(locals, run, (int) Math.min(room, framesLeft));
    if (result != null) {
      locals[0] = result;
      statement = Calls.RETURN_FIRST;
    } else if (run.unwinding.isRaising()) {
      return unwind(run.unwinding.takeException());
    } else {
      resume(run.unwinding.takeSuspension());
    }
    return null;
  }

  private void resume(Unwinding.Suspension suspension) {
    statement = suspension.statement();
    locals = suspension.locals();
    if (suspension.outermost() != null) {
      suspension.outermost().caller = stack;
      stack = suspension.innermost();
      depth += suspension.frames();
      run.checkStack(depth);
    }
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
  private @Nullable Thrown applyInexactly(Object function, Statement.Call call) {
    Partial partial = asPartial(function);
    Lambda lambda = partial.closure.lambda;
    int taken = Signature.common(partial.missing, call.signature());
    int given = partial.given();
    boolean runs = given + taken == lambda.arity();
    Object[] callee = partial.locals(runs ? lambda.body().slots() : given + taken + 1);
    for (int i = 0; i < taken; i++) {
      callee[given + 1 + i] = value(call.arguments()[i], locals, run);
    }
    if (runs) {
      postpone(call, taken);
      locals = callee;
      return enter();
    }
    run.made++;
    callee[0] = new Partial(callee, given + taken);
    locals = callee;
    statement = Calls.RETURN_FIRST;
    return null;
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
