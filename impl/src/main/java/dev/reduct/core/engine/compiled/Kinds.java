package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Expression;

/** The kind of each slot at one place in a function, as two sets of slots. */
record Kinds(long numbers, long truths) {
  static final Kinds ALL_OBJECTS = new Kinds(0, 0);

  Kind of(int slot) {
    if ((numbers >> slot & 1) != 0) {
      return Kind.NUMBER;
    }
    return (truths >> slot & 1) != 0 ? Kind.TRUTH : Kind.OBJECT;
  }

  Kinds with(int slot, Kind kind) {
    long bit = 1L << slot;
    return new Kinds(
        kind == Kind.NUMBER ? numbers | bit : numbers & ~bit,
        kind == Kind.TRUTH ? truths | bit : truths & ~bit);
  }

  /** Returns the kind in which an expression comes out with no conversion. */
  Kind of(Expression expression) {
    return switch (expression) {
      case Expression.Local local -> of(local.slot());
      case Expression.Constant(Long number) -> Kind.NUMBER;
      case Expression.Constant(Boolean truth) -> Kind.TRUTH;
      case Expression.Unary unary -> Operation.of(unary.operation()).result();
      case Expression.Binary binary -> Operation.of(binary.operation()).result();
      case Expression.Choose choose -> either(of(choose.then()), of(choose.otherwise()));
      default -> Kind.OBJECT;
    };
  }

  /** Returns the kind for two branches. If one is a number, a typed program has two. */
  static Kind either(Kind first, Kind second) {
    if (first == Kind.NUMBER || second == Kind.NUMBER) {
      return Kind.NUMBER;
    }
    return first == second ? first : Kind.OBJECT;
  }
}
