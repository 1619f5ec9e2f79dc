package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.meter.Meter;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Integers of any size. Addition and subtraction also run backwards. */
final class Arithmetic {
  private Arithmetic() {}

  static Primitive add(List<Sort> sorts) {
    return new Primitive(
        List.of(0b011, 0b101, 0b110), (solver, it) -> sum(solver, it, sorts, true));
  }

  /** Unlike a pattern {@code n + 1}, a difference may be negative. */
  static Primitive subtract(List<Sort> sorts) {
    List<Sort> asSum = List.of(sorts.get(2), sorts.get(1), sorts.get(0));
    return new Primitive(
        List.of(0b011, 0b101, 0b110),
        (solver, it) -> sum(solver, new Node[] {it[2], it[1], it[0]}, asSum, false));
  }

  static Primitive successor(List<Sort> sorts) {
    Node one = new Literal(sorts.getFirst(), BigInteger.ONE, null);
    List<Sort> asSum = List.of(sorts.getFirst(), sorts.getFirst(), sorts.getLast());
    return new Primitive(
        List.of(0b01, 0b10),
        (solver, it) -> sum(solver, new Node[] {it[0], one, it[1]}, asSum, true));
  }

  private static boolean sum(Solver solver, Node[] terms, List<Sort> sorts, boolean findsNaturals) {
    List<Unknown> unknowns = new ArrayList<>(0);
    BigInteger[] values = new BigInteger[terms.length];
    int missing = 2;
    for (int i = 0; i < terms.length; i++) {
      Node term = Unknown.follow(terms[i]);
      if (term instanceof Unknown unknown) {
        unknowns.add(unknown);
        missing = i;
      } else if (term instanceof Literal literal && literal.value() instanceof BigInteger value) {
        values[i] = value;
      } else {
        return false;
      }
    }
    if (unknowns.size() > 1) {
      return solver.await(unknowns, () -> sum(solver, terms, sorts, findsNaturals));
    }
    BigInteger value =
        missing == 2 ? values[0].add(values[1]) : values[2].subtract(values[1 - missing]);
    boolean isTooSmall =
        findsNaturals && missing < 2 && value.signum() < 0 && values[2].signum() >= 0;
    return !isTooSmall && solver.unify(terms[missing], literal(solver, sorts.get(missing), value));
  }

  interface Operation {
    /** Returns the result, or null where there is none. A long one must poll the meter. */
    @Nullable BigInteger apply(BigInteger m, BigInteger n, Meter meter);
  }

  static Primitive operation(List<Sort> sorts, Operation operation) {
    return onNumbers(
        (solver, a, b, arguments) -> {
          Meter meter = solver.effort().meter();
          meter.allocateValue(((long) a.bitLength() + b.bitLength()) / Long.SIZE);
          BigInteger result = operation.apply(a, b, meter);
          return result != null
              && solver.unify(arguments[2], literal(solver, sorts.get(2), result));
        });
  }

  /**
   * Returns the primitive of a comparison. A third argument is its truth, as {@code true} or {@code
   * false}.
   */
  static Primitive comparison(IntPredicate test, List<Node> truths) {
    return onNumbers(
        (solver, a, b, arguments) -> {
          boolean holds = test.test(a.compareTo(b));
          return truths.isEmpty() ? holds : solver.unify(arguments[2], truths.get(holds ? 1 : 0));
        });
  }

  private interface OnNumbers {
    boolean run(Solver solver, BigInteger a, BigInteger b, Node[] arguments);
  }

  private static Primitive onNumbers(OnNumbers body) {
    return new Primitive(
        List.of(0b11),
        (solver, arguments) ->
            solver.whenGround(
                new Node[] {arguments[0], arguments[1]},
                it ->
                    it[0] instanceof Literal a
                        && a.value() instanceof BigInteger m
                        && it[1] instanceof Literal b
                        && b.value() instanceof BigInteger n
                        && body.run(solver, m, n, arguments)));
  }

  private static Node literal(Solver solver, Sort sort, BigInteger value) {
    solver.effort().meter().allocateValue(value.bitLength() / Long.SIZE);
    return new Literal(numbersOf(sort), value, null);
  }

  /** Returns the sort of the numbers that {@code sort} includes; or itself, if it has none. */
  static Sort numbersOf(Sort sort) {
    return sort.leaves() == Sort.Leaves.NUMBERS
        ? sort
        : sort.included().stream()
            .filter(it -> it.leaves() == Sort.Leaves.NUMBERS)
            .findFirst()
            .orElse(sort);
  }
}
