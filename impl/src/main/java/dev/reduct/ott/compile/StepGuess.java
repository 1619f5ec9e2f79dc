package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses which judgment runs the programs that {@code typing}, if there is one, types. */
record StepGuess(Theory theory, List<StepRules> steps, @Nullable Typing typing) {
  private static final Pattern STEP_ARROW = Pattern.compile("\\|?[-~]+>+\\w*|[→⟶↦⇝↝⟼]");
  private static final Pattern STEP_NAME =
      Pattern.compile("(?i).*(step|reduc).*|(.*_)?[rR]ed.*|.*Red.*");
  private static final Pattern ANY_ARROW = Pattern.compile(".*[-=~\\]]>.*|.*[←-⇿⟵-⟿].*");
  private static final Pattern START_OF_ARROW = Pattern.compile(".*[-=~!|/←-⇿⟵-⟿].*");
  private static final Pattern EVALUATION_SIGN = Pattern.compile("⇓|↓|!!|\\\\\\|*/|\\|\\|");
  private static final Pattern EVALUATION_NAME = Pattern.compile("(?i).*(eval|big).*");

  /**
   * A judgment that goes into parts is better, then one that no other is built on, then a simpler
   * one.
   */
  Optional<Production> step() {
    List<StepRules> candidates =
        candidates()
            .filter(it -> looksLikeStep(it) && (!it.isClosure() || isCalledStep(it)))
            .toList();
    return candidates.stream()
        .max(
            Comparator.comparing(StepRules::goesInside)
                .thenComparing(it -> !it.isClosure())
                .thenComparing(
                    it -> candidates.stream().noneMatch(other -> other != it && asks(other, it)))
                .thenComparingInt(it -> -formOf(it).parts().size()))
        .map(StepGuess::formOf);
  }

  Optional<Production> evaluation() {
    return candidates().filter(StepGuess::looksLikeEvaluation).findFirst().map(StepGuess::formOf);
  }

  private static Production formOf(StepRules step) {
    return step.mirror().judgment();
  }

  private boolean asks(StepRules outer, StepRules inner) {
    return theory.relationOf(formOf(outer)).rules().stream()
        .flatMap(it -> it.premises().stream())
        .anyMatch(it -> it.relation() == theory.relationOf(formOf(inner)));
  }

  private Stream<StepRules> candidates() {
    return steps.stream()
        .filter(
            it ->
                !theory.relationOf(formOf(it)).rules().isEmpty()
                    && canStart(it)
                    && !hasLateInput(it));
  }

  /** A type between the two states is no label of a step: such a judgment casts. */
  private boolean canStart(StepRules step) {
    List<Sort> all = formOf(step).parts();
    int end = step.mirror().before().getLast() + 1;
    List<Sort> others = new ArrayList<>(all.subList(0, end));
    Sort subject = others.remove(step.subject());
    if (typing == null || !Roles.startsEmpty(others)) {
      return Roles.startsEmpty(others);
    }
    return !all.subList(end, step.mirror().after().getFirst())
            .contains(typing.relation().sorts().getLast())
        && (subject.includes(typing.program())
            || RunningRole.around(subject, typing.program(), theory.grammar()) != null);
  }

  /** Tells whether the judgment has an input after its first state, which no arrow comes before. */
  private static boolean hasLateInput(StepRules step) {
    List<Element> elements = formOf(step).elements();
    List<Element.Part> parts = Element.partsOf(elements);
    int last = step.mirror().before().getLast();
    return hasLabel(step)
        && Element.terminalsOf(
                elements.subList(
                    elements.indexOf(parts.get(last)), elements.lastIndexOf(parts.get(last + 1))))
            .stream()
            .noneMatch(START_OF_ARROW.asMatchPredicate());
  }

  private static boolean hasLabel(StepRules step) {
    return step.mirror().after().getFirst() > step.mirror().before().getLast() + 1;
  }

  /** A rule may step two parts at once, though that is more often the sign of a closure. */
  private static boolean isCalledStep(StepRules step) {
    return step.goesInside() && formOf(step).name().equalsIgnoreCase("step");
  }

  private static boolean looksLikeStep(StepRules step) {
    Production judgment = formOf(step);
    boolean isSaid = has(STEP_ARROW, judgment) || STEP_NAME.matcher(judgment.name()).matches();
    boolean hasArrow =
        has(ANY_ARROW, judgment) || EVALUATION_NAME.matcher(judgment.name()).matches();
    return (isSaid && !narrows(step) && !looksLikeEvaluation(step))
        || ((isSaid || hasArrow) && step.goesInside());
  }

  /** An arrow alone is not enough, since parallel reduction has rules of the same build. */
  private static boolean looksLikeEvaluation(StepRules step) {
    Production judgment = formOf(step);
    Element result =
        Element.partsOf(judgment.elements()).get(step.mirror().counterpart(step.subject()));
    boolean endsInValue =
        narrows(step)
            || (result instanceof Element.Slot(Symbol symbol)
                && ValueRole.isNameOfValues(symbol.root()));
    return has(EVALUATION_SIGN, judgment)
        || judgment.name().toLowerCase(Locale.ROOT).contains("big")
        || (step.isClosure() && EVALUATION_NAME.matcher(judgment.name()).matches())
        || (step.isClosure() && has(ANY_ARROW, judgment) && endsInValue && !hasLabel(step));
  }

  private static boolean narrows(StepRules step) {
    return formOf(step).parts().get(step.mirror().counterpart(step.subject())).upper() != null;
  }

  private static boolean has(Pattern terminal, Production judgment) {
    return judgment.terminals().stream().anyMatch(terminal.asMatchPredicate());
  }
}
