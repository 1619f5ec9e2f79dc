package dev.reduct.conformance.hosts;

import static dev.reduct.conformance.hosts.Job.DEEP;
import static dev.reduct.conformance.hosts.Job.after;
import static dev.reduct.conformance.hosts.Job.callingBack;
import static dev.reduct.conformance.hosts.Job.concurrent;
import static dev.reduct.conformance.hosts.Job.nested;
import static dev.reduct.conformance.hosts.Job.probing;
import static dev.reduct.conformance.hosts.Job.recursing;
import static dev.reduct.dsl.Cells.INERT;
import static dev.reduct.dsl.Cells.nameOf;
import static dev.reduct.dsl.Choreographies.role;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionSystem;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.List;
import java.util.function.BiFunction;

/** The entry points of the three process languages. */
final class ProcessJobs {
  static final String SESSION =
      "decl g : . |- (x : Nat ^ 1) decl f : . |- (x : Nat ^ 1) proc x <- f = "
          + "let n = 1; ".repeat(DEEP)
          + "send x {"
          + nested("n + (", "0", ")")
          + "}; close x exec f";
  static final String CHOREOGRAPHY = "main := A.1" + " ~> B ~> A".repeat(DEEP / 2);
  static final String CELLS = "output out; " + "let x = 1 in ".repeat(DEEP) + "out x";

  private static final Role A = role("A");

  private ProcessJobs() {}

  static List<Job> all() {
    ChoreographyCalculus pirouette = Reduct.choreographies();
    Choreography sends =
        pirouette.parseProgram(Source.of("deep.pir", CHOREOGRAPHY)).get().choreography();
    return List.of(
        recursing(
            "derive a session",
            () -> assertThat(sessions().derive("f").get().rule()).isEqualTo("let")),
        recursing(
            "derive a choreography",
            () -> assertThat(pirouette.derive(sends).get().rule()).isEqualTo("T-Send")),
        recursing(
            "amend a choreography",
            () -> assertThat(pirouette.amend(sends).get().repairs()).isEmpty()),
        recursing(
            "the scenes of a choreography",
            () ->
                assertThat(pirouette.scenes(sends, Limits.DEFAULT).limit(2))
                    .map(scene -> scene.get().rule().getOrElse("start"))
                    .containsExactly("start", "C-Send")),
        recursing(
            "derive cells",
            () -> assertThat(Reduct.cells().derive(cells()).get().rule()).isEqualTo("TOP")),
        callingBack(
            "trace a session",
            probe ->
                assertThat(session().trace(fuel(2), step -> probe.run()).stepCount()).isEqualTo(2)),
        callingBack(
            "explore a session",
            probe -> assertThat(session().explore(twoStates(probe)).states()).hasSize(2)),
        hostFunction("a choreography", (calculus, it) -> calculus.run(it, Limits.DEFAULT)),
        hostFunction(
            "an interleaved network",
            (calculus, it) ->
                calculus.run(calculus.project(it).get(), Interleaving.DEFAULT, Limits.DEFAULT)),
        hostFunction(
            "an endpoint",
            (calculus, it) ->
                calculus
                    .endpoint(calculus.project(it).get(), A)
                    .run(Transport.inMemory(List.of(A)).get(A))),
        callingBack(
            "the observer of a network",
            probe -> {
              ChoreographyCalculus observed =
                  Reduct.choreographies().withObserver((role, message) -> probe.run());
              Network network = observed.project(observed.parse("A.1 ~> B ~> A").get()).get();
              assertThat(observed.run(network, Limits.DEFAULT).get().valueAt(A)).hasToString("1");
            }),
        concurrent("a host function of a network", ProcessJobs::networkWithAHostFunction),
        concurrent("the Java body of a process", ProcessJobs::javaBody),
        callingBack(
            "a handler of cells",
            probe -> {
              CellCalculus handled =
                  Reduct.cells().withHandler(nameOf("out"), value -> after(probe, INERT));
              assertThat(handled.run(cells(), Limits.DEFAULT).get().outcome().get().lines())
                  .isEmpty();
            }),
        callingBack(
            "trace cells",
            probe ->
                assertThat(
                        Reduct.cells()
                            .trace(cells(), fuel(2), step -> probe.run())
                            .get()
                            .stepCount())
                    .isEqualTo(2)),
        callingBack(
            "search the states of cells",
            probe ->
                assertThat(
                        Reduct.cells()
                            .explore(cells(), twoStates(probe), state -> after(probe, false))
                            .get()
                            .graph()
                            .states())
                    .hasSizeBetween(1, 2)));
  }

  private static Job hostFunction(
      String name,
      BiFunction<ChoreographyCalculus, Choreography, Either<Diagnostics, ChoreographyOutcome>>
          run) {
    return callingBack(
        "a host function of " + name,
        probe -> {
          LocalCodec<Long> codec = LocalCodec.LONG.<Long>map(probing(probe), probing(probe));
          ChoreographyCalculus calculus =
              Reduct.choreographies()
                  .define(HostFunction.of("h", codec, codec, n -> after(probe, n)));
          String text =
              "foreign h : int -> int := \"h\"; main := A.(" + nested("h (", "1", ")") + ")";
          Choreography calls =
              calculus.parseProgram(Source.of("calls.pir", text)).get().choreography();
          assertThat(run.apply(calculus, calls).get().valueAt(A)).hasToString("1");
        });
  }

  private static void networkWithAHostFunction() {
    ChoreographyCalculus calculus =
        Reduct.choreographies()
            .define(HostFunction.of("h", LocalCodec.LONG, LocalCodec.LONG, Math::incrementExact));
    String text = "foreign h : int -> int := \"h\"; main := B.(h 1) ~> A";
    Choreography call = calculus.parseProgram(Source.of("call.pir", text)).get().choreography();

    assertThat(calculus.run(calculus.project(call).get(), Limits.DEFAULT).get().valueAt(A))
        .hasToString("2");
  }

  private static void javaBody() {
    try (SessionHost host = sessions().host(Limits.DEFAULT)) {
      host.define("g", call -> call.provides().sendValue(7).close());

      assertThat(host.start("g").receiveNat()).hasToString("7");
    }
  }

  private static SessionSystem sessions() {
    return Reduct.sessions()
        .parseProgram(Source.of("deep.sess", SESSION))
        .flatMap(Reduct.sessions()::check)
        .get();
  }

  private static SessionExec session() {
    return sessions().exec("f").get();
  }

  private static CellProgram cells() {
    return Reduct.cells().parseProgram(Source.of("deep.mcalc", CELLS)).get();
  }

  private static Limits fuel(int steps) {
    return Limits.DEFAULT.withFuel(steps);
  }

  private static Limits twoStates(Runnable probe) {
    return Limits.DEFAULT.withMaxStates(2).withStateListener(count -> probe.run());
  }
}
