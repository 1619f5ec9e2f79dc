package dev.reduct.dsl;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The patterns and arms of {@link Terms#caseOf}.
 *
 * {@snippet :
 * caseOf(option,
 *     arm(tagPattern("none", ANY), nat(0)),
 *     arm(tagPattern("some", tuplePattern(ANY, ANY)), "m", "n", (m, n) -> m.plus(n)))
 * }
 */
public final class Patterns {
  /**
   * The pattern that matches everything. An arm binds one variable for each, from left to right.
   */
  public static final Pattern ANY = Pattern.Var.of();

  private Patterns() {}

  /** Returns the pattern for one numeral, string, truth value or {@code unit}. */
  public static Pattern literalPattern(Term literal) {
    return Pattern.Literal.of(literal);
  }

  /** Returns {@code succ predecessor}. */
  public static Pattern succPattern(Pattern predecessor) {
    return Pattern.Succ.of(predecessor);
  }

  /** Returns {@code fold content}. */
  public static Pattern foldPattern(Pattern content) {
    return Pattern.Fold.of(content);
  }

  /** Returns {@code <label=payload>}. */
  public static Pattern tagPattern(String label, Pattern payload) {
    return Pattern.Tag.of(label, payload);
  }

  /** Returns {@code {a=p}}, which matches a record with more fields too. */
  public static Pattern recordPattern(String a, Pattern patternA) {
    return recordPattern(List.of(new Field<>(a, patternA)));
  }

  /** Returns {@code {a=p, b=q}}. */
  public static Pattern recordPattern(String a, Pattern patternA, String b, Pattern patternB) {
    return recordPattern(List.of(new Field<>(a, patternA), new Field<>(b, patternB)));
  }

  /** Returns the pattern for records with at least these fields, whose labels must differ. */
  public static Pattern recordPattern(List<Field<Pattern>> fields) {
    return Pattern.Rcd.of(fields);
  }

  /** Returns {@code {p, q, ...}}. */
  public static Pattern tuplePattern(Pattern... parts) {
    return recordPattern(Tuples.fields(parts));
  }

  /** Returns {@code pattern ==> body}, in which each {@link #ANY} is {@code _}. */
  public static Term.Arm arm(Pattern pattern, Term body) {
    return arm(pattern, Collections.nCopies(pattern.variables(), "_"), unused -> body);
  }

  /** Returns the arm for a pattern with one {@link #ANY}. */
  public static Term.Arm arm(Pattern pattern, String hint, UnaryOperator<Term> body) {
    return arm(pattern, List.of(hint), variables -> body.apply(variables.getFirst()));
  }

  /** Returns the arm for a pattern with two of {@link #ANY}. */
  public static Term.Arm arm(
      Pattern pattern, String first, String second, BinaryOperator<Term> body) {
    return arm(
        pattern,
        List.of(first, second),
        variables -> body.apply(variables.get(0), variables.get(1)));
  }

  /**
   * Returns the arm for a pattern with any number of {@link #ANY}.
   *
   * @throws IllegalArgumentException unless there is one hint for each
   */
  public static Term.Arm arm(Pattern pattern, List<String> hints, Function<List<Term>, Term> body) {
    return Term.Arm.of(pattern, Lambdas.bindAll(Term.SYNTAX, hints, body));
  }
}
