package dev.reduct.core.compiled;

import dev.reduct.core.code.Closure;
import dev.reduct.core.code.Expression;
import dev.reduct.core.code.GiveUp;
import dev.reduct.core.code.Lambda;
import dev.reduct.core.code.Parts;
import dev.reduct.core.code.Run;
import dev.reduct.core.code.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lambda that becomes a static method, with the kinds of its parameters and its result. */
final class Routine {
  /** Beyond these, HotSpot would not compile the method, or its slots would not fit one set. */
  private static final int MAX_NODES = 600;

  private static final int MAX_SLOTS = Long.SIZE;
  private static final int MAX_DEPTH = 100;

  final Lambda lambda;
  final String name;
  final List<Statement> statements = new ArrayList<>();
  final List<Expression> expressions = new ArrayList<>();

  Kinds parameters = Kinds.ALL_OBJECTS;
  Kind result = Kind.OBJECT;

  private Routine(Lambda lambda, String name) {
    this.lambda = lambda;
    this.name = name;
  }

  /** Returns the routine of a lambda; null if the lambda is too large. */
  static @Nullable Routine of(Lambda lambda, String name) {
    Routine routine = new Routine(lambda, name);
    try {
      Lambda.Body body = lambda.body();
      return body.slots() <= MAX_SLOTS && routine.collect(body.statement(), 0) ? routine : null;
    } catch (GiveUp untranslatable) {
      return null;
    }
  }

  int size() {
    return statements.size() + expressions.size();
  }

  /** Tells whether this is a loop that calls nothing, so that only it counts fuel while it runs. */
  boolean isTightLoop() {
    long calls = statements.stream().filter(Statement.Call.class::isInstance).count();
    return calls > 0 && calls == turns(lambda.body().statement());
  }

  private int turns(Statement tail) {
    return switch (tail) {
      case Statement.Call call ->
          call.function().known() == lambda && call.signature() == lambda.signature ? 1 : 0;
      case Statement.Let let -> turns(let.rest());
      case Statement.Bind bind -> turns(bind.rest());
      case Statement.If branch -> turns(branch.then()) + turns(branch.otherwise());
      default -> 0;
    };
  }

  /** Returns the types of the closure, the arguments, the run and the room. */
  List<Class<?>> parameterTypes() {
    List<Class<?>> types = new ArrayList<>(List.of(Closure.class));
    for (int slot = 1; slot <= lambda.arity(); slot++) {
      types.add(parameters.of(slot).type);
    }
    types.add(Run.class);
    types.add(int.class);
    return types;
  }

  private boolean collect(Statement statement, int depth) {
    statements.add(statement);
    boolean fits = depth <= MAX_DEPTH;
    for (Expression expression : Parts.expressionsIn(statement)) {
      fits = fits && collect(expression);
    }
    for (Statement part : Parts.statementsIn(statement)) {
      fits = fits && collect(part, depth + 1);
    }
    return fits && size() <= MAX_NODES;
  }

  private boolean collect(Expression expression) {
    expressions.add(expression);
    boolean fits = size() <= MAX_NODES;
    for (Expression operand : Parts.operandsOf(expression)) {
      fits = fits && collect(operand);
    }
    return fits;
  }
}
