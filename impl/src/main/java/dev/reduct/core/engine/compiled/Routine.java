package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Assembler;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Parts;
import dev.reduct.core.engine.code.Run;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lambda that becomes a method, with the kinds of its parameters and its result. */
final class Routine {
  /** Beyond these, one method is sure to be too long, or its slots would not fit one set. */
  private static final int MOST_WHOLE_NODES = 1_500;

  private static final int MOST_WHOLE_SLOTS = Long.SIZE;
  private static final int MOST_WHOLE_DEPTH = 100;

  /** HotSpot would take minutes over more code than this, and run it slowly in the meantime. */
  private static final int MOST_NODES = 20_000;

  /**
   * The most statements that may be waiting at once. The stack budget omits the frames of two
   * functions, so those must stay small.
   */
  private static final int MOST_WAITING = 60;

  private static final int MOST_SMALL_NODES = 40;

  private record Pending(Statement statement, int depth, int waiting) {}

  final Lambda lambda;
  final String name;
  final List<Statement> statements = new ArrayList<>();
  final List<Expression> expressions = new ArrayList<>();

  /** Whether it is written in {@link Pieces}. Then it holds every value as an object. */
  boolean isSplit;

  /**
   * Whether its method is that of {@link Entry}, since only unknown calls reach it. That saves a
   * frame. It takes and returns objects.
   */
  boolean isEntry;

  Kinds parameters = Kinds.ALL_OBJECTS;
  Kind result = Kind.OBJECT;

  /** A closure with nothing in it, for a frame whose code reads no capture. */
  final Slots standIn;

  private boolean readsClosure;
  private Assembler.@Nullable Listing listing;

  private Routine(Lambda lambda, String name) {
    this.lambda = lambda;
    this.name = name;
    this.standIn = Slots.of(lambda.shape);
  }

  /** Returns the routine of a lambda; null if the lambda is too large even to be split. */
  static @Nullable Routine of(Lambda lambda, String name, boolean isTooLong) {
    Routine routine = new Routine(lambda, name);
    try {
      routine.isSplit = isTooLong || lambda.body().slots() > MOST_WHOLE_SLOTS;
      return routine.collect(lambda.body().statement()) ? routine : null;
    } catch (GiveUp untranslatable) {
      return null;
    }
  }

  Assembler.Listing listing() {
    if (listing == null) {
      listing = Assembler.listing(lambda);
    }
    return listing;
  }

  int size() {
    return statements.size() + expressions.size();
  }

  /** Returns the slot of the method's first parameter: 0 if it needs its closure, or else 1. */
  int firstSlot() {
    return isSplit || isEntry || readsClosure ? 0 : 1;
  }

  /** Tells whether this should be inlined wherever it is called. */
  boolean isSmall() {
    return !isSplit && size() <= MOST_SMALL_NODES;
  }

  /** Tells whether this is a loop that calls nothing, so that only it counts fuel while it runs. */
  boolean isTightLoop() {
    long calls = statements.stream().filter(Statement.Call.class::isInstance).count();
    return !isSplit && calls > 0 && calls == turns(lambda.body().statement());
  }

  /** Tells whether this calls itself other than as its last step. */
  boolean waitsForItself() {
    long calls = statements.stream().filter(this::callsItself).count();
    return calls > turns(lambda.body().statement());
  }

  private boolean callsItself(Statement statement) {
    return statement instanceof Statement.Call call
        && call.function().known() == lambda
        && call.signature() == lambda.signature;
  }

  private int turns(Statement tail) {
    return switch (tail) {
      case Statement.Call call -> callsItself(call) ? 1 : 0;
      case Statement.Let let -> turns(let.rest());
      case Statement.Bind bind -> turns(bind.rest());
      case Statement.If branch -> turns(branch.then()) + turns(branch.otherwise());
      default -> 0;
    };
  }

  /** Returns the types of the closure, the arguments, the run and the room. */
  List<Class<?>> parameterTypes() {
    List<Class<?>> types =
        new ArrayList<>(
            firstSlot() == 0 ? List.of(isEntry ? Object.class : Slots.class) : List.of());
    for (int slot = 1; slot <= lambda.arity(); slot++) {
      types.add(parameters.of(slot).type);
    }
    types.add(Run.class);
    types.add(int.class);
    return types;
  }

  private boolean collect(Statement body) {
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(body, 0, 0)));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      statements.add(next.statement);
      if (next.waiting > MOST_WAITING
          || size() > MOST_NODES
          || !Parts.expressionsIn(next.statement).stream().allMatch(this::collect)) {
        return false;
      }
      isSplit |= next.depth > MOST_WHOLE_DEPTH || size() > MOST_WHOLE_NODES;
      List<Statement> parts = Parts.statementsIn(next.statement);
      for (int i = 0; i < parts.size(); i++) {
        boolean isAwaited = i == 0 && next.statement instanceof Statement.Waiting;
        pending.push(new Pending(parts.get(i), next.depth + 1, next.waiting + (isAwaited ? 1 : 0)));
      }
    }
    return true;
  }

  private boolean collect(Expression expression) {
    expressions.add(expression);
    readsClosure |=
        expression instanceof Expression.Captured
            || (expression instanceof Expression.Local local && local.slot() == 0);
    boolean fits = size() <= MOST_NODES;
    for (Expression operand : Parts.operandsOf(expression)) {
      fits = fits && collect(operand);
    }
    return fits;
  }
}
