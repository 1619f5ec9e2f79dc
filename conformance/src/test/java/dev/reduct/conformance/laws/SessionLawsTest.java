package dev.reduct.conformance.laws;

import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.internalChoice;
import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.protocol;
import static dev.reduct.dsl.Sessions.sending;
import static dev.reduct.dsl.Sessions.sessionProgram;
import static dev.reduct.dsl.Sessions.sessionType;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.metatheory.ProcGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.metatheory.session.SessionLaws;
import dev.reduct.session.Observation;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionSystem;
import dev.reduct.session.SessionType;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SessionLawsTest {
  private static final SessionCalculus SESSIONS = Reduct.sessions();
  private static final ProcGenerator PROCESSES = ProcGenerator.wellTyped();
  private static final Trials TRIALS =
      Trials.DEFAULT.withCount(Boolean.getBoolean("reduct.slow") ? 200 : 80);

  @Test
  void everyScheduleIsSafeAndAgreesWithTheFastRuntime() {
    PROCESSES.check(TRIALS, process -> assertThat(process).keepsTheLaws(TRIALS.withCount(2)));
  }

  @Test
  void soDoesAnObserverThatStopsEarly() {
    PROCESSES.check(
        TRIALS.withSeed(1),
        process -> assertThat(process).taking(2).keepsTheLaws(TRIALS.withCount(1)));
  }

  @Test
  void printedProgramsParseBackAndAreWellTyped() {
    PROCESSES.check(
        TRIALS.withSeed(2),
        process -> {
          SessionProgram parsed = sessionProgram(process.program().toString());
          assertThat(parsed).isEqualTo(process.program());
          assertThat(parsed.process("main").get()).isWellTyped();
          assertThat(sessionType(process.provides().toString())).isEqualTo(process.provides());
          Proc body = process.body().get();
          assertThat(SESSIONS.parse(body.toString()).get()).isEqualTo(body);
        });
  }

  @Test
  void allSchedulesEndInOneStateAfterAsManySteps() {
    PROCESSES
        .withMaxSize(6)
        .check(
            TRIALS.withSeed(3),
            process -> {
              StateGraph<SessionState> graph = SESSIONS.explore(process, Limits.DEFAULT).get();
              Observation run = SESSIONS.run(process, Limits.DEFAULT).get();
              assertThat(graph.finalStates()).hasSize(1);
              SessionState last = graph.finalStates().getFirst();
              assertThat(last.observation()).isEqualTo(run);
              assertThat((long) graph.pathTo(last).steps().size()).isEqualTo(run.stepCount());
            });
  }

  @Test
  void oneStepLessThanARunNeedsIsOutOfFuel() {
    PROCESSES.check(
        TRIALS.withSeed(4),
        process -> {
          SessionExec exec = SESSIONS.exec(process).get();
          Limits tooLittle = Limits.DEFAULT.withFuel(exec.run(Limits.DEFAULT).stepCount() - 1);
          assertThat(exec.run(tooLittle).limit().getOrNull()).isEqualTo(Limit.FUEL);
          assertThat(exec.trace(tooLittle, step -> {}).limit().getOrNull()).isEqualTo(Limit.FUEL);
        });
  }

  @Test
  void theRandomProcessesTakeEveryRule() {
    Set<String> rules = new HashSet<>();
    PROCESSES.check(
        TRIALS,
        it -> SESSIONS.exec(it).get().trace(Limits.DEFAULT, step -> rules.add(step.rule())));

    assertThat(rules)
        .containsExactlyInAnyOrder(
            "idC", "spawnC", "tailC", "ifC", "letC", "1C", "+C", "&C", "*C", "-oC", "^C", "->C",
            "?C", "!C");
  }

  @Test
  void aRuntimeThatTakesAnExtraStepBreaksTheLaws() {
    SessionSystem system =
        SESSIONS
            .check(
                sessionProgram(
                    """
                    decl quick : . |- (z : 1)  proc z <- quick = close z
                    decl slow : . |- (z : 1)   proc z <- slow = z <- quick
                    """))
            .get();
    SessionExec quick = system.exec("quick").get();
    SessionExec slow = system.exec("slow").get();
    InvocationHandler mixed =
        (proxy, method, arguments) ->
            method.invoke(method.getName().equals("run") ? slow : quick, arguments);
    SessionExec faulty =
        (SessionExec)
            Proxy.newProxyInstance(
                SessionExec.class.getClassLoader(), new Class<?>[] {SessionExec.class}, mixed);

    assertThat(SessionLaws.violation(quick, 0, 10).isEmpty()).isTrue();
    assertThat(SessionLaws.violation(faulty, 0, 10).get()).contains("but the runtime gives");
  }

  @Test
  void aFailedPropertyShowsASmallProgram() {
    assertThatThrownBy(() -> PROCESSES.check(TRIALS, it -> assertThat(it).isRejectedWith("arity")))
        .hasMessageContaining("proc z <- main = close z")
        .hasMessageContaining("is well typed");
  }

  @Test
  void theAssertionsFailOnWhatIsNotSo() {
    SessionType ones = protocol("ones", self -> internalChoice("one", self));
    ProcDef stream =
        process("ones").provides("z", ones).as((self, z) -> z.send("one", z.call(self)));
    ProcDef early = process("early").provides("z", ones).as((self, z) -> z.close());

    assertThat(stream).taking(2).runsTo("one ; one ; ...");
    assertThat(early).isRejectedWith("protocol-mismatch");
    assertThatThrownBy(() -> assertThat(stream).runsTo("")).hasMessageContaining("step limit");
    assertThatThrownBy(() -> assertThat(stream).taking(1).runsTo("close"))
        .hasMessageContaining("one ; ...");
    assertThatThrownBy(() -> assertThat(early).isWellTyped())
        .hasMessageContaining("must send a label");
  }

  @Test
  void twoDifferentTypesOfOneNameAreRejected() {
    SessionType first = protocol("t", self -> END);
    SessionType second = protocol("t", self -> sending(END, END));

    assertThat(process("f").uses("x", first).provides("z", second).as((self, x, z) -> z.forward(x)))
        .isRejectedWith("duplicate-name");
  }
}
