package dev.reduct.measure;

import dev.reduct.binding.Name;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One way to evaluate, which gives a row of a comparison at each size. */
sealed interface Contender {
  String name();

  /** Returns its trial on {@code subject}; nothing if it does not apply. */
  Option<Trial> on(Subject subject, Limits limits);

  /** A strategy on one of Reduct's engines. */
  record OnEngine(String name, Strategy strategy, Engine engine) implements Contender {
    @Override
    public Option<Trial> on(Subject subject, Limits limits) {
      Option<Trial> trial = subject.on(strategy, engine, limits);
      return Strategy.all().contains(strategy) ? trial : trial.map(Contender::distrusted);
    }
  }

  /** A user's function, which may report each beta to its second argument. */
  record InJava(String name, BiFunction<Term, Runnable, Term> machine) implements Contender {
    @Override
    public Option<Trial> on(Subject subject, Limits limits) {
      Subject.OneTerm input = subject.asTerm(limits);
      Term term = input.closed();
      Consumer<Transcript> recorded =
          into -> {
            Betas betas = new Betas(limits.fuel());
            Term result =
                Option.of(machine.apply(term, betas))
                    .getOrElseThrow(() -> Guard.failure("exception", "it returned null"));
            into.add(result, input.calculus());
            into.betas = Option.when(betas.count > 0, betas.count);
          };
      Supplier<Term> timed = () -> machine.apply(term, new Betas(limits.fuel()));
      return Option.some(distrusted(new Trial(timed, recorded)));
    }
  }

  /** A defined language. Translating the term and reading the result back are not timed. */
  record Defined(String name, Language language) implements Contender {
    @Override
    public Option<Trial> on(Subject subject, Limits limits) {
      Subject.OneTerm input = subject.asTerm(limits);
      Language bounded = language.withLimits(limits);
      Translation translation = new Translation(bounded);
      Term term = input.closed();
      List<String> free = term.freeNames().stream().map(Name::text).toList();
      Phrase start = translation.toPhrase(term);
      Supplier<Evaluation> timed =
          () -> {
            Evaluation end = bounded.evaluate(start);
            if (end.problem().exists(it -> !it.isLimit()) && !free.isEmpty()) {
              throw Guard.failure(
                  "stuck", "it got stuck on a term with the free variables " + free);
            }
            if (end.problem().isDefined()) {
              throw Diagnostics.of(end.problem().get()).toException();
            }
            return end;
          };
      Consumer<Transcript> recorded =
          into -> into.add(translation.readBack(timed.get()), input.calculus());
      return Option.some(distrusted(new Trial(timed, recorded)));
    }
  }

  /** Counts a machine's betas, and stops it at a limit. */
  final class Betas implements Runnable {
    private final long fuel;
    private long count;

    Betas(long fuel) {
      this.fuel = fuel;
    }

    @Override
    public void run() {
      if (++count > fuel) {
        throw Guard.stopped(Limit.FUEL);
      }
      Guard.poll();
    }
  }

  /** A fault in a user's code ends its row, and not the comparison. */
  private static Trial distrusted(Trial trial) {
    return new Trial(
        () -> caught(trial.timed()),
        into ->
            caught(
                () -> {
                  trial.recorded().accept(into);
                  return into;
                }));
  }

  private static Object caught(Supplier<?> work) {
    try {
      return work.get();
    } catch (DiagnosticException reported) {
      throw reported;
    } catch (StackOverflowError e) {
      throw Guard.failure(Limit.STACK.kind(), "it overflowed Java's stack");
    } catch (RuntimeException | AssertionError thrown) {
      String place =
          Stream.of(thrown.getStackTrace())
              .filter(frame -> !frame.getClassName().startsWith("java."))
              .findFirst()
              .map(frame -> " at " + frame)
              .orElse("");
      throw Guard.failure("exception", "it threw " + thrown + place);
    }
  }
}
