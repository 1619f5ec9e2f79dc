package dev.reduct.examples;

import static dev.reduct.dsl.Terms.ifThenElse;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.rec;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.core.Codec;
import dev.reduct.core.EvaluationException;
import dev.reduct.core.Term;
import dev.reduct.transition.Limits;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A small tool: formulas that customers write, such as a price for a quantity. They have a syntax
 * of their own, are simplified there, compiled to the core, and run under limits.
 */
public final class Formulas {
  sealed interface Formula {}

  record Use(Name<Formula> name) implements Formula, Variable<Formula> {}

  record Amount(long value) implements Formula {}

  record Plus(Formula left, Formula right) implements Formula {}

  record Times(Formula left, Formula right) implements Formula {}

  record IfBelow(Formula value, Formula bound, Formula then, Formula otherwise)
      implements Formula {}

  record Where(Formula value, Binder<Formula, Formula> body) implements Formula {}

  /** The sum of the body for each index from 0 to one less than the count. */
  record Sum(Formula count, Binder<Formula, Formula> body) implements Formula {}

  private static final Syntax<Formula> FORMULA =
      Syntax.derive(Formula.class, MethodHandles.lookup());
  private static final Name<Formula> QUANTITY = Name.of(Formula.class, "quantity");
  private static final Limits LIMITS =
      Limits.DEFAULT.withFuel(100_000).withMaxStack(1_000_000).withMaxAllocation(1_000_000);

  private Formulas() {}

  /** Inlines constants and drops unused definitions, under binders too. */
  static Formula simplify(Formula formula) {
    return FORMULA.rewrite(formula, Formulas::simplifyTop);
  }

  private static Formula simplifyTop(Formula formula) {
    return switch (formula) {
      case Times(Amount(long one), Formula other) when one == 1 -> other;
      case Where(Amount constant, var body) -> simplify(body.instantiate(constant));
      case Where(Formula unused, var body) when isConstant(body) -> body.open().body();
      default -> formula;
    };
  }

  private static boolean isConstant(Binder<Formula, Formula> binder) {
    Opened<Formula, Formula> opened = binder.open();
    return !FORMULA.freeNames(opened.body()).contains(opened.name());
  }

  /** Returns the formula as a function of the quantity. */
  static Function<Long, BigInteger> compile(Formula formula) {
    Term function =
        lam("quantity", NAT, quantity -> translate(formula, Map.of(QUANTITY, quantity)));
    return orThrow(
        Reduct.systemT().toJava(function, Codec.function(Codec.LONG, Codec.BIG_INTEGER), LIMITS));
  }

  private static Term translate(Formula formula, Map<Name<Formula>, Term> scope) {
    Function<Formula, Term> part = it -> translate(it, scope);
    return switch (formula) {
      case Use(var name) -> lookUp(name, scope);
      case Amount(long value) -> nat(value);
      case Plus(var left, var right) -> part.apply(left).plus(part.apply(right));
      case Times(var left, var right) -> part.apply(left).times(part.apply(right));
      case IfBelow(var value, var bound, var then, var otherwise) ->
          ifThenElse(
              part.apply(value).lessThan(part.apply(bound)),
              part.apply(then),
              part.apply(otherwise));
      case Where(var value, var body) ->
          let(body.hint(), part.apply(value), x -> under(body, x, scope));
      case Sum(var count, var body) ->
          rec(
              part.apply(count),
              nat(0),
              "i",
              "rest",
              (i, rest) -> under(body, i, scope).plus(rest));
    };
  }

  private static Term under(
      Binder<Formula, Formula> binder, Term variable, Map<Name<Formula>, Term> scope) {
    Opened<Formula, Formula> opened = binder.open();
    Map<Name<Formula>, Term> inner = new HashMap<>(scope);
    inner.put(opened.name(), variable);
    return translate(opened.body(), inner);
  }

  private static Term lookUp(Name<Formula> name, Map<Name<Formula>, Term> scope) {
    Term variable = scope.get(name);
    if (variable == null) {
      throw new IllegalArgumentException("a formula cannot use " + name);
    }
    return variable;
  }

  public static void main(String[] arguments) {
    // The first ten items cost 5 each, and the others 4.
    Formula tiered =
        new Where(
            new Amount(10),
            FORMULA.bind(
                "tier",
                tier ->
                    new Sum(
                        new Use(QUANTITY),
                        FORMULA.bind(
                            "item",
                            item -> new IfBelow(item, tier, new Amount(5), new Amount(4))))));
    Formula simpler = simplify(new Times(new Amount(1), tiered));
    Function<Long, BigInteger> price = compile(simpler);

    System.out.println(simpler.getClass().getSimpleName() + " of " + FORMULA.freeNames(simpler));
    System.out.println(price.apply(12L));
    try {
      System.out.println(price.apply(1_000_000_000L));
    } catch (EvaluationException refused) {
      System.out.println(refused.getMessage());
    }
  }
}
