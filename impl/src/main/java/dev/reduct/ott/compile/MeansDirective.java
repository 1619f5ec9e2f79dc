package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.BindSpecs;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration.Argument;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.builtin.Builtin;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code %! means [[head]] ...}, with a built-in, a rule, or one of the words below. It acts twice:
 * on the grammar, and once that is final, on the theory.
 */
record MeansDirective(Tree head, List<Argument> rest, Span place) {
  private static final String EXAMPLE = "means [[n1 + n2 = n3]] add";
  private static final List<String> OTHER_WORDS =
      List.of("constructor", "java", "number", "variable", "plug");
  private static final String DECLARED = "";

  static MeansDirective read(Directive directive, Quotations quotations) {
    Tree head = quotations.first(directive, EXAMPLE);
    List<Argument> rest = directive.arguments().subList(1, directive.arguments().size());
    MeansDirective means = new MeansDirective(head, rest, directive.keyword().place());
    String word = means.word();
    List<String> known =
        Stream.concat(
                Stream.concat(Builtin.ALL.stream().map(Builtin::name), OTHER_WORDS.stream()),
                Stream.of(Connective.values()).map(Object::toString))
            .toList();
    if (!means.isRule() && !known.contains(word)) {
      Report unknown =
          Report.of(
                  "bad-directive",
                  rest.getFirst().place(),
                  "there is no built-in `" + rest.getFirst().place().text() + "`")
              .withNote("the built-ins are " + String.join(", ", known));
      throw new Rejection(Suggestions.suggesting(unknown, word, known));
    }
    if (head instanceof Applied == (word.equals("number") || word.equals("variable"))) {
      String wanted =
          head instanceof Applied
              ? "a sort, such as `[[n]]`"
              : "a production, such as `[[n1 + n2 = n3]]`";
      throw Quotations.error(head.place(), "expected " + wanted);
    }
    return means;
  }

  String word() {
    return rest.isEmpty() ? "if" : String.valueOf(rest.getFirst().word());
  }

  private boolean isRule() {
    return word().equals("=") || word().equals("if");
  }

  @Nullable Production production() {
    return head instanceof Applied it ? it.production().principal() : null;
  }

  void changeGrammar(Grammar grammar, BindSpecs specs) {
    Production production = production();
    if (production == null) {
      if (!(head instanceof Tree.Variable(Symbol symbol, Span at))) {
        throw Quotations.error(head.place(), "expected a sort, such as `[[n]]`");
      }
      if (word().equals("number")) {
        takeForNumbers(symbol.sort(), grammar);
      } else {
        specs.takeForNames(symbol.sort());
      }
    } else if (word().equals("constructor")) {
      if (production.kind() != Kind.META && production.kind() != Kind.FORM) {
        throw Quotations.error(head.place(), "a formula cannot be a constructor");
      }
      grammar.makeForm(production);
    } else {
      grammar.makeMeta(production);
      idiom().ifPresent(it -> it.prepare(production, grammar, specs));
    }
  }

  /** The productions of such a sort are then numerals, or functions on numbers. */
  static void takeForNumbers(Sort sort, Grammar grammar) {
    sort.setLeaves(Sort.Leaves.NUMBERS);
    grammar.productionsOf(sort).filter(it -> it.kind() == Kind.FORM).forEach(grammar::makeMeta);
  }

  /**
   * Returns the built-in with its order of arguments, unless the head is more than one production.
   */
  private Optional<Idiom> idiom() {
    Production production = production();
    if (production == null || Builtin.named(word()).isEmpty()) {
      return Optional.empty();
    }
    List<Tree> parts = head.children();
    if (parts.stream()
        .anyMatch(it -> !(it instanceof Tree.Variable || it instanceof Tree.Sequence))) {
      return Optional.empty();
    }
    List<Integer> order = new ArrayList<>();
    for (Tree argument : arguments(parts)) {
      order.add(parts.indexOf(argument));
    }
    if (production.kind() == Kind.META) {
      order.add(parts.size());
    }
    return Optional.of(new Idiom(word(), order));
  }

  /** Returns the candidates that the directive names, or all of them if it names none. */
  private <T extends Tree> List<T> arguments(List<T> candidates) {
    List<T> arguments = new ArrayList<>();
    for (Argument name : rest.subList(1, rest.size())) {
      Optional<T> named = candidates.stream().filter(it -> mentions(it, name)).findFirst();
      String fault =
          "`%s` is no variable of `%s`".formatted(name.place().text(), head.place().text());
      arguments.add(named.orElseThrow(() -> Quotations.error(name.place(), fault)));
    }
    return arguments.isEmpty() ? candidates : arguments;
  }

  private static boolean mentions(Tree tree, Argument name) {
    return tree.subtrees(Tree.Variable.class).anyMatch(it -> it.place().text().equals(name.word()));
  }

  /**
   * Gives the production its meaning, unless that is a rule, which needs all other meanings first.
   */
  void define(Theory theory, EvaluationContexts contexts) {
    Production production = production();
    if (production == null) {
      return;
    }
    Optional<Connective> connective =
        Stream.of(Connective.values()).filter(it -> it.toString().equals(word())).findFirst();
    if (word().equals("constructor")) {
      theory.describe(production, "a constructor");
    } else if (word().equals("java")) {
      theory.describe(production, "a function from Java");
      theory
          .relationOf(production)
          .setLack(
              Report.of("no-meaning", production.place(), "`" + production + "` is left to Java")
                  .withHelp(
                      "give it a function, with defineFunction or defineFormula(\""
                          + production.name()
                          + "\", ...)"));
    } else if (word().equals("plug")) {
      require(contexts.definePlug(production, DECLARED), "a context, and what goes into its hole");
    } else if (connective.isPresent()) {
      Sort formula = theory.grammar().formulas();
      int formulas =
          (int) production.parts().stream().map(Sort::itemOrSelf).filter(formula::includes).count();
      require(
          production.kind() == Kind.FORMULA
              && connective.get().suits(production.parts().size(), formulas),
          "other parts than this production has");
      theory.define(production, connective.get(), DECLARED);
    } else if (idiom().isPresent()) {
      require(
          idiom().get().define(production, theory, DECLARED),
          Builtin.named(word()).orElseThrow().parameters());
    } else {
      theory.describe(
          production,
          isRule() ? "by rules" : word() + ", where it is `" + head.place().text().strip() + "`");
    }
  }

  private void require(boolean suits, String wanted) {
    if (!suits) {
      throw new Rejection(
          Report.of(
                  "bad-directive",
                  rest.getFirst().place(),
                  "`%s` does not suit the parts of `%s`"
                      .formatted(word(), head.place().text().strip()))
              .withNote("it takes " + wanted + "; the result of a function comes last, unnamed")
              .withHelp("to give the parts in another order, name them, as in `lookup(x, T, G)`"));
    }
  }

  void addRule(Theory theory, Quotations quotations) {
    if (!(head instanceof Applied form)
        || (!isRule() && (Builtin.named(word()).isEmpty() || idiom().isPresent()))) {
      return;
    }
    Relation relation = theory.relationOf(form.production());
    boolean isFunction = relation.kind() == Relation.Kind.FUNCTION;
    if (isRule() && (isFunction != word().equals("=") || (isFunction && rest.size() < 2))) {
      throw Quotations.error(
          place,
          isFunction
              ? "expected `=` and the result of this function"
              : "a formula has no result; give its premises after `if`");
    }
    Tree result =
        word().equals("=")
            ? quotations.read(rest.get(1), List.of(relation.sorts().getLast().family()))
            : null;
    List<ParsedRule.Line> premises = new ArrayList<>();
    for (Argument it :
        isRule() ? rest.subList(result == null ? 0 : 2, rest.size()) : List.<Argument>of()) {
      if (!"if".equals(it.word())) {
        premises.add(
            new ParsedRule.Line(
                quotations.read(it, List.of(theory.grammar().formulas())), it.place()));
      }
    }
    ParsedRule rule = new ParsedRule(form.production().name(), place, premises, form);
    if (isRule()) {
      relation.add(RuleCompiler.compile(theory, rule, result));
    } else {
      relation.add(callOfBuiltin(theory, rule, relation));
    }
  }

  private Rule callOfBuiltin(Theory theory, ParsedRule rule, Relation relation) {
    Clause clause = RuleCompiler.clauseFor(theory, rule, null);
    List<Pattern> head = new ArrayList<>(clause.head(rule.conclusion()));
    List<Pattern.Variable> arguments = new ArrayList<>();
    for (Tree.Variable it : arguments(rule.conclusion().subtrees(Tree.Variable.class).toList())) {
      Symbol symbol = it.symbol();
      arguments.add(symbol.runs() ? clause.whole(symbol) : clause.variable(symbol, symbol.sort()));
    }
    if (relation.kind() == Relation.Kind.FUNCTION) {
      arguments.add(clause.temporary(relation.sorts().getLast()));
      head.add(arguments.getLast());
    }
    List<Sort> sorts = arguments.stream().map(Pattern.Variable::sort).toList();
    Builtin builtin = Builtin.named(word()).orElseThrow();
    Primitive primitive =
        builtin.at(
            new Builtin.Use(
                sorts,
                rule.conclusion().production().constructor(),
                name -> theory.constant(sorts.getLast(), name)));
    require(primitive != null, builtin.parameters());
    clause.derive(Objects.requireNonNull(primitive), arguments.toArray(Pattern.Variable[]::new));
    return clause.rule(head, null);
  }
}
