package dev.reduct.choreography.step;

import static dev.reduct.choreography.step.Contraction.by;

import dev.reduct.binding.Binder;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.typing.LocalTyping;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.LongArithmetic;
import dev.reduct.meter.Meter;
import java.math.BigInteger;

/** The rules {@code L-}, at one location. The redexes are well typed. */
record LocalRules(Site site, Meter meter, Footprint footprint) {
  private static final String L_OP = "L-Op";

  Contraction contract(Local redex) {
    return switch (redex) {
      case Local.Binary it -> by(L_OP, binary(it));
      case Local.Unary it -> by(L_OP, unary(it.operator(), it.operand()));
      case Local.HostCall it -> by("L-Host", site.call(it));
      case Local.If it -> by("L-If", truth(it.condition()) ? it.thenBranch() : it.elseBranch());
      case Local.Let it -> by("L-Let", footprint.instantiate(it.body(), it.subject()));
      case Local.Fst it -> by("L-Fst", ((Local.Pair) it.pair()).first());
      case Local.Snd it -> by("L-Snd", ((Local.Pair) it.pair()).second());
      case Local.Match it -> by("L-Match", arm(it.subject(), it.onLeft(), it.onRight(), footprint));
      default -> throw new IllegalStateException("no rule applies to " + redex);
    };
  }

  /** Returns the arm that an injection picks, with its payload in place. */
  static <T> T arm(
      Local injection, Binder<Local, T> onLeft, Binder<Local, T> onRight, Footprint footprint) {
    return injection instanceof Local.Left left
        ? footprint.instantiate(onLeft, left.payload())
        : footprint.instantiate(onRight, ((Local.Right) injection).payload());
  }

  static boolean truth(Local value) {
    return ((Local.BoolLit) value).value();
  }

  private Local unary(Local.Prefix operator, Local v) {
    return switch (operator) {
      case MINUS -> counted(number(v).negate());
      case NOT -> Local.BoolLit.of(!truth(v));
      case UNCONS ->
          v instanceof Local.Binary cell
              ? Local.Right.of(
                  LocalTyping.unconsed(new ValueTyping(footprint).of(cell.left())),
                  Local.Pair.of(cell.left(), cell.right()))
              : Local.Left.of(LocalTyping.unconsed(((Local.Nil) v).element()), Local.UnitLit.of());
    };
  }

  private Local binary(Local.Binary redex) {
    Local a = redex.left();
    Local b = redex.right();
    return switch (redex.operator()) {
      case OR -> truth(a) ? a : b;
      case AND -> truth(a) ? b : a;
      case EQUAL -> Local.BoolLit.of(a.equals(b));
      case UNEQUAL -> Local.BoolLit.of(!a.equals(b));
      case LESS -> Local.BoolLit.of(number(a).compareTo(number(b)) < 0);
      case AT_MOST -> Local.BoolLit.of(number(a).compareTo(number(b)) <= 0);
      case GREATER -> Local.BoolLit.of(number(a).compareTo(number(b)) > 0);
      case AT_LEAST -> Local.BoolLit.of(number(a).compareTo(number(b)) >= 0);
      case CONCAT -> site.concatenate(a, b);
      case PLUS -> counted(number(a).add(number(b)));
      case MINUS -> counted(number(a).subtract(number(b)));
      case TIMES -> product(number(a), number(b));
      case DIVIDE -> counted(LongArithmetic.divide(number(a), divisor(redex), meter).quotient());
      case REMAINDER ->
          counted(LongArithmetic.divide(number(a), divisor(redex), meter).remainder());
      case CONS -> throw new IllegalStateException("a list of values is no redex");
    };
  }

  private Local product(BigInteger a, BigInteger b) {
    meter.allocateValue(((long) a.bitLength() + b.bitLength()) / Long.SIZE);
    return Local.IntLit.of(LongArithmetic.multiply(a, b, meter));
  }

  private BigInteger divisor(Local.Binary redex) {
    BigInteger divisor = number(redex.right());
    if (divisor.signum() == 0) {
      throw RunErrors.divisionByZero(redex, site.location);
    }
    return divisor;
  }

  private Local counted(BigInteger n) {
    meter.allocateValue(n.bitLength() / Long.SIZE);
    return Local.IntLit.of(n);
  }

  private static BigInteger number(Local value) {
    return ((Local.IntLit) value).value();
  }
}
