package dev.reduct.rules;

import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An inference rule, whose functions and list forms have become premises.
 *
 * @param slots how many variables it has
 * @param congruence the premise that takes the step, if all that the rule does is to lift that
 */
public record Rule(
    String name,
    Span place,
    List<Pattern> head,
    List<Premise> premises,
    int slots,
    @Nullable Premise congruence) {
  /**
   * Tells whether this concludes something about a phrase from the same judgment of that phrase.
   */
  boolean isCircular(Relation own) {
    int subject = own.subject();
    return subject >= 0
        && head.get(subject) instanceof Pattern.Variable
        && recursions(own).stream()
            .anyMatch(
                it -> isWholeArgument(it.arguments().get(subject)) && !shrinksContext(it, subject));
  }

  /** Tells whether this only widens what one premise of the same judgment gives, as T-Sub does. */
  boolean isSubsumption(Relation own) {
    List<Premise> recursions = recursions(own);
    if (!isCircular(own) || recursions.size() != 1) {
      return false;
    }
    List<Pattern> given = recursions.getFirst().arguments();
    int inputs = own.subject() + 1;
    return given.subList(0, inputs).equals(head.subList(0, inputs))
        && Stream.concat(given.stream(), head.stream())
            .allMatch(it -> it instanceof Pattern.Variable variable && !variable.isTested())
        && Stream.of(given, head).allMatch(it -> it.stream().distinct().count() == it.size())
        && IntStream.range(inputs, head.size())
            .allMatch(i -> given.get(i).equals(head.get(i)) || !head.contains(given.get(i)));
  }

  /** Tells whether this is the rule that {@code S R U} and {@code U R T} give {@code S R T}. */
  boolean isTransitivity(Relation own) {
    int left = own.subject();
    if (left < 0
        || left + 2 != head.size()
        || premises.size() != 2
        || recursions(own).size() != 2) {
      return false;
    }
    List<Pattern> first = premises.getFirst().arguments();
    List<Pattern> second = premises.getLast().arguments();
    List<Pattern> variables = new ArrayList<>(head);
    variables.add(first.getLast());
    return variables.stream()
                .distinct()
                .filter(it -> it instanceof Pattern.Variable variable && !variable.isTested())
                .count()
            == variables.size()
        && first.subList(0, left + 1).equals(head.subList(0, left + 1))
        && second.subList(0, left).equals(head.subList(0, left))
        && second.subList(left, left + 2).equals(List.of(first.getLast(), head.getLast()));
  }

  /** Tells whether two uses of this rule in a row, on its first premise, prove no more than one. */
  boolean isIdempotent(Relation own) {
    if (!isSubsumption(own) || premises.size() != 2 || own.subject() + 2 != head.size()) {
      return isTransitivity(own);
    }
    Premise order = premises.getLast();
    List<Pattern> given = order.arguments();
    int contexts = given.size() - 2;
    return order.relation().isTransitive()
        && given
            .subList(contexts, given.size())
            .equals(List.of(premises.getFirst().arguments().getLast(), head.getLast()))
        && head.subList(0, own.subject()).containsAll(given.subList(0, contexts));
  }

  List<Premise> recursions(Relation own) {
    return premises.stream().filter(it -> it.relation() == own).toList();
  }

  /** Returns the premise on the same subject, if this rule only passes on the step of that. */
  @Nullable Premise passedOn(Relation own) {
    return premises.stream()
        .filter(
            it -> it.relation().isStep() && it.relation() != own && it.relation().subject() >= 0)
        .filter(
            it ->
                head.get(own.subject()) instanceof Pattern.Variable subject
                    && it.arguments().get(it.relation().subject()).isVariable(subject.slot()))
        .findFirst()
        .orElse(null);
  }

  private boolean isWholeArgument(Pattern pattern) {
    return pattern instanceof Pattern.Variable variable
        && head.stream().anyMatch(it -> it.isVariable(variable.slot()));
  }

  private boolean shrinksContext(Premise premise, int subject) {
    return IntStream.range(0, subject)
        .anyMatch(i -> isInside(premise.arguments().get(i), head.get(i)));
  }

  static boolean isInside(Pattern part, Pattern whole) {
    return part instanceof Pattern.Variable variable
        && whole instanceof Pattern.Apply
        && whole.slots().get(variable.slot());
  }

  // Two rules that read alike are still two, and tables use rules as keys.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
