package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the good ends of a run of a {@code program}. */
record ValueRole(Roles roles, Sort program) {
  private static final Set<String> NAMES = Set.of("v", "w", "val", "vals", "value", "values");
  private static final Set<String> PREDICATES = Set.of("val", "value", "isval", "isvalue", "final");

  static boolean isNameOfValues(String root) {
    return NAMES.contains(root.toLowerCase(Locale.ROOT));
  }

  /** Returns the relation that holds of a good end, or nothing if any end is one. */
  @Nullable Relation find(boolean isBigStep) {
    List<Tree> ends =
        new ArrayList<>(
            roles.definition().directives("value").stream().map(this::declared).toList());
    if (ends.isEmpty()) {
      guessJudgment().or(this::guessSort).ifPresent(ends::add);
    }
    if (ends.isEmpty()) {
      if (!isBigStep) {
        roles.absent("value", "no term counts as stuck");
      }
      return null;
    }
    Relation relation = roles.theory().addCondition(List.of(program), ends.getFirst().place());
    ends.forEach(end -> relation.add(ruleFor(end)));
    return relation;
  }

  private Grammar grammar() {
    return roles.theory().grammar();
  }

  private Tree declared(Directive directive) {
    List<Sort> sorts =
        grammar().sorts().stream()
            .filter(it -> grammar().formulas().includes(it) || it.reaches(program))
            .filter(it -> grammar().symbols().sortsOf(it.name()).contains(it))
            .toList();
    Tree end = roles.read(directive, sorts);
    roles.summary().add("value " + end.place().text().strip());
    return end;
  }

  private Rule ruleFor(Tree end) {
    Clause clause = Clause.of(roles.theory(), "value", end.place(), List.of(end));
    boolean isFormula =
        end instanceof Applied it && grammar().formulas().includes(it.production().sort());
    // No sort includes the formulas, so each variable at the root is tested.
    Pattern head = clause.pattern(isFormula ? subjectOf(end) : end, grammar().formulas());
    if (isFormula) {
      Formulas.require(clause, end);
    }
    return clause.rule(List.of(head), null);
  }

  private Tree subjectOf(Tree formula) {
    return formula.children().reversed().stream()
        .filter(it -> it.symbols().stream().anyMatch(symbol -> symbol.sort().reaches(program)))
        .findFirst()
        .orElseThrow(() -> Quotations.error(formula.place(), "this says nothing of a program"));
  }

  private Optional<Tree> guessJudgment() {
    return grammar().productions().stream()
        .filter(it -> it.kind() == Kind.JUDGMENT && it.parts().equals(List.of(program)))
        .filter(it -> roles.rulesOf(it) > 0)
        .filter(
            it ->
                PREDICATES.contains(
                    String.join("", it.terminals())
                        .replaceAll("[\\W_]", "")
                        .toLowerCase(Locale.ROOT)))
        .findFirst()
        .map(it -> roles.guessed("value", it));
  }

  private Optional<Tree> guessSort() {
    Optional<Sort> values =
        grammar().sorts().stream()
            .filter(it -> it != program && program.includes(it) && it.leaves() == Sort.Leaves.NONE)
            .filter(it -> isNameOfValues(it.name()) || isNameOfValues(it.hint()))
            .findFirst();
    values.ifPresent(it -> roles.summary().add("value " + it.hint() + Roles.GUESSED));
    Span place = grammar().productions().getFirst().place();
    return values.map(it -> new Tree.Variable(new Symbol(it, it.hint(), List.of()), place));
  }
}
