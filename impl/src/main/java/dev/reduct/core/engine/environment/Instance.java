package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function that captures nothing, and what some of its calls tell of its parameters.
 *
 * @param facts one for each of the first parameters; the last is not {@link #UNKNOWN}
 * @param bound how many of the first parameters are not passed, but are constants or captured
 */
record Instance(Slots function, List<Fact> facts, int bound) {
  /**
   * What an argument always is. Facts are the same only by identity, as types print their names.
   */
  sealed interface Fact {}

  /** A type, a function or a module. */
  record Value(Object value) implements Fact {
    @Override
    public boolean equals(Object other) {
      return other instanceof Value(Object its) && its == value;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value);
    }
  }

  /** Any closure of one lambda. */
  record ClosureOf(Lambda lambda) implements Fact {}

  private record Unknown() implements Fact {}

  static final Fact UNKNOWN = new Unknown();

  Instance {
    int length = facts.size();
    while (length > 0 && facts.get(length - 1).equals(UNKNOWN)) {
      length--;
    }
    facts = List.copyOf(facts.subList(0, length));
  }

  /**
   * Returns the instance for the arguments of a function, which may be a copy itself; null if they
   * tell nothing new.
   *
   * @param arguments fit the function's first parameters
   * @param home the nearest recursive function or copy around the application
   */
  static @Nullable Instance forCall(
      Slots function, List<Expression> arguments, @Nullable Abstraction home) {
    Kind kind = Abstraction.of(function.lambda()).kind;
    if (kind != Kind.FUNCTION && kind != Kind.RECURSIVE) {
      return null;
    }
    Instance before = of(function);
    Instance after = before.appliedTo(arguments, before.around(home));
    return after.equals(before) ? null : after;
  }

  /** Returns the instance that a function is: one that knows nothing, if it is no copy. */
  static Instance of(Slots function) {
    Instance copied = Abstraction.of(function.lambda()).instance;
    return copied != null ? copied : new Instance(function, List.of(), 0);
  }

  /** Returns the instance of the same function that a home is, if it is one. */
  private @Nullable Instance around(@Nullable Abstraction home) {
    if (home == Abstraction.of(function.lambda())) {
      return of(function);
    }
    return home != null && home.instance != null && home.instance.function == function
        ? home.instance
        : null;
  }

  /**
   * Too few arguments are all bound; of enough, the first constants are. A recursive call keeps
   * only the facts of the instance around it, or each turn could ask for a new copy.
   */
  private Instance appliedTo(List<Expression> arguments, @Nullable Instance outer) {
    List<Fact> all = new ArrayList<>(facts);
    for (Expression argument : arguments) {
      Fact fact = factOf(argument);
      all.add(outer == null || outer.fact(all.size()).equals(fact) ? fact : UNKNOWN);
    }
    int constants = (int) all.stream().takeWhile(Value.class::isInstance).count();
    boolean isCall = all.size() == function.lambda().arity();
    return new Instance(function, all, isCall ? Math.min(constants, all.size() - 1) : all.size());
  }

  private Fact fact(int parameter) {
    return parameter < facts.size() ? facts.get(parameter) : UNKNOWN;
  }

  /** Returns the atom for a parameter whose argument, if it is needed, is in this slot. */
  Expression atom(int parameter, int slot) {
    return switch (fact(parameter)) {
      case Value(Object value) -> new Expression.Constant(value);
      case ClosureOf(Lambda lambda) -> new Expression.Local(slot, lambda);
      case Unknown() -> new Expression.Local(slot, null);
    };
  }

  boolean isConstant(int parameter) {
    return fact(parameter) instanceof Value;
  }

  /** Returns the partial application that a closure of a copy stands for; or any other value. */
  static Slots asWritten(Slots value) {
    Instance instance =
        value.shape.core == Shape.Core.CLOSURE ? Abstraction.of(value.lambda()).instance : null;
    if (instance == null) {
      return value;
    }
    Object[] row = new Object[1 + instance.bound];
    row[0] = instance.function;
    int captured = 0;
    for (int i = 0; i < instance.bound; i++) {
      row[1 + i] = instance.fact(i) instanceof Value(Object it) ? it : value.get(captured++);
    }
    return Slots.of(instance.function.lambda().partial(instance.bound), row);
  }

  private static Fact factOf(Expression argument) {
    if (argument instanceof Expression.Constant(Object value) && isCode(value)) {
      return new Value(value);
    }
    Lambda known = argument.known();
    return known == null || Abstraction.of(known).kind == Kind.TEMPLATE
        ? UNKNOWN
        : new ClosureOf(known);
  }

  /** Data is left out: a copy for each number or list would gain little. */
  private static boolean isCode(Object value) {
    return value instanceof Node
        || value instanceof Data.Packed
        || isClosure(value)
        || (value instanceof Slots record
            && record.shape.core == Shape.Core.RECORD
            && IntStream.range(0, Math.min(record.size(), Slots.LARGE))
                .mapToObj(record::get)
                .anyMatch(Instance::isClosure));
  }

  private static boolean isClosure(Object value) {
    return value instanceof Slots slots && slots.shape.core == Shape.Core.CLOSURE;
  }
}
