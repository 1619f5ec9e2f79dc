package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.ott.read.Definition;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the roles of judgments share: each is declared, guessed or absent, and the summary says
 * which.
 */
record Roles(Theory theory, Definition definition, Quotations quotations, List<String> summary) {
  /** The origin of what no directive says. */
  static final String GUESSED = " (inferred)";

  private static final Map<String, String> EXAMPLES =
      Map.of("typing", "G |- t : T", "step", "t --> t'", "evaluation", "t => v", "value", "v");

  /** Reads every directive for a role, so that its errors come with those of the rules. */
  void check(ErrorLog errors) {
    for (Directive directive : definition.all(Directive.class)) {
      String role = directive.keyword().text();
      Grammar grammar = theory.grammar();
      if (EXAMPLES.containsKey(role)) {
        errors.attempt(
            () ->
                read(
                    directive,
                    role.equals("value") ? grammar.sorts() : List.of(grammar.judgments())));
      }
    }
  }

  Tree read(Directive directive, List<Sort> sorts) {
    return quotations.only(directive, example(directive.keyword().text()), sorts);
  }

  private static String example(String role) {
    return role + " [[" + EXAMPLES.get(role) + "]]";
  }

  /** Returns what the last directive for {@code role} names, if there is one. */
  @Nullable Applied declared(String role) {
    List<Directive> all = definition.directives(role);
    if (all.isEmpty()) {
      return null;
    }
    Tree tree = read(all.getLast(), List.of(theory.grammar().judgments()));
    if (!(tree instanceof Applied judgment)) {
      throw Quotations.error(tree.place(), "expected a judgment");
    }
    summary.add(role + " " + tree.place().text().strip());
    return judgment;
  }

  Applied guessed(String role, Production judgment) {
    summary.add(role + " " + judgment + GUESSED);
    return withVariables(judgment);
  }

  static Applied withVariables(Production production) {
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

  long rulesOf(Production judgment) {
    return theory.relationOf(judgment).rules().size();
  }

  static boolean startsEmpty(List<Sort> sorts) {
    return sorts.stream().allMatch(it -> it.empty() != null);
  }

  void absent(String role, String consequence) {
    summary.add(
        "no %s role was found, so %s; `%%! %s` gives it"
            .formatted(role, consequence, example(role)));
  }

  /**
   * Returns {@code tree} with the program for its variable, and an empty context for each other
   * one.
   */
  static Node initial(Tree tree, @Nullable Symbol program, @Nullable Node term) {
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
}
