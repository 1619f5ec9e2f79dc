package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.ott.read.Definition;
import dev.reduct.ott.read.Word;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Stepping;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the judgments that type and run a program, from the directives or else from their looks.
 */
final class Roles {
  private static final String GUESSED = " (inferred)";

  private final Theory theory;
  private final Grammar grammar;
  private final Definition definition;
  private final Quotations quotations;
  private final List<StepRules> steps;
  private final List<String> summary;

  Roles(
      Theory theory,
      Definition definition,
      Quotations quotations,
      List<StepRules> steps,
      List<String> summary) {
    this.theory = theory;
    this.grammar = theory.grammar();
    this.definition = definition;
    this.quotations = quotations;
    this.steps = steps;
    this.summary = summary;
  }

  private @Nullable Applied declared(String role, String example) {
    List<Directive> all = definition.directives(role);
    if (all.isEmpty()) {
      return null;
    }
    Tree tree =
        quotations.only(all.getLast(), role + " [[" + example + "]]", List.of(grammar.judgments()));
    if (!(tree instanceof Applied judgment)) {
      throw Quotations.error(tree.place(), "expected a judgment");
    }
    summary.add(role + " " + tree.place().text().strip());
    return judgment;
  }

  private Applied guessed(String role, Production judgment) {
    summary.add(role + " " + judgment + GUESSED);
    return withVariables(judgment);
  }

  private static Applied withVariables(Production production) {
    Span place = production.place();
    List<Tree> parts = new ArrayList<>();
    for (Element.Part part : Element.partsOf(production.elements())) {
      parts.add(
          part instanceof Element.Slot slot
              ? new Tree.Variable(slot.symbol(), place)
              : new Tree.Sequence(List.of(), place));
    }
    return new Applied(production, parts, place);
  }

  private long rulesOf(Production judgment) {
    return theory.relationOf(judgment).rules().size();
  }

  private static boolean startsEmpty(List<Sort> sorts) {
    return sorts.stream().allMatch(it -> it.empty() != null);
  }

  @Nullable Typing typing() {
    Applied judgment = declared("typing", "G |- t : T");
    if (judgment == null) {
      Comparator<Production> likelihood =
          Comparator.comparing((Production it) -> it.terminals().contains(":"))
              .thenComparing(
                  it ->
                      steps.stream()
                          .anyMatch(
                              step ->
                                  step.goesInside()
                                      && step.mirror()
                                          .judgment()
                                          .parts()
                                          .get(step.subject())
                                          .reaches(it.parts().get(programOf(it)))))
              .thenComparing(it -> it.parts().get(programOf(it)).shapes().size())
              .thenComparing(it -> it.name().toLowerCase(Locale.ROOT).contains("typ"))
              .thenComparing(this::rulesOf);
      judgment =
          grammar.productions().stream()
              .filter(this::looksLikeTyping)
              .max(likelihood)
              .map(it -> guessed("typing", it))
              .orElse(null);
    }
    if (judgment == null) {
      return null;
    }
    Production form = judgment.production();
    int program = programOf(form);
    if (program < 0 || program == form.parts().size() - 1) {
      throw Quotations.error(judgment.place(), "a typing judgment needs a term, and then a type");
    }
    Relation relation = theory.relationOf(form);
    relation.setSubject(program);
    List<Element> elements = form.elements();
    List<Element> results =
        elements.subList(
            elements.indexOf(Element.partsOf(elements).get(program + 1)), elements.size());
    Constructor several =
        Element.partsOf(results).size() == 1
            ? null
            : grammar.addForm(new Word("type", form.place()), results).constructor();
    return new Typing(
        relation,
        judgment.parts().subList(0, program).stream().map(it -> initial(it, null, null)).toList(),
        several);
  }

  /** The program stands before the last colon, or else after the turnstile. */
  private static int programOf(Production typing) {
    List<Element> elements = typing.elements();
    int colon = elements.lastIndexOf(new Element.Terminal(":"));
    int turnstile =
        IntStream.range(0, elements.size())
            .filter(
                i ->
                    elements.get(i) instanceof Element.Terminal it
                        && it.text().matches("\\|-.*|⊢.*"))
            .findFirst()
            .orElse(-1);
    if (colon > turnstile) {
      return Element.partsOf(elements.subList(0, colon)).size() - 1;
    }
    return turnstile < 0
        ? typing.parts().size() - 2
        : Math.min(
            typing.parts().size() - 1, Element.partsOf(elements.subList(0, turnstile)).size());
  }

  private boolean looksLikeTyping(Production judgment) {
    List<Sort> sorts = judgment.parts();
    int program = judgment.kind() == Kind.JUDGMENT ? programOf(judgment) : -1;
    if (program < 0
        || program >= sorts.size() - 1
        || rulesOf(judgment) == 0
        || grammar.isMetavariable(sorts.get(program))) {
      return false;
    }
    List<Element> elements = judgment.elements();
    Element sign = elements.get(elements.indexOf(Element.partsOf(elements).get(program)) + 1);
    boolean synthesises =
        judgment.terminals().contains("|-")
            && sign instanceof Element.Terminal it
            && it.text().matches("=+>|⇒|::")
            && sorts.get(program).family() != sorts.get(program + 1).family();
    return (judgment.terminals().contains(":") || synthesises)
        && startsEmpty(sorts.subList(0, program))
        && sorts.get(program).shapes().size() > 1;
  }

  @Nullable Running running(@Nullable Typing typing) {
    Applied big = declared("evaluation", "t => v");
    Applied small = big == null ? declared("step", "t --> t'") : null;
    if (big == null && small == null) {
      List<StepRules> candidates = steps.stream().filter(it -> canStart(it, typing)).toList();
      StepRules step =
          best(candidates.stream().filter(it -> !it.isClosure() && looksLikeStep(it)).toList());
      StepRules whole =
          candidates.stream().filter(this::looksLikeEvaluation).findFirst().orElse(null);
      small = step == null ? null : guessed("step", step.mirror().judgment());
      big = step != null || whole == null ? null : guessed("evaluation", whole.mirror().judgment());
    }
    Applied judgment = small == null ? big : small;
    return judgment == null ? null : running(judgment, small == null, typing);
  }

  private @Nullable StepRules best(List<StepRules> candidates) {
    Predicate<StepRules> isUsedByAnother =
        step ->
            candidates.stream()
                .anyMatch(
                    other ->
                        other != step
                            && theory.relationOf(other.mirror().judgment()).rules().stream()
                                .flatMap(it -> it.premises().stream())
                                .anyMatch(
                                    it ->
                                        it.relation()
                                            == theory.relationOf(step.mirror().judgment())));
    return candidates.stream()
        .max(
            Comparator.comparing(StepRules::goesInside)
                .thenComparing(it -> !isUsedByAnother.test(it)))
        .orElse(null);
  }

  private boolean canStart(StepRules step, @Nullable Typing typing) {
    Mirror mirror = step.mirror();
    List<Sort> sorts =
        new ArrayList<>(mirror.judgment().parts().subList(0, mirror.before().getLast() + 1));
    Sort subject = sorts.remove(step.subject());
    return rulesOf(mirror.judgment()) > 0
        && startsEmpty(sorts)
        && (typing == null
            || subject.includes(typing.program())
            || around(subject, typing.program()) != null);
  }

  private boolean looksLikeStep(StepRules step) {
    Production judgment = step.mirror().judgment();
    boolean hasArrow =
        judgment.terminals().stream().anyMatch(it -> it.matches("\\|?[-~]+>+\\w*|[→⟶↦⇝↝⟼]"))
            || judgment.name().toLowerCase(Locale.ROOT).matches(".*(step|red).*");
    boolean narrows =
        judgment.parts().get(step.mirror().counterpart(step.subject())).upper() != null;
    return hasArrow && !narrows && !looksLikeEvaluation(step)
        || (step.goesInside() && !judgment.terminals().contains("<:"));
  }

  private boolean looksLikeEvaluation(StepRules step) {
    Production judgment = step.mirror().judgment();
    boolean hasSign =
        judgment.terminals().stream().anyMatch(it -> it.matches("⇓|↓|!!|\\\\\\|*/|\\|\\|"))
            || judgment.name().toLowerCase(Locale.ROOT).contains("big");
    boolean hasArrow =
        judgment.terminals().stream().anyMatch(it -> it.matches("[-=~]+>+|⇒"))
            || judgment.name().toLowerCase(Locale.ROOT).contains("eval");
    return hasSign || (hasArrow && step.isClosure());
  }

  /**
   * Returns a form of {@code whole} with the program as one part, and others that can start empty.
   */
  private @Nullable Applied around(Sort whole, Sort program) {
    for (Sort.Shape shape : whole.shapes()) {
      List<Sort> others = new ArrayList<>(shape.parts());
      if (others.remove(program)
          && startsEmpty(others)
          && shape.constructor().number() >= Constructor.FIRST_NUMBER) {
        return withVariables(grammar.productionOf(shape.constructor()));
      }
    }
    return null;
  }

  private Running running(Applied judgment, boolean isBigStep, @Nullable Typing typing) {
    StepRules step =
        steps.stream()
            .filter(it -> it.mirror().judgment() == judgment.production())
            .findFirst()
            .orElseThrow(
                () ->
                    Quotations.error(
                        judgment.place(),
                        "this judgment does not end in a state like the one that it starts from"));
    Mirror mirror = step.mirror();
    List<Tree> first =
        new ArrayList<>(mirror.before().stream().map(judgment.parts()::get).toList());
    int place = mirror.before().indexOf(step.subject());
    if (typing != null
        && first.get(place) instanceof Tree.Variable(Symbol state, Span at)
        && !state.sort().includes(typing.program())) {
      first.set(
          place,
          Objects.requireNonNullElse(around(state.sort(), typing.program()), first.get(place)));
    }
    List<Symbol> symbols = first.get(place).symbols();
    Symbol program =
        symbols.stream()
            .max(
                Comparator.comparing(
                        (Symbol it) -> typing != null && it.sort().includes(typing.program()))
                    .thenComparing(it -> it.sort().empty() == null))
            .orElseThrow(
                () ->
                    Quotations.error(
                        judgment.place(), "this state has no variable for the program"));
    first.forEach(part -> initial(part, program, Lists.NIL));
    List<Optional<Node>> fixed =
        IntStream.range(0, judgment.parts().size())
            .mapToObj(
                i ->
                    i < mirror.before().getFirst()
                        ? Optional.of(initial(judgment.parts().get(i), null, null))
                        : Optional.<Node>empty())
            .toList();
    Relation whole = theory.relationOf(judgment.production());
    Stepping stepping =
        new Stepping(
            whole, isBigStep ? whole : step.local(), mirror.before(), mirror.after(), fixed);
    Production state =
        first.size() == 1
            ? null
            : grammar.addForm(new Word("state", judgment.place()), mirror.state());
    Sort sort =
        typing != null && program.sort().includes(typing.program())
            ? typing.program()
            : program.sort();
    List<Integer> path = new ArrayList<>(List.of(place));
    for (Tree at = first.get(place);
        !(at instanceof Tree.Variable);
        at = at.children().get(path.getLast())) {
      List<Tree> parts = at.children();
      path.add(
          IntStream.range(0, parts.size())
              .filter(i -> parts.get(i).symbols().contains(program))
              .findFirst()
              .orElseThrow());
    }
    return new Running(
        stepping,
        isBigStep,
        sort,
        state,
        term -> first.stream().map(it -> initial(it, program, term)).toList(),
        path,
        ends(sort));
  }

  /**
   * Returns {@code tree} with the program for its variable, and an empty context for each other
   * one.
   */
  private static Node initial(Tree tree, @Nullable Symbol program, @Nullable Node term) {
    Trees trees =
        new Trees(
            it -> {
              Node node = it.symbol().equals(program) ? term : it.symbol().sort().empty();
              if (node == null) {
                throw Quotations.error(
                    it.place(),
                    "`%s` has no one empty form to start with; write its first value in its place"
                        .formatted(it.symbol()));
              }
              return node;
            });
    return trees.nodeOf(tree);
  }

  private @Nullable Relation ends(Sort program) {
    List<Tree> ends = new ArrayList<>();
    for (Directive directive : definition.directives("value")) {
      ends.add(
          quotations.only(
              directive,
              "value [[v]]",
              grammar.sorts().stream()
                  .filter(
                      it ->
                          it == grammar.judgments()
                              || it == grammar.formulas()
                              || it.reaches(program))
                  .filter(it -> !it.name().equals("state") && !it.name().equals("type"))
                  .toList()));
      summary.add("value " + ends.getLast().place().text().strip());
    }
    if (ends.isEmpty()) {
      guessValue(program).ifPresent(ends::add);
    }
    if (ends.isEmpty()) {
      return null;
    }
    Relation relation =
        theory.add(Relation.Kind.CONDITION, List.of(program), null, ends.getFirst().place());
    for (Tree end : ends) {
      Clause clause = new Clause(Clause.Origin.of(theory, "value", end.place(), List.of(end)));
      boolean isFormula =
          end instanceof Applied it && grammar.formulas().includes(it.production().sort());
      Tree subject =
          !isFormula
              ? end
              : end.children().stream()
                  .filter(
                      it ->
                          it.symbols().stream().anyMatch(symbol -> symbol.sort().reaches(program)))
                  .reduce((a, b) -> b)
                  .orElseThrow(
                      () -> Quotations.error(end.place(), "this says nothing of a program"));
      // No sort includes the formulas, so each variable at the root is tested.
      Pattern head = clause.pattern(subject, grammar.formulas());
      if (isFormula) {
        Formulas.require(clause, end);
      }
      relation.add(clause.rule(List.of(head), null));
    }
    return relation;
  }

  private Optional<Tree> guessValue(Sort program) {
    for (Production judgment : grammar.productions()) {
      if (judgment.kind() == Kind.JUDGMENT
          && judgment.parts().equals(List.of(program))
          && rulesOf(judgment) > 0
          && judgment.terminals().stream()
              .anyMatch(it -> it.matches("(?i:(is_?)?val(ue)?|final)"))) {
        return Optional.of(guessed("value", judgment));
      }
    }
    List<Sort> lower =
        grammar.sorts().stream()
            .filter(it -> it != program && program.includes(it) && it.leaves() == Sort.Leaves.NONE)
            .toList();
    Optional<Sort> values =
        lower.stream()
            .filter(
                it ->
                    Stream.of(it.name(), it.hint())
                        .anyMatch(name -> name.matches("(?i:v|w|vals?|values?)")))
            .findFirst();
    values.ifPresent(it -> summary.add("value " + it.hint() + GUESSED));
    return values.map(
        it ->
            new Tree.Variable(
                new Symbol(it, it.hint(), List.of()), grammar.productions().getFirst().place()));
  }
}
