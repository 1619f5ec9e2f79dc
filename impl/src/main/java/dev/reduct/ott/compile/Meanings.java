package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.BindSpecs;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.ott.read.Definition;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives each formula and meta-production its meaning: as a directive says, or as it is written. */
final class Meanings {
  private final Definition definition;
  private final Theory theory;
  private final Grammar grammar;
  private final ErrorLog errors;
  private final List<MeansDirective> directives = new ArrayList<>();
  private final Set<Production> declared = new HashSet<>();
  private final List<Production> binders = new ArrayList<>();

  Meanings(Definition definition, Theory theory, ErrorLog errors) {
    this.definition = definition;
    this.theory = theory;
    this.grammar = theory.grammar();
    this.errors = errors;
  }

  /**
   * Settles which productions are forms, what they bind, and which leaves are variables or numbers.
   */
  void settleGrammar() {
    BindSpecs specs = new BindSpecs(grammar, definition, errors);
    List<Directive> binds = definition.directives("bind");
    List<Directive> means = definition.directives("means");
    if (!binds.isEmpty() || !means.isEmpty()) {
      Quotations quotations = new Quotations(grammar, new Parser(grammar));
      binds.forEach(it -> errors.attempt(() -> BindDirective.apply(it, quotations, specs)));
      means.forEach(
          it -> errors.attempt(() -> directives.add(MeansDirective.read(it, quotations))));
    }
    grammar.sorts().stream()
        .filter(this::looksLikeNumbers)
        .forEach(it -> MeansDirective.takeForNumbers(it, grammar));
    directives.forEach(it -> errors.attempt(() -> it.changeGrammar(grammar, specs)));
    directives.forEach(it -> declared.add(it.production()));
    definition
        .all(Declaration.Function.class)
        .forEach(it -> declared.add(grammar.declaredBy(it.form())));
    for (Production production : undeclared()) {
      if (production.kind() == Kind.META && new Idioms(grammar, production).isConstructor()) {
        grammar.makeForm(production);
        theory.describe(production, "a constructor" + Roles.GUESSED);
      }
    }
    grammar.seal();
    grammar.productions().stream()
        .filter(this::isSubstitutionFlaggedAsSugar)
        .forEach(grammar::makeMeta);
    undeclared()
        .forEach(
            it ->
                Optional.ofNullable(new Idioms(grammar, it).idiom())
                    .ifPresent(idiom -> idiom.prepare(it, grammar, specs)));
    binders.addAll(specs.finish());
    grammar.seal();
    errors.rejectIfAny();
  }

  private boolean isSubstitutionFlaggedAsSugar(Production production) {
    return production.hasFlag("S")
        && !declared.contains(production)
        && new Idioms(grammar, production).substitution() != null;
  }

  private boolean looksLikeNumbers(Sort sort) {
    List<Production> own =
        grammar.productionsOf(sort).filter(it -> it.kind() != Kind.CHAIN).toList();
    return !own.isEmpty()
        && Idioms.isNumberType(grammar.homsOf(sort))
        && own.stream().noneMatch(it -> it.kind() == Kind.FORM);
  }

  private List<Production> undeclared() {
    return grammar.productions().stream()
        .filter(
            it ->
                (it.kind() == Kind.META || it.kind() == Kind.FORMULA)
                    && it.principal() == it
                    && !declared.contains(it)
                    && it.numeral().isEmpty())
        .toList();
  }

  /** Returns the forms that look as if they bind, and have no bind spec. */
  List<Production> suspectedBinders() {
    return binders;
  }

  void define(EvaluationContexts contexts, Quotations quotations) {
    directives.forEach(it -> errors.attempt(() -> it.define(theory, contexts)));
    definition
        .all(Declaration.ContextRule.class)
        .forEach(it -> errors.attempt(() -> contexts.check(it)));
    for (Production production : undeclared()) {
      Idioms idioms = new Idioms(grammar, production);
      Connective connective = production.kind() == Kind.FORMULA ? idioms.connective() : null;
      Idiom idiom = idioms.idiom();
      if (connective != null) {
        theory.define(production, connective, Roles.GUESSED);
      } else if (!(idiom != null && idiom.define(production, theory, Roles.GUESSED))
          && !contexts.definePlug(production, Roles.GUESSED)) {
        theory
            .relationOf(production)
            .setLack(
                contexts
                    .misfitOf(production)
                    .map(it -> lackOfPlug(production, it))
                    .orElseGet(() -> lackOf(production)));
      }
    }
    directives.forEach(it -> errors.attempt(() -> it.addRule(theory, quotations)));
    for (Declaration.Function function : definition.all(Declaration.Function.class)) {
      Production production = grammar.declaredBy(function.form());
      theory.describe(production, "by its clauses");
      function
          .clauses()
          .forEach(it -> errors.attempt(() -> addClause(production, it, quotations.parser())));
    }
  }

  private void addClause(Production function, Span line, Parser parser) {
    int sign = line.text().indexOf("===");
    if (sign < 0) {
      throw new Rejection(Report.of("syntax", line, "a clause of a function needs `===`"));
    }
    Tree left =
        parser.symbolic(line.source().span(line.start(), line.start() + sign), function).tree();
    Tree right =
        parser
            .symbolic(
                line.source().span(line.start() + sign + "===".length(), line.end()),
                List.of(function.sort()))
            .tree();
    if (left instanceof Applied head) {
      theory
          .relationOf(function)
          .add(
              RuleCompiler.compile(
                  theory, new ParsedRule(function.name(), line, List.of(), head), right));
    }
  }

  private static Report lackOfPlug(Production plug, Production misfit) {
    return Report.of(
            "no-meaning",
            plug.place(),
            "`%s` fills no context, since `%s` is no `%s` with one hole"
                .formatted(plug, misfit, plug.sort()))
        .withLabel(misfit.place(), "this is the production");
  }

  private static Report lackOf(Production production) {
    String head = "`%! means [[" + production + "]] ";
    String help =
        production.kind() == Kind.META
            ? "add "
                + head
                + "= [[...]]`, or name a built-in after it; or `constructor`, if it is a form of the language"
            : "add " + head + "if [[...]]`, or name a built-in after it";
    return Report.of("no-meaning", production.place(), "`" + production + "` has no meaning")
        .withLabel(production.place(), "it is declared here")
        .withHelp(help);
  }
}
