package dev.reduct.ott.compile;

import dev.reduct.hunt.Domain;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.read.Declaration.Argument;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles {@code %! theorem} into two relations of the variables that its givens mention. */
final class TheoremDirective {
  private static final String EXAMPLE =
      "`%! theorem unique given [[G |- t : T1]] [[G |- t : T2]] then [[T1 = T2]]`";

  private final Theory theory;
  private final Quotations quotations;
  private final Span place;
  private final String name;
  private final List<Tree> givens = new ArrayList<>();
  private final List<List<Tree>> alternatives = new ArrayList<>();

  TheoremDirective(Directive directive, Theory theory, Quotations quotations) {
    this.theory = theory;
    this.quotations = quotations;
    List<Argument> words = directive.arguments();
    if (words.isEmpty()
        || words.getFirst().isQuotation()
        || Set.of("given", "then").contains(words.getFirst().word())) {
      throw Quotations.error(
          directive.keyword().place(), "a theorem needs a name, as in " + EXAMPLE);
    }
    this.place = words.getFirst().place();
    this.name = place.text();
    words.subList(1, words.size()).forEach(this::read);
    boolean isWhole = !alternatives.isEmpty() && alternatives.stream().noneMatch(List::isEmpty);
    if (words.size() == 1 ? !Theorems.STANDARD.contains(name) : !isWhole) {
      throw new Rejection(
          Report.of(
                  "bad-directive",
                  place,
                  "the theorem `" + name + "` needs a formula after `then`, and after each `or`")
              .withHelp(
                  "write it like "
                      + EXAMPLE
                      + ", or name one of "
                      + String.join(", ", Theorems.STANDARD)));
    }
  }

  String name() {
    return name;
  }

  /** Tells whether this only asks for the standard theorem of its name. */
  boolean isStandard() {
    return alternatives.isEmpty();
  }

  Span place() {
    return place;
  }

  private void read(Argument argument) {
    String expected = alternatives.isEmpty() ? "then" : "or";
    if (argument.isQuotation()) {
      if (alternatives.isEmpty()) {
        givens.add(given(argument));
      } else {
        alternatives.getLast().add(formula(argument));
      }
    } else if (expected.equals(argument.word())) {
      alternatives.add(new ArrayList<>());
    } else if (!"given".equals(argument.word()) || !alternatives.isEmpty()) {
      throw Quotations.error(
          argument.place(), "expected `" + expected + "`, or a formula in `[[ ]]`");
    }
  }

  private Tree formula(Argument quotation) {
    return quotations.read(quotation, List.of(theory.grammar().formulas()));
  }

  /** A lone variable stands for any phrase of its sort. */
  private Tree given(Argument quotation) {
    Symbol symbol = theory.grammar().symbols().spelled(quotation.place().text().strip());
    return symbol == null ? formula(quotation) : new Tree.Variable(symbol, quotation.place());
  }

  List<Tree> conclusions() {
    return alternatives.stream().flatMap(List::stream).toList();
  }

  List<Tree> trees() {
    return Stream.concat(givens.stream(), conclusions().stream()).toList();
  }

  Theorems.Stated compile() {
    Clause.Origin origin = Clause.Origin.of(theory, name, place, trees());
    Clause given = clauseOf(origin, givens);
    List<Object> keys = List.copyOf(given.variables.keySet());
    List<Sort> sorts = given.variables.values().stream().map(Pattern.Variable::sort).toList();
    Relation premises = theory.addCondition(sorts, place);
    premises.add(ruleOf(given, keys, given));
    Relation conclusion = theory.addCondition(sorts, place);
    alternatives.forEach(it -> conclusion.add(ruleOf(clauseOf(origin, it), keys, given)));
    String claim =
        alternatives.stream()
            .map(
                all ->
                    all.stream()
                        .map(it -> "`" + it.place().text().strip() + "`")
                        .collect(Collectors.joining(" and ")))
            .collect(Collectors.joining(", or "));
    List<String> names = keys.stream().map(TheoremDirective::nameOf).toList();
    return new Theorems.Stated(
        name, new Domain(premises, names, List.of(conclusion)), conclusion, claim, existentials());
  }

  private List<String> existentials() {
    List<Symbol> universal = givens.stream().flatMap(it -> it.symbols().stream()).toList();
    return conclusions().stream()
        .flatMap(it -> it.symbols().stream())
        .filter(it -> !universal.contains(it))
        .map(it -> it.toString().replace(Symbol.RUNNING, "1"))
        .distinct()
        .toList();
  }

  private static Clause clauseOf(Clause.Origin origin, List<Tree> formulas) {
    Clause clause = new Clause(origin);
    for (int i = 0; i < formulas.size(); i++) {
      clause.startLine(i + 1, formulas.get(i).place());
      if (formulas.get(i) instanceof Tree.Variable it) {
        clause.variable(it.symbol(), it.symbol().sort());
      } else {
        Formulas.require(clause, formulas.get(i));
      }
    }
    return clause;
  }

  /** A premise does not test a variable that it only passes on, so the head tests each subrule. */
  private static Rule ruleOf(Clause clause, List<Object> keys, Clause given) {
    return clause.rule(
        keys.stream()
            .map(key -> clause.variable(key, given))
            .<Pattern>map(
                it ->
                    new Pattern.Variable(
                        it.slot(),
                        it.sort(),
                        it.sort().item() == null && !it.sort().shapes().isEmpty()))
            .toList(),
        null);
  }

  private static String nameOf(Object key) {
    return switch (key) {
      case Symbol it -> it.toString();
      case Clause.Whole it -> it.symbol().toString().replace(Symbol.RUNNING, "1") + " ..";
      default -> "";
    };
  }
}
