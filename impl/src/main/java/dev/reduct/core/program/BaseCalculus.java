package dev.reduct.core.program;

import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Configuration;
import dev.reduct.core.Context;
import dev.reduct.core.Feature;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Printer;
import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.RuleErrors;
import dev.reduct.derivation.Derivation;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.value.Itemized;
import io.vavr.control.Either;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a calculus does in the same way whether or not its rules have been changed. */
abstract class BaseCalculus implements Calculus, Itemized {
  final State state;

  BaseCalculus(State state) {
    this.state = state;
  }

  /** Returns the rules of this calculus as data. */
  abstract RuleBook book();

  @Override
  public String name() {
    return state.language().name();
  }

  @Override
  public boolean isTyped() {
    return state.language().isTyped();
  }

  @Override
  public Set<Feature> features() {
    List<Feature> inOrder = Feature.all().stream().filter(state.language()::has).toList();
    return Collections.unmodifiableSet(new LinkedHashSet<>(inOrder));
  }

  @Override
  public Either<Diagnostics, Term> parse(Source source) {
    return Rejection.caught(() -> state.parser().term(source));
  }

  @Override
  public Either<Diagnostics, Type> parseType(Source source) {
    return Rejection.caught(() -> state.parser().type(source));
  }

  @Override
  public Printer printer() {
    return Style.LIBRARY;
  }

  @Override
  public Either<Diagnostics, Checked> check(Term term) {
    return check(storeTyping(), term);
  }

  @Override
  public Either<Diagnostics, Derivation> derive(Term term) {
    return derive(storeTyping(), term);
  }

  @Override
  public List<InferenceRule> rules() {
    return book().rules();
  }

  @Override
  public Calculus withRule(InferenceRule rule) {
    return new ChangedCalculus(state, Rejection.orThrow(() -> book().with(clause(rule))));
  }

  @Override
  public Calculus replaceRule(InferenceRule rule) {
    return new ChangedCalculus(state, Rejection.orThrow(() -> book().replacing(clause(rule))));
  }

  @Override
  public Calculus withoutRule(String name) {
    return new ChangedCalculus(state, Rejection.orThrow(() -> book().without(name, null)));
  }

  @Override
  public List<Step> successors(Term term) {
    return successors(term, state.store());
  }

  @Override
  public List<Step> successors(Term term, Store store) {
    return Rejection.orThrow(
        () -> {
          try {
            return new StepSearch(state, book(), new Meter(Limits.DEFAULT)).successors(term, store);
          } catch (LimitReached interrupt) {
            throw Rejection.stopped("the search for steps", interrupt.limit(), null);
          }
        });
  }

  @Override
  public StateGraph<Configuration> explore(Term term, Limits limits) {
    return new RuleRun(state.withChanged(book()), new Meter(limits)).explore(term);
  }

  @Override
  public Map<String, Object> items() {
    return Rejection.orThrow(() -> new Inventory(state).items());
  }

  Context storeTyping() {
    return Context.empty().withStore(state.store());
  }

  private static Clause clause(InferenceRule rule) {
    if (rule instanceof Clause clause) {
      return clause;
    }
    throw RuleErrors.onlyRemovable(rule.name(), null);
  }
}
