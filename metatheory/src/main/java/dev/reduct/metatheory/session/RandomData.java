package dev.reduct.metatheory.session;

import static dev.reduct.session.DataExpr.Infix.AND;
import static dev.reduct.session.DataExpr.Infix.AT_LEAST;
import static dev.reduct.session.DataExpr.Infix.AT_MOST;
import static dev.reduct.session.DataExpr.Infix.CONCAT;
import static dev.reduct.session.DataExpr.Infix.DIVIDE;
import static dev.reduct.session.DataExpr.Infix.EQUAL;
import static dev.reduct.session.DataExpr.Infix.GREATER;
import static dev.reduct.session.DataExpr.Infix.LESS;
import static dev.reduct.session.DataExpr.Infix.MINUS;
import static dev.reduct.session.DataExpr.Infix.OR;
import static dev.reduct.session.DataExpr.Infix.PLUS;
import static dev.reduct.session.DataExpr.Infix.REMAINDER;
import static dev.reduct.session.DataExpr.Infix.TIMES;
import static dev.reduct.session.DataExpr.Infix.UNEQUAL;

import dev.reduct.metatheory.generate.Dice;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataExpr.Infix;
import dev.reduct.session.DataSort;
import java.util.List;

/** Makes well-sorted expressions. Its numbers lie near 0, and where machine words overflow. */
final class RandomData {
  /** A variable in scope. */
  record Known(DataExpr variable, DataSort sort) {}

  private static final int HEIGHT = 3;
  private static final List<Long> NUMBERS = List.of(0L, 1L, 2L, 7L, 1L << 32, Long.MAX_VALUE);
  private static final List<String> STRINGS = List.of("", "a", "\"\\\n\t", "λ");

  private final Dice dice;
  private final List<Known> scope;

  private RandomData(Dice dice, List<Known> scope) {
    this.dice = dice;
    this.scope = scope;
  }

  static DataExpr of(DataSort sort, List<Known> scope, Dice dice) {
    return new RandomData(dice, scope).next(sort, HEIGHT);
  }

  private DataExpr next(DataSort sort, int height) {
    if (height == 0 || dice.oneIn(3)) {
      return leaf(sort);
    }
    DataSort any = dice.pick(List.of(DataSort.values()));
    return switch (sort) {
      case NAT -> binary(sort, height, PLUS, MINUS, TIMES, DIVIDE, REMAINDER);
      case STRING -> dice.oneIn(2) ? next(any, height - 1).show() : binary(sort, height, CONCAT);
      case BOOL ->
          switch (dice.below(4)) {
            case 0 -> next(sort, height - 1).negate();
            case 1 -> binary(sort, height, AND, OR);
            case 2 -> binary(any, height, EQUAL, UNEQUAL);
            default -> binary(DataSort.NAT, height, LESS, AT_MOST, GREATER, AT_LEAST);
          };
    };
  }

  private DataExpr binary(DataSort operands, int height, Infix... operators) {
    DataExpr left = next(operands, height - 1);
    return DataExpr.Binary.of(dice.pick(List.of(operators)), left, next(operands, height - 1));
  }

  private DataExpr leaf(DataSort sort) {
    List<Known> variables = scope.stream().filter(it -> it.sort() == sort).toList();
    if (!variables.isEmpty() && dice.oneIn(2)) {
      return dice.pick(variables).variable();
    }
    return switch (sort) {
      case NAT -> DataExpr.of(dice.pick(NUMBERS));
      case BOOL -> DataExpr.of(dice.oneIn(2));
      case STRING -> DataExpr.of(dice.pick(STRINGS));
    };
  }
}
