package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A function that captures nothing, and what some of its calls tell of its parameters.
 *
 * @param facts one for each of the first parameters; the last is not {@link #UNKNOWN}
 */
record Instance(Slots function, List<Fact> facts) {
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

  /** Returns this instance, with what further arguments tell. They follow those that it binds. */
  Instance appliedTo(List<Expression> arguments) {
    List<Fact> all = new ArrayList<>(facts.subList(0, bound()));
    arguments.forEach(argument -> all.add(factOf(argument)));
    return new Instance(function, all);
  }

  /** Returns the instance with the facts that both have. */
  Instance sharedWith(Instance other) {
    return new Instance(
        function,
        IntStream.range(0, facts.size())
            .mapToObj(i -> fact(i).equals(other.fact(i)) ? fact(i) : UNKNOWN)
            .toList());
  }

  Fact fact(int parameter) {
    return parameter < facts.size() ? facts.get(parameter) : UNKNOWN;
  }

  /** Returns how many of the first parameters are constants, and are not passed. One always is. */
  int bound() {
    int count = 0;
    while (count < function.lambda().arity() - 1 && fact(count) instanceof Value) {
      count++;
    }
    return count;
  }

  /** Tells whether its code relies on an argument that is still passed. */
  boolean trustsItsCallers() {
    return facts.size() > bound();
  }

  private static Fact factOf(Expression argument) {
    if (argument instanceof Expression.Constant(Object value) && isCode(value)) {
      return new Value(value);
    }
    Lambda known = argument.known();
    return known == null || Abstraction.of(known).kind == Abstraction.Kind.TEMPLATE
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
            && record.values().stream().limit(Slots.LARGE).anyMatch(Instance::isClosure));
  }

  private static boolean isClosure(Object value) {
    return value instanceof Slots slots && slots.shape.core == Shape.Core.CLOSURE;
  }
}
