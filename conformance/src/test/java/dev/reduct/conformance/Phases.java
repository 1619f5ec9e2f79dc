package dev.reduct.conformance;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.core.Calculus;
import dev.reduct.core.Dialect;
import dev.reduct.core.Outcome;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.core.Verb;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionProgram;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The phases of each language, one at a time, for {@link Scaling}. */
final class Phases {
  /**
   * Does the earlier phases on a text, and returns the work of this one. That throws if it fails.
   */
  interface Phase extends Function<String, Runnable> {}

  private static final Limits LIMITS = Limits.DEFAULT;

  private Phases() {}

  static Map<String, Phase> of(String syntax) {
    return switch (syntax) {
      case "f" -> terms();
      case "labt" -> commands(Reduct.systemT(), Dialect.LABT, Verb.RUN);
      case "lam" -> commands(Reduct.untyped(), Dialect.LAM, Verb.NORMALIZE);
      case "sess" -> sessions();
      case "pir" -> choreographies();
      default -> cells();
    };
  }

  private static Map<String, Phase> terms() {
    Calculus core = Reduct.core();
    Function<String, Term> parse = text -> core.parse(text).get();
    return Map.of(
        "parse", parsing(parse),
        "check", after(parse, term -> core.typeOf(term).get()),
        "run",
            after(
                parse,
                term -> require(core.evaluator().evaluate(term) instanceof Outcome.Returned)),
        "print", after(parse, term -> core.printer().print(term)));
  }

  /** These dialects check, run and print a command in one go. */
  private static Map<String, Phase> commands(Calculus calculus, Dialect dialect, Verb verb) {
    Function<String, Program> parse = text -> calculus.parseProgram(dialect, source(text)).get();
    Function<Verb, Phase> doing =
        it ->
            after(parse, program -> program.run(RunOptions.DEFAULT.withVerb(it), line -> {}).get());
    return Map.of(
        "parse", parsing(parse), "check", doing.apply(Verb.CHECK), "run", doing.apply(verb));
  }

  private static Map<String, Phase> sessions() {
    SessionCalculus sessions = Reduct.sessions();
    Function<String, SessionProgram> parse = text -> sessions.parseProgram(source(text)).get();
    Function<String, List<SessionExec>> execs =
        parse.andThen(it -> sessions.check(it).get().execs().get());
    return Map.of(
        "parse", parsing(parse),
        "check", after(parse, program -> sessions.check(program).get()),
        "run", after(execs, all -> all.forEach(it -> require(it.run(LIMITS).limit().isEmpty()))),
        "print", after(parse, program -> require(!program.toString().isEmpty())),
        "explore",
            after(execs, all -> all.forEach(it -> require(it.explore(LIMITS).isComplete()))));
  }

  private static Map<String, Phase> choreographies() {
    ChoreographyCalculus pirouette = Reduct.choreographies();
    Function<String, Choreography> parse =
        text -> pirouette.parseProgram(source(text)).get().choreography();
    return Map.of(
        "parse", parsing(parse),
        "check", after(parse, c -> pirouette.check(c).get()),
        "run", after(parse, c -> pirouette.run(c, LIMITS).get()),
        "print", after(parse, c -> pirouette.print(c).get()),
        "project", after(parse, c -> pirouette.project(c).get()),
        "explore",
            after(
                parse.andThen(c -> pirouette.project(c).get()),
                it -> pirouette.explore(it, LIMITS).get()));
  }

  private static Map<String, Phase> cells() {
    CellCalculus cells = Reduct.cells();
    Function<String, CellProgram> parse = text -> cells.parseProgram(source(text)).get();
    Function<String, CellProgram> unchecked = parse.andThen(it -> it.withTyped(false));
    return Map.of(
        "parse", parsing(parse),
        "check", after(parse, program -> cells.check(program).get()),
        "run", after(unchecked, program -> cells.run(program, LIMITS).get().outcome().get()),
        "print", after(parse, program -> require(!program.toString().isEmpty())),
        "explore",
            after(unchecked, program -> cells.explore(program, LIMITS).get().endings().get()));
  }

  private static Phase parsing(Function<String, ?> parse) {
    return after(text -> text, text -> require(parse.apply(text) != null));
  }

  private static <T> Phase after(Function<String, T> earlier, Consumer<T> work) {
    return text -> {
      T input = earlier.apply(text);
      return () -> work.accept(input);
    };
  }

  private static Source source(String text) {
    return Source.of("<text>", text);
  }

  private static void require(boolean succeeded) {
    if (!succeeded) {
      throw new IllegalStateException("a phase failed");
    }
  }
}
