package dev.reduct.metatheory.choreography;

import static dev.reduct.choreography.LocalType.BOOL;
import static dev.reduct.choreography.LocalType.INT;
import static dev.reduct.choreography.LocalType.STRING;
import static dev.reduct.choreography.LocalType.UNIT;
import static dev.reduct.dsl.Choreographies.ifThenElse;
import static dev.reduct.dsl.Choreographies.inLeft;
import static dev.reduct.dsl.Choreographies.inRight;
import static dev.reduct.dsl.Choreographies.let;
import static dev.reduct.dsl.Choreographies.listType;
import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.localList;
import static dev.reduct.dsl.Choreographies.localUnit;
import static dev.reduct.dsl.Choreographies.matchOn;
import static dev.reduct.dsl.Choreographies.pairOf;
import static dev.reduct.dsl.Choreographies.productType;
import static dev.reduct.dsl.Choreographies.sumType;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.metatheory.generate.Dice;
import io.vavr.collection.List;

/** Random local types, and expressions of them that never divide by zero. */
record RandomLocals(Dice dice) {
  /** A variable in scope. */
  record Known(Local variable, LocalType type) {}

  static final HostSignature PRINT_INT =
      new HostSignature("print_int", java.util.List.of(INT), UNIT);

  private static final HostSignature LENGTH =
      new HostSignature("length", java.util.List.of(STRING), INT);
  private static final HostSignature STRING_OF_INT =
      new HostSignature("string_of_int", java.util.List.of(INT), STRING);

  LocalType type(int height) {
    return switch (dice.below(height == 0 ? 6 : 9)) {
      case 0 -> UNIT;
      case 1 -> BOOL;
      case 2 -> STRING;
      case 6 -> productType(type(height - 1), type(height - 1));
      case 7 -> sumType(type(height - 1), type(height - 1));
      case 8 -> listType(type(height - 1));
      default -> INT;
    };
  }

  Local of(LocalType type, List<Known> scope, int size) {
    List<Known> fitting = scope.filter(it -> it.type().equals(type));
    if (!fitting.isEmpty() && dice.below(size + 3) < 2) {
      return fitting.get(dice.below(fitting.size())).variable();
    }
    return size > 1 && dice.oneIn(3)
        ? elimination(type, scope, size / 2)
        : introduction(type, scope, size / 2);
  }

  private Local elimination(LocalType type, List<Known> scope, int size) {
    LocalType other = type(1);
    return switch (dice.below(6)) {
      case 0 -> ifThenElse(of(BOOL, scope, size), of(type, scope, size), of(type, scope, size));
      case 1 ->
          let("x", of(other, scope, size), x -> of(type, scope.prepend(new Known(x, other)), size));
      case 2 -> of(productType(type, other), scope, size).fst();
      case 3 -> of(productType(other, type), scope, size).snd();
      case 4 ->
          match(
              of(listType(other), scope, size).uncons(),
              sumType(UNIT, productType(other, listType(other))),
              type,
              scope,
              size);
      default ->
          match(of(sumType(other, type), scope, size), sumType(other, type), type, scope, size);
    };
  }

  private Local match(
      Local subject, LocalType.Sum sum, LocalType type, List<Known> scope, int size) {
    return matchOn(
        subject,
        "x",
        x -> of(type, scope.prepend(new Known(x, sum.left())), size),
        "y",
        y -> of(type, scope.prepend(new Known(y, sum.right())), size));
  }

  private Local introduction(LocalType type, List<Known> scope, int size) {
    return switch (type) {
      case LocalType.Unit t -> size == 0 ? localUnit() : PRINT_INT.call(of(INT, scope, size));
      case LocalType.Int t -> size == 0 ? local(dice.below(100)) : number(scope, size);
      case LocalType.Bool t -> size == 0 ? local(dice.oneIn(2)) : truth(scope, size);
      case LocalType.Text t ->
          size == 0
              ? local(dice.pick(java.util.List.of("", "a", "\"b\"\n", "ñ;#")))
              : text(scope, size);
      case LocalType.Product t -> pairOf(of(t.first(), scope, size), of(t.second(), scope, size));
      case LocalType.Sum t ->
          dice.oneIn(2)
              ? inLeft(t, of(t.left(), scope, size))
              : inRight(t, of(t.right(), scope, size));
      case LocalType.ListOf t ->
          size == 0 && dice.oneIn(2)
              ? localList(t.element())
              : of(t.element(), scope, size).cons(of(t, scope, size));
    };
  }

  private Local number(List<Known> scope, int size) {
    Local n = of(INT, scope, size);
    return switch (dice.below(7)) {
      case 0 -> n.times(dice.below(5));
      case 1 -> n.dividedBy(1 + dice.below(5));
      case 2 -> n.remainder(1 + dice.below(5));
      case 3 -> Local.Unary.of(Local.Prefix.MINUS, n);
      case 4 -> n.minus(LENGTH.call(of(STRING, scope, size)));
      default -> n.plus(of(INT, scope, size));
    };
  }

  private Local truth(List<Known> scope, int size) {
    LocalType compared = type(1);
    return switch (dice.below(6)) {
      case 0 -> of(BOOL, scope, size).negate();
      case 1 -> of(BOOL, scope, size).and(of(BOOL, scope, size));
      case 2 -> of(BOOL, scope, size).or(of(BOOL, scope, size));
      case 3 -> of(compared, scope, size).equalTo(of(compared, scope, size));
      default -> of(INT, scope, size).lessThan(of(INT, scope, size));
    };
  }

  private Local text(List<Known> scope, int size) {
    return of(STRING, scope, size).concat(STRING_OF_INT.call(of(INT, scope, size)));
  }
}
