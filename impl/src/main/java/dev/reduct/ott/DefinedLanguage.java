package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.derivation.Derivation;
import dev.reduct.display.Scene;
import dev.reduct.language.Bridge;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.ott.bridge.Converter;
import dev.reduct.ott.compile.Semantics;
import dev.reduct.ott.compile.Theorems;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.print.Printer;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Sort;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Suggestions;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The class behind {@link Language}. */
public final class DefinedLanguage implements Language {
  private static final int LONGEST_IN_VERDICT = 4_000;

  private final String name;
  final Semantics semantics;
  final Printer printer;
  final Limits limits;
  private final Map<Relation, Function<DefinedLanguage, Primitive>> hosted;

  private DefinedLanguage(
      String name,
      Semantics semantics,
      Printer printer,
      Limits limits,
      Map<Relation, Function<DefinedLanguage, Primitive>> hosted) {
    this.name = name;
    this.semantics = semantics;
    this.printer = printer;
    this.limits = limits;
    this.hosted = hosted;
  }

  public static Either<Diagnostics, Language> read(Source source, Resolver resolver) {
    return Rejection.caught(
        () -> {
          Semantics semantics = Semantics.read(source, resolver);
          return new DefinedLanguage(
              source.name(),
              semantics,
              new Printer(semantics.grammar(), semantics.parser()),
              Limits.DEFAULT,
              Map.of());
        });
  }

  Grammar grammar() {
    return semantics.grammar();
  }

  Effort effort(Meter meter, boolean usesFuel) {
    Map<Relation, Primitive> primitives = new HashMap<>();
    hosted.forEach((relation, meaning) -> primitives.put(relation, meaning.apply(this)));
    return new Effort(meter, usesFuel, primitives);
  }

  DefinedPhrase phrase(Node node, Sort sort) {
    return new DefinedPhrase(this, node, sort, !node.mayHoldPlaceholder());
  }

  /** Returns the text for a verdict. A step can make a tree that is too large to print. */
  String shown(Node node) {
    return printer.abridge(node, LONGEST_IN_VERDICT);
  }

  DefinedPhrase own(Phrase phrase) {
    if (Objects.requireNonNull(phrase) instanceof DefinedPhrase it
        && it.language().semantics == semantics) {
      return it;
    }
    throw new IllegalArgumentException(
        "`%s` is a phrase of another definition than this reading of %s".formatted(phrase, name));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> sorts() {
    return List.copyOf(grammar().symbols().roots());
  }

  @Override
  public List<String> rules() {
    return List.copyOf(semantics.rules());
  }

  @Override
  public List<String> summary() {
    return List.copyOf(semantics.summary());
  }

  @Override
  public List<Diagnostic> warnings() {
    return List.copyOf(semantics.warnings());
  }

  @Override
  public List<String> theorems() {
    Theorems all = semantics.theorems();
    return Stream.concat(all.standard().stream(), all.stated().stream().map(Theorems.Stated::name))
        .toList();
  }

  @Override
  public boolean isTyped() {
    return semantics.typing() != null;
  }

  @Override
  public boolean isRunnable() {
    return semantics.running() != null;
  }

  @Override
  public Language withLimits(Limits other) {
    return new DefinedLanguage(name, semantics, printer, Objects.requireNonNull(other), hosted);
  }

  @Override
  public Either<Diagnostics, Phrase> parse(String text) {
    return parse(Source.of("<text>", text));
  }

  @Override
  public Either<Diagnostics, Phrase> parse(Source source) {
    return Rejection.caught(() -> new PhraseReader(this).any(PhraseReader.whole(source)));
  }

  @Override
  public Either<Diagnostics, Phrase> parse(String sort, String text) {
    Symbol symbol = grammar().symbols().spelled(sort);
    if (symbol == null) {
      throw new IllegalArgumentException(
          "%s has no sort `%s`; it has %s".formatted(name, sort, grammar().symbols().roots()));
    }
    return Rejection.caught(
        () ->
            new PhraseReader(this)
                .of(PhraseReader.whole(Source.of("<text>", text)), List.of(symbol.sort())));
  }

  @Override
  public Either<Diagnostics, List<Phrase>> parsePhrases(Source source) {
    return Rejection.caught(() -> new PhraseReader(this).all(source));
  }

  @Override
  public dev.reduct.language.Production form(String name) {
    return new DefinedProduction(this, find(name));
  }

  @Override
  public <T> Bridge<T> bridge(Class<T> type, MethodHandles.Lookup lookup) {
    return new RecordBridge<>(
        this,
        new Converter<>(
            grammar(), type, lookup, node -> printer.abridge(node, DefinedPhrase.LONGEST_EXCERPT)));
  }

  private Production find(String wanted) {
    Production production = grammar().find(wanted);
    if (production == null) {
      List<String> names = grammar().productions().stream().map(Production::name).toList();
      String meant =
          Suggestions.nearest(wanted, names)
              .orElse(
                  Option.ofOptional(
                      names.stream().filter(it -> it.endsWith("_" + wanted)).findFirst()))
              .map(it -> "; did you mean `" + it + "`?")
              .getOrElse("");
      throw new IllegalArgumentException(
          "%s has no production `%s`%s".formatted(name, wanted, meant));
    }
    return production;
  }

  @Override
  public Either<Diagnostics, Phrase> typeOf(Phrase program) {
    return searched(program, it -> new Queries(this, it).typeOf());
  }

  @Override
  public Either<Diagnostics, Derivation> derive(Phrase phrase) {
    return searched(phrase, it -> new Queries(this, it).derive());
  }

  @Override
  public Either<Diagnostics, Solution> solve(Phrase judgment) {
    return searched(judgment, it -> new Queries(this, it).solve());
  }

  @Override
  public Evaluation evaluate(Phrase start) {
    return new Runs(this, own(start)).run(null);
  }

  @Override
  public Evaluation traceScenes(Phrase start, Consumer<Scene> listener) {
    return new Runs(this, own(start)).run(new RunScenes(this, Objects.requireNonNull(listener)));
  }

  @Override
  public Either<Diagnostics, Trace<Phrase>> trace(Phrase start) {
    return new Runs(this, own(start)).trace();
  }

  @Override
  public Either<Diagnostics, List<Transition<Phrase>>> successors(Phrase state) {
    return searched(state, it -> new Runs(this, it).successors());
  }

  @Override
  public Either<Diagnostics, StateGraph<Phrase>> explore(Phrase start) {
    return searched(start, it -> new Runs(this, it).explore());
  }

  @Override
  public Either<Diagnostics, Boolean> isValue(Phrase state) {
    return searched(state, it -> new Runs(this, it).isValue());
  }

  private <T> Either<Diagnostics, T> searched(Phrase phrase, Function<DefinedPhrase, T> search) {
    DefinedPhrase own = own(phrase);
    return Rejection.caught(
        () -> LimitReached.rejecting("the search", own.place(), () -> search.apply(own)));
  }

  @Override
  public Language defineFunction(
      String production, Function<List<Phrase>, Option<Phrase>> meaning) {
    Objects.requireNonNull(meaning);
    Relation relation = withoutMeaning(production, true);
    return hosting(relation, language -> Hosted.function(language, relation, meaning));
  }

  @Override
  public Language defineFormula(String production, Predicate<List<Phrase>> meaning) {
    Objects.requireNonNull(meaning);
    Relation relation = withoutMeaning(production, false);
    return hosting(relation, language -> Hosted.formula(language, relation, meaning));
  }

  private Relation withoutMeaning(String wanted, boolean isFunction) {
    Production production = find(wanted);
    Relation relation = semantics.theory().find(production.constructor());
    if (relation == null || relation.lack() == null) {
      throw new IllegalArgumentException(
          "`%s` has a meaning already; to leave it to Java, add `%%! means [[%s]] java`"
              .formatted(wanted, production));
    }
    if (isFunction != (relation.kind() == Relation.Kind.FUNCTION)) {
      throw new IllegalArgumentException(
          "`%s` takes %s"
              .formatted(
                  wanted,
                  isFunction
                      ? "defineFormula, as it is a formula"
                      : "defineFunction, as it has a result"));
    }
    return relation;
  }

  private Language hosting(Relation relation, Function<DefinedLanguage, Primitive> meaning) {
    Map<Relation, Function<DefinedLanguage, Primitive>> more = new HashMap<>(hosted);
    more.put(relation, meaning);
    return new DefinedLanguage(name, semantics, printer, limits, more);
  }

  @Override
  public String toString() {
    return name;
  }
}
