package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.parse.Parsed;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.ott.read.Definition;
import dev.reduct.rules.Relation;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Sizes;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes a definition through its phases: the grammar, the meanings, the rules and the roles. */
final class Compiler {
  /** To order premises takes time that is at least quadratic. */
  private static final int MOST_PREMISES = 200;

  private final Definition definition;
  private final ErrorLog errors = new ErrorLog();
  private final Grammar grammar;
  private final Theory theory;
  private final TheoremRole theorems;
  private final List<Report> warnings = new ArrayList<>();

  /** The rules of each judgment under their names, in order. */
  private final Map<Production, List<ParsedRule>> rules = new LinkedHashMap<>();

  Compiler(Definition definition) {
    this.definition = definition;
    this.grammar = new Grammar(definition, errors);
    this.theory = new Theory(grammar);
    this.theorems = new TheoremRole(theory);
  }

  Semantics compile() {
    Meanings meanings = new Meanings(definition, theory, errors);
    meanings.settleGrammar();
    warnings.addAll(grammar.warnings());
    meanings.suspectedBinders().stream()
        .filter(it -> !EvaluationContexts.hasHole(it.sort(), grammar))
        .forEach(it -> warnings.add(Pitfalls.unboundBinder(it)));
    Parser parser = new Parser(grammar);
    Quotations quotations = new Quotations(grammar, parser);
    EvaluationContexts contexts = new EvaluationContexts(theory, parser);
    meanings.define(contexts, quotations);
    readRules(quotations);
    Roles roles = new Roles(theory, definition, quotations, new ArrayList<>());
    roles.check(errors);
    errors.rejectIfAny();
    List<StepRules> steps = new ArrayList<>();
    rules.forEach(
        (judgment, all) -> errors.attempt(() -> addRules(judgment, all, contexts, steps)));
    errors.rejectIfAny();

    List<String> summary = roles.summary();
    int forms = grammar.productions().size();
    Typing typing = new TypingRole(roles, steps).find();
    Running running = new RunningRole(roles, steps, typing).find();
    List<ParsedRule> idle = steps.stream().flatMap(StepRules::idle).toList();
    Theorems hunted =
        theorems.find(
            typing, running, idle.stream().map(ParsedRule::name).collect(Collectors.toSet()));
    grammar.seal();
    theory.seal();
    List<ParsedRule> written = rules.values().stream().flatMap(List::stream).toList();
    Pitfalls pitfalls = new Pitfalls(theory, written, warnings);
    pitfalls.findRepeatedNames();
    pitfalls.findConcreteNames();
    pitfalls.findLoneSubjects(theorems.stated());
    pitfalls.findUnflaggedFunctions();
    if (running != null && !running.isBigStep()) {
      running.stepping().local().findRedexes(grammar.marks());
      pitfalls.findSynonymsOfValues(running);
      pitfalls.warnOfIdle(idle, running);
    }
    summary.addAll(new Summary(theory, written).lines());
    return new Semantics(
        grammar,
        grammar.productions().size() == forms ? parser : new Parser(grammar),
        theory,
        typing,
        running,
        hunted,
        written.stream().map(ParsedRule::name).toList(),
        summary,
        warnings);
  }

  private void readRules(Quotations quotations) {
    Parser parser = quotations.parser();
    for (Declaration declaration : definition.all()) {
      if (declaration instanceof Declaration.Judgment it) {
        Production judgment = grammar.declaredBy(it.form());
        rules.computeIfAbsent(judgment, key -> new ArrayList<>());
        it.rules().forEach(rule -> errors.attempt(() -> add(read(rule, judgment, parser))));
      } else if (declaration instanceof Directive it && it.keyword().is("remove")) {
        it.arguments().forEach(name -> errors.attempt(() -> remove(name.place())));
      } else if (declaration instanceof Directive it && it.keyword().is("theorem")) {
        errors.attempt(() -> theorems.add(new TheoremDirective(it, theory, quotations)));
      }
    }
  }

  /** A rule takes the place of one with its name from a file that its own imports. */
  private void add(ParsedRule rule) {
    List<ParsedRule> all =
        rules.computeIfAbsent(rule.conclusion().production(), key -> new ArrayList<>());
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).name().equals(rule.name())
          && definition.imports(rule.place().source(), all.get(i).place().source())) {
        all.set(i, rule);
        return;
      }
    }
    all.add(rule);
  }

  private void remove(Span name) {
    List<String> names =
        rules.values().stream().flatMap(List::stream).map(ParsedRule::name).toList();
    if (!names.contains(name.text()) && !theorems.remove(name.text())) {
      Report unknown = Report.of("bad-directive", name, "there is no rule `" + name.text() + "`");
      Optional<String> prefixed =
          names.stream().filter(it -> it.endsWith("_" + name.text())).findFirst();
      throw new Rejection(
          prefixed
              .map(it -> unknown.withHelp("did you mean `" + it + "`?"))
              .orElseGet(() -> Suggestions.suggesting(unknown, name.text(), names)));
    }
    rules.values().forEach(all -> all.removeIf(it -> it.name().equals(name.text())));
  }

  private ParsedRule read(Declaration.Inference rule, Production judgment, Parser parser) {
    String name = rule.name().text();
    if (rule.premises().size() > MOST_PREMISES) {
      throw Sizes.tooLarge(rule.name().place(), "a rule may have " + MOST_PREMISES + " premises");
    }
    try {
      List<ParsedRule.Line> premises = new ArrayList<>();
      for (Span line : rule.premises()) {
        Span formula = withoutName(line);
        boolean isForProver = formula.text().startsWith("{{");
        premises.add(
            new ParsedRule.Line(
                isForProver
                    ? null
                    : chosen(parser.symbolic(formula, List.of(grammar.formulas())), name),
                formula));
      }
      return new ParsedRule(
          name,
          rule.name().place(),
          premises,
          (Applied) chosen(conclusion(rule, judgment, parser), name));
    } catch (Rejection rejection) {
      throw new Rejection(rejection.report().withRule(name));
    }
  }

  /** Ott lets a rule conclude another judgment than the one that it stands under. */
  private Parsed conclusion(Declaration.Inference rule, Production judgment, Parser parser) {
    try {
      return parser.symbolic(rule.conclusion(), judgment);
    } catch (Rejection notItsOwn) {
      Parsed other =
          Rejection.caught(() -> parser.symbolic(rule.conclusion(), List.of(grammar.judgments())))
              .toOption()
              .filter(it -> it.tree() instanceof Applied)
              .getOrElseThrow(() -> notItsOwn);
      warnings.add(
          Report.warning(
              "misplaced-rule",
              rule.conclusion(),
              "the rule `%s` does not conclude `%s`, under which it stands"
                  .formatted(rule.name(), judgment)));
      return other;
    }
  }

  //  G |- t : T  [[:typed]]
  private static Span withoutName(Span line) {
    int name = line.text().endsWith("]]") ? line.text().lastIndexOf("[[:") : -1;
    return name < 0 ? line : line.source().span(line.start(), line.start() + name);
  }

  /** Ott takes any one of several readings. So does this, but it says which. */
  private Tree chosen(Parsed parsed, String rule) {
    Parsed.Ambiguity ambiguity = parsed.ambiguity();
    if (ambiguity != null) {
      warnings.add(
          Report.warning(
                  "ambiguous-rule",
                  ambiguity.place(),
                  "the rule `" + rule + "` can be read in more than one way")
              .withNote("it is read as " + ambiguity.first())
              .withNote("and not as " + ambiguity.second()));
    }
    return parsed.tree();
  }

  private void addRules(
      Production judgment,
      List<ParsedRule> all,
      EvaluationContexts contexts,
      List<StepRules> steps) {
    Mirror mirror = Mirror.of(judgment);
    Relation relation = theory.relationOf(judgment);
    if (mirror == null) {
      all.forEach(rule -> relation.add(RuleCompiler.compile(theory, rule, null)));
    } else {
      steps.add(new StepRules(theory, contexts, mirror, all));
      steps.getLast().addAll();
    }
    if (relation.rules().isEmpty() && theory.meaningOf(judgment) == null) {
      relation.setLack(
          Report.of("no-meaning", judgment.place(), "`" + judgment + "` has no rules")
              .withHelp("give it some, or add `%! means [[" + judgment + "]] false`"));
    }
  }
}
