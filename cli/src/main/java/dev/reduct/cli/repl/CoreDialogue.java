package dev.reduct.cli.repl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.cli.language.Calculi;
import dev.reduct.cli.language.CoreLanguage;
import dev.reduct.cli.language.Definitions;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Terminal;
import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Dialect;
import dev.reduct.core.Engine;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Strategy;
import dev.reduct.core.Verb;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.value.Itemized;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A dialogue with the core calculus. An entry that fails leaves the definitions as they were. */
final class CoreDialogue implements Dialogue {
  private static final Map<Dialect, String> KEYWORDS =
      Map.of(
          Dialect.TAPL,
          "lambda let letrec if then else case succ pred iszero fix ref raise try with catch fold"
              + " unfold true false unit error Nat Bool Unit String Top Ref All Some Rec",
          Dialect.LABT,
          "load step eval fn iter with case nat",
          Dialect.LAM,
          "let");

  private static final String ANY_ENGINE = "default";

  private final Dialect dialect;
  private final Terminal terminal;
  private final SortedSet<String> names = new TreeSet<>();
  private Calculus calculus;

  /** They name no engine, since not every command can use the one that was chosen. */
  private RunOptions options;

  private Option<Engine> engine;
  private @Nullable Stepping stepping;

  CoreDialogue(
      Dialect dialect,
      Calculus calculus,
      RunOptions options,
      Option<Engine> engine,
      Terminal terminal) {
    this.engine = engine;
    this.dialect = dialect;
    this.calculus = calculus;
    this.options = options.withWarningListener(terminal::warn);
    this.terminal = terminal;
  }

  @Override
  public String extension() {
    return dialect.extension();
  }

  @Override
  public String example() {
    return dialect == Dialect.LABT
        ? "`load (fn (x : nat) s x) z;`"
        : dialect == Dialect.LAM ? "`(\\x. x x) y`" : "`(lambda n:Nat. succ n) 2;`";
  }

  @Override
  public List<String> help() {
    return dialect != Dialect.LABT
        ? List.of()
        : List.of(
            ReplCommand.help("load TERM;", "Check a term, and make it the current one."),
            ReplCommand.help("step [TERM];", "Take one step of it."),
            ReplCommand.help("eval [TERM];", "Evaluate it."));
  }

  @Override
  public boolean offers(ReplCommand command) {
    return switch (command) {
      case TYPE -> dialect != Dialect.LAM;
      case TRACE, DERIVE, BACK -> dialect != Dialect.LABT;
      case LANGUAGE, ENV, STORE -> dialect == Dialect.TAPL;
      case RELOAD -> false;
      default -> true;
    };
  }

  @Override
  public Stream<String> words(ReplCommand command) {
    return switch (command) {
      case STRATEGY -> Flags.STRATEGY.choices().stream();
      case ENGINE -> Stream.concat(Flags.ENGINE.choices().stream(), Stream.of(ANY_ENGINE));
      case LANGUAGE -> Flags.CALCULI.stream();
      default ->
          Stream.concat(Stream.of(KEYWORDS.getOrDefault(dialect, "").split(" ")), names.stream());
    };
  }

  @Override
  public boolean lacksOnlyItsEnd(String text) {
    return parse(text + "\n;").isRight();
  }

  @Override
  public boolean isWhole(String text) {
    return parse(text).fold(it -> !wantsMore(text, it.first()), it -> isClosed(text, it));
  }

  private boolean isClosed(String text, Program program) {
    if (dialect == Dialect.LAM || program.commands().isEmpty()) {
      return true;
    }
    Span last = program.commands().getLast();
    boolean isImported = !last.source().text().equals(text);
    return text.indexOf(';', isImported ? text.lastIndexOf("import") : last.end() - 1) >= 0;
  }

  /** Tells whether more input could help: a closing bracket or comment changes the error. */
  private boolean wantsMore(String text, Diagnostic complaint) {
    return Stream.of("\n)", "\n*/", "\n*)", "\n-}")
        .map(more -> parse(text + more))
        .anyMatch(
            it -> it.isRight() || !it.getLeft().first().message().equals(complaint.message()));
  }

  private Either<Diagnostics, Program> parse(String text) {
    return calculus.parseProgram(dialect, Source.of("<input>", text), Resolver.files());
  }

  @Override
  public void run(String entry) {
    run(Verb.RUN, entry);
  }

  private void run(Verb verb, String text) {
    RunOptions plain = allowed(options.withVerb(verb));
    // An engine that cannot trace leaves that to the usual one.
    boolean suits = CoreLanguage.objection(dialect, calculus, on(engine, plain)).isEmpty();
    run(parseEntry(text), suits ? on(engine, plain) : plain);
  }

  private void run(Program program, RunOptions chosen) {
    program.show(chosen, terminal.display()).forEach(result -> keep(orThrow(result)));
  }

  @Override
  public void load(Source file) {
    run(orThrow(calculus.parseProgram(dialect, file, Resolver.files())), on(engine, options));
  }

  @Override
  public void obey(ReplCommand command, String argument) {
    switch (command) {
      case TYPE -> show(options.withVerb(Verb.CHECK), argument);
      case DERIVE ->
          show(
              dialect == Dialect.LAM
                  ? CoreLanguage.derivingRuns(options)
                  : options.withVerb(Verb.DERIVE),
              argument);
      case TRACE -> run(Verb.TRACE, argument);
      case STEP -> step(argument);
      case BACK -> back();
      case ENV -> list("definitions");
      case STORE -> list("cells");
      case STRATEGY -> strategy(argument);
      case ENGINE -> engine(argument);
      default -> language(argument);
    }
  }

  private void keep(CommandResult result) {
    calculus = result.calculus();
    NAME.matcher(result.span().text()).results().forEach(name -> names.add(name.group()));
    terminal.flush();
  }

  /** Does as {@link #run}, but keeps nothing: a definition that is only checked has no value. */
  private void show(RunOptions wanted, String text) {
    RunOptions chosen = allowed(wanted);
    parseEntry(text).show(chosen, terminal.display()).forEach(Diagnostics::orThrow);
  }

  private void step(String term) {
    if (dialect == Dialect.LABT) {
      run(Verb.RUN, "step " + term);
      return;
    }
    if (!term.isEmpty()) {
      RunOptions tracing =
          allowed(on(engine.filter(Engine.MACHINE::equals), options.withVerb(Verb.TRACE)));
      stepping = null; // A term that does not parse leaves nothing to step.
      stepping = new Stepping(parseEntry(term), tracing, terminal);
    } else if (stepping == null || stepping.isOver()) {
      throw ReplCommand.nothingToStep();
    }
    stepping.next();
  }

  private void back() {
    if (stepping == null) {
      throw ReplCommand.nothingToUndo();
    }
    stepping.back();
  }

  private void list(String things) {
    List<?> lines = (List<?>) Objects.requireNonNull(((Itemized) calculus).items().get(things));
    lines.forEach(line -> terminal.print(line.toString()));
    if (lines.isEmpty()) {
      terminal.print("no " + things);
    }
  }

  private void engine(String name) {
    if (!name.isEmpty()) {
      Option<Engine> other =
          Option.when(!name.equals(ANY_ENGINE), () -> Flags.ENGINE.read(":engine", name));
      allowed(on(other, options));
      engine = other;
    }
    terminal.print("engine " + engine.fold(() -> ANY_ENGINE, Engine::toString));
  }

  private static RunOptions on(Option<Engine> engine, RunOptions options) {
    return engine.fold(() -> options, options::withEngine);
  }

  private void strategy(String name) {
    if (!name.isEmpty()) {
      RunOptions other = options.withStrategy(Flags.STRATEGY.read(":strategy", name));
      allowed(on(engine, other));
      options = other;
    }
    Strategy usual = dialect == Dialect.LAM ? Strategy.NORMAL_ORDER : Strategy.CALL_BY_VALUE;
    boolean isByRules =
        CoreLanguage.objection(dialect, calculus, RunOptions.DEFAULT.withStrategy(usual))
            .isDefined();
    terminal.print(
        "strategy " + (isByRules ? "of the changed rules" : options.strategy().getOrElse(usual)));
  }

  private void language(String name) {
    if (Definitions.isOne(name)) {
      throw new UsageException(
          "This REPL reads .f programs; `reduct repl " + name + "` starts one for that language.");
    }
    if (!name.isEmpty()) {
      Calculus other = Calculi.named(":language", name);
      CoreLanguage.allowed(dialect, other, on(engine, options));
      calculus = other;
      names.clear();
      stepping = null;
    }
    terminal.print("language " + calculus + (name.isEmpty() ? "" : ", with no definitions"));
  }

  /** Returns the program, whose last semicolon may be left out. */
  private Program parseEntry(String text) {
    Either<Diagnostics, Program> asTyped = parse(text);
    return orThrow(asTyped.orElse(() -> parse(text + "\n;").mapLeft(ignored -> asTyped.getLeft())));
  }

  private RunOptions allowed(RunOptions wanted) {
    return CoreLanguage.allowed(dialect, calculus, wanted);
  }
}
