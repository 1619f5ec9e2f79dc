package dev.reduct.measure;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Counts;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What all contenders run at one size: a whole program, or one term. */
sealed interface Subject {
  /** Returns what Reduct's own engines do with this; nothing if the options do not fit it. */
  Option<Trial> on(Strategy strategy, Engine engine, Limits limits);

  /** Returns the counts of each evaluation, if the dialect has any; or throws what stopped one. */
  List<Counts> count(Strategy strategy, Limits limits);

  /** Returns the term for a machine to run, or throws why there is none. */
  OneTerm asTerm(Limits limits);

  record WholeProgram(Program program) implements Subject {
    @Override
    public Option<Trial> on(Strategy strategy, Engine engine, Limits limits) {
      RunOptions options = options(strategy, limits).withEngine(engine);
      Trial trial =
          new Trial(() -> orThrow(program.run(options, line -> {})), into -> run(options, into));
      return Option.when(program.objectionTo(options).isEmpty(), trial);
    }

    private void run(RunOptions options, Transcript into) {
      program.results(options, into::print).forEach(result -> into.add(orThrow(result)));
    }

    @Override
    public List<Counts> count(Strategy strategy, Limits limits) {
      RunOptions counting = options(strategy, limits).withPrintsCounts(true);
      if (program.objectionTo(counting).isDefined()) {
        return List.of();
      }
      return program
          .results(counting, line -> {})
          .flatMap(result -> orThrow(result).counts().toJavaStream())
          .toList();
    }

    /** The commands before the last one only set the scene, so they run once, and by value. */
    @Override
    public OneTerm asTerm(Limits limits) {
      Term term = program.lastTerm().getOrElseThrow(this::noTerm);
      if (program.dialect() == Dialect.LAM) {
        return new OneTerm(Reduct.untyped(), term, true);
      }
      RunOptions options = RunOptions.DEFAULT.withLimits(limits);
      Calculus checked = orThrow(program.run(options.withVerb(Verb.CHECK), line -> {}));
      Calculus calculus =
          program
              .results(options, line -> {})
              .limit(program.commands().size() - 1)
              .map(result -> orThrow(result).calculus())
              .reduce(checked, (earlier, later) -> later);
      return new OneTerm(calculus, term, false).checked();
    }

    private DiagnosticException noTerm() {
      Option<Span> last = Option.when(!program.commands().isEmpty(), program.commands()::getLast);
      String message = "sizes and machines need a .f or .lam program that ends in a term";
      return Diagnostics.of(Diagnostic.error("no-term", last, message)).toException();
    }

    private static RunOptions options(Strategy strategy, Limits limits) {
      return RunOptions.DEFAULT.withLimits(limits).withStrategy(strategy);
    }
  }

  /** A term with the definitions that it sees. In a pure one, numbers are Church numerals. */
  record OneTerm(Calculus calculus, Term term, boolean isPure) implements Subject {
    /** A node of a numeral, with its copies and the frames that close its two binders. */
    private static final long BYTES_PER_APPLICATION = 1 << 10;

    @Override
    public Option<Trial> on(Strategy strategy, Engine engine, Limits limits) {
      Evaluator evaluator = evaluator(strategy, limits).withEngine(engine);
      Supplier<Term> run = () -> resultOf(evaluator.evaluate(term));
      return Option.when(
          engine.supports(strategy), new Trial(run, into -> into.add(run.get(), calculus)));
    }

    @Override
    public List<Counts> count(Strategy strategy, Limits limits) {
      Counts counts = evaluator(strategy, limits).count(term);
      if (counts.outcome() instanceof Outcome.Stopped stopped) {
        throw Guard.stopped(stopped.limit());
      }
      return List.of(counts);
    }

    @Override
    public OneTerm asTerm(Limits limits) {
      return this;
    }

    /** Returns the last state of a run that ended, or throws the limit that stopped it. */
    static Term resultOf(Outcome outcome) {
      return switch (outcome) {
        case Outcome.Returned it -> it.value();
        case Outcome.Raised it -> it.exception();
        case Outcome.Stuck it -> it.term();
        case Outcome.Stopped it -> throw Guard.stopped(it.limit());
      };
    }

    OneTerm checked() {
      return calculus.isTyped() ? with(orThrow(calculus.check(term)).term()) : this;
    }

    void requireFunctionOfNumbers() {
      if (calculus.isTyped() && calculus.check(term.apply(Term.NatLit.of(0))).isLeft()) {
        String message = "with sizes, the last term must be a function that takes a number";
        throw Diagnostics.of(Diagnostic.error("type-mismatch", term.span(), message)).toException();
      }
    }

    /** A lambda gets its argument at once, or a strong strategy would reduce its body first. */
    OneTerm appliedTo(int size) {
      Term numeral = isPure ? church(size) : Term.NatLit.of(size);
      Term call = term.apply(numeral);
      return with(term instanceof Term.Lam lam ? lam.body().instantiate(numeral) : call);
    }

    /** Returns the term with each definition in place of its name, for a machine that has none. */
    Term closed() {
      Depth depth = new Depth();
      return closed(term, new HashMap<>(), depth);
    }

    private Term closed(Term open, Map<Term, Term> known, Depth depth) {
      return open.rewrite(
          part -> {
            if (!(part instanceof Term.Global || isDefinedName(part))) {
              return part;
            }
            if (!known.containsKey(part)) {
              Optional<Term> meaning =
                  calculus.evaluator().steps(part).findFirst().map(Step::after);
              known.put(
                  part,
                  meaning.map(it -> depth.descend(() -> closed(it, known, depth))).orElse(part));
            }
            return known.get(part);
          });
    }

    /** A term that was built in Java mentions a definition by a free name. */
    private static boolean isDefinedName(Term part) {
      return part instanceof Term.Var variable && !variable.name().isFresh();
    }

    private OneTerm with(Term other) {
      return new OneTerm(calculus, other, isPure);
    }

    private Evaluator evaluator(Strategy strategy, Limits limits) {
      Evaluator evaluator = calculus.evaluator().withStrategy(strategy).withLimits(limits);
      return isPure ? evaluator.withVariablesAsValues() : evaluator;
    }

    private static Term church(int n) {
      if (n > Runtime.getRuntime().maxMemory() / BYTES_PER_APPLICATION) {
        throw Guard.failure(
            Limit.ALLOCATION.kind(),
            "the Church numeral %d is too large for the heap".formatted(n));
      }
      Name<Term> s = Name.fresh(Term.class, "s");
      Name<Term> z = Name.fresh(Term.class, "z");
      Term body = Term.Var.of(z);
      for (int i = 0; i < n; i++) {
        Guard.poll();
        body = Term.Var.of(s).apply(body);
      }
      Term inner = Term.Lam.of(Option.none(), Term.SYNTAX.close(z, body));
      return Term.Lam.of(Option.none(), Term.SYNTAX.close(s, inner));
    }
  }
}
