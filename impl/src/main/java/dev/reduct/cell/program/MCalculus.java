package dev.reduct.cell.program;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellExploration;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellRun;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.cell.CellType;
import dev.reduct.cell.machine.Schedule;
import dev.reduct.cell.parse.CellParser;
import dev.reduct.cell.step.Place;
import dev.reduct.cell.typing.CellChecker;
import dev.reduct.derivation.Derivation;
import dev.reduct.display.Scene;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Either;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The class behind {@link CellCalculus}. */
public final class MCalculus implements CellCalculus {
  public static final CellCalculus DEFAULT =
      new MCalculus(new Schedule(0, false), false, HashMap.empty());

  private final Schedule schedule;
  private final boolean strict;
  private final Map<Name<CellProc.Ref>, UnaryOperator<CellProc>> handlers;

  private MCalculus(
      Schedule schedule,
      boolean strict,
      Map<Name<CellProc.Ref>, UnaryOperator<CellProc>> handlers) {
    this.schedule = schedule;
    this.strict = strict;
    this.handlers = handlers;
  }

  @Override
  public Either<Diagnostics, CellProc> parse(String text) {
    return Rejection.caught(() -> CellParser.process(Source.of("<text>", text)));
  }

  @Override
  public Either<Diagnostics, CellType> parseType(String text) {
    return Rejection.caught(() -> CellParser.type(Source.of("<text>", text)));
  }

  @Override
  public Either<Diagnostics, CellProgram> parseProgram(Source source) {
    return Rejection.caught(() -> CellParser.program(source));
  }

  @Override
  public Either<Diagnostics, CellType.Cells> check(CellProgram program) {
    return Rejection.caught(() -> CellChecker.typeOf(program, Limits.DEFAULT));
  }

  @Override
  public Either<Diagnostics, Derivation> derive(CellProgram program) {
    return Rejection.caught(() -> CellChecker.derive(program));
  }

  @Override
  public boolean equivalent(CellProc left, CellProc right) {
    return Place.of(left).canonicalForm().equals(Place.of(right).canonicalForm());
  }

  @Override
  public Either<Diagnostics, CellState> start(CellProgram program) {
    return Rejection.caught(
        () -> {
          Setting setting = setting(program, Limits.DEFAULT);
          return setting.within(() -> State.start(setting, new Meter(Limits.DEFAULT)));
        });
  }

  @Override
  public Either<Diagnostics, CellRun> trace(
      CellProgram program, Limits limits, Consumer<? super CellStep> listener) {
    return run(program, limits, listener::accept, state -> {});
  }

  @Override
  public Either<Diagnostics, CellRun> traceScenes(
      CellProgram program, Limits limits, Consumer<? super Scene> scenes) {
    CellScenes drawn = new CellScenes(scenes);
    return run(program, limits, drawn::hear, drawn::settled);
  }

  private Either<Diagnostics, CellRun> run(
      CellProgram program,
      Limits limits,
      Consumer<CellStep> listener,
      Consumer<Supplier<CellProc>> settled) {
    return Rejection.caught(() -> setting(program, limits))
        .map(
            setting ->
                Run.of(
                    setting,
                    new Handlers(setting, handlers.toJavaMap()),
                    limits,
                    listener,
                    settled));
  }

  @Override
  public Either<Diagnostics, CellExploration> explore(
      CellProgram program, Limits limits, Predicate<CellState> invariant) {
    return Rejection.caught(() -> new Search(setting(program, limits), limits).explore(invariant));
  }

  @Override
  public CellCalculus withSeed(long seed) {
    return new MCalculus(new Schedule(seed, schedule.interleaves()), strict, handlers);
  }

  @Override
  public CellCalculus withInterleavedEvaluation(boolean interleaves) {
    return new MCalculus(new Schedule(schedule.seed(), interleaves), strict, handlers);
  }

  @Override
  public CellCalculus withStrictDelivery(boolean newStrict) {
    return new MCalculus(schedule, newStrict, handlers);
  }

  @Override
  public CellCalculus withHandler(CellProc.Ref output, UnaryOperator<CellProc> handler) {
    return new MCalculus(
        schedule, strict, handlers.put(output.name(), Objects.requireNonNull(handler)));
  }

  @Override
  public String toString() {
    return "M-calculus";
  }

  private Setting setting(CellProgram program, Limits limits) {
    if (program.isTyped()) {
      CellChecker.typeOf(program, limits);
    }
    Set<Name<CellProc.Ref>> outputs =
        program.declarations().stream()
            .filter(CellProgram.Declaration::isOutput)
            .map(declaration -> declaration.name().name())
            .collect(Collectors.toSet());
    return new Setting(program, outputs, schedule, strict);
  }
}
