package dev.reduct.dsl;

import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.externalChoice;
import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.sending;
import static dev.reduct.dsl.Sessions.sessionProgram;
import static dev.reduct.dsl.Sessions.sessionType;
import static dev.reduct.dsl.Sessions.typeParameter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Observation;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionSystem;
import dev.reduct.session.SessionType;
import dev.reduct.transition.Limits;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class SessionsTest {
  private static final SessionCalculus SESSIONS = Reduct.sessions();
  private static final ProcDef DONE = process("done").provides("z", END).as((self, z) -> z.close());

  @Test
  void aChoiceKeepsItsLabelsInOrder() {
    assertThat(externalChoice("a", END)).isEqualTo(sessionType("&{a : 1}"));
    assertThat(externalChoice("b", END, "a", END)).isEqualTo(sessionType("&{b : 1, a : 1}"));
    assertThat(externalChoice("a", END, "c", END, "b", END))
        .isEqualTo(sessionType("&{a : 1, c : 1, b : 1}"));
  }

  @Test
  void aBodyGetsItsChannelsInTheOrderOfTheSignature() {
    ProcDef two =
        process("f")
            .uses("a", END)
            .uses("b", END)
            .provides("z", END)
            .as((self, a, b, z) -> b.await(z.forward(a)));
    ProcDef four =
        process("f")
            .uses("a", END)
            .uses("b", END)
            .uses("c", END)
            .uses("d", END)
            .provides("z", END)
            .as(
                (self, x, z) ->
                    x.get(3).await(x.get(2).await(x.get(1).await(z.forward(x.get(0))))));

    assertThat(two.program())
        .isEqualTo(
            sessionProgram(
                "decl f : (a : 1) (b : 1) |- (z : 1)  proc z <- f a b = wait b ; z <-> a"));
    assertThat(four.body().get()).hasToString("wait d ; wait c ; wait b ; z <-> a");
    assertThat(SESSIONS.run(four.fedBy(DONE, DONE, DONE, DONE), Limits.DEFAULT).get())
        .hasToString("close");
  }

  @Test
  void javaPlaysAnAssumedProcessAndSeesItsTypeArgumentsAsVariables() {
    SessionType.Var a = typeParameter("a");
    ProcDef assumed = process("ask").takes(a).provides("z", sending(DataSort.BOOL, END)).assumed();

    try (SessionHost host = SESSIONS.check(assumed).get().host(Limits.DEFAULT)) {
      host.define(
          "ask",
          call ->
              call.provides()
                  .sendValue(
                      call.provides().isProvider()
                          && call.types().getFirst() instanceof SessionType.Var)
                  .close());
      ChannelEnd client = host.start("ask", List.of(END), List.of(), List.of());

      assertThat(client.isProvider()).isFalse();
      assertThat(client.receiveBool()).isTrue();
    }
  }

  @Test
  void theObserverListsTheValuesOfEachSort() {
    SessionType three = sessionType("Nat ^ Bool ^ String ^ 1");
    ProcDef values =
        process("values")
            .provides("z", three)
            .as(
                (self, z) ->
                    z.send(
                        DataExpr.of(6).times(7),
                        z.send(DataExpr.of(true), z.send(DataExpr.of("s"), z.close()))));
    Observation seen = SESSIONS.run(values, Limits.DEFAULT).get();

    assertThat(seen.values()).containsExactly(BigInteger.valueOf(42), true, "s");
    assertThat(SESSIONS.derive(values).get().premises()).isNotEmpty();
  }

  @Test
  void aRunThatReachesALimitNeverPassesForAWholeOne() {
    ProcDef spin = process("spin").provides("z", END).as((self, z) -> z.call(self));
    Limits few = Limits.DEFAULT.withFuel(10);

    assertThat(SESSIONS.run(spin, few).getLeft().first().kind()).isEqualTo("out-of-fuel");
    assertThat(SESSIONS.exec(spin).get().run(few).stepCount()).isEqualTo(10);
  }

  @Test
  void aProgramAnswersQuestionsAboutItsTypes() {
    SessionProgram program = sessionProgram("type few = +{a : 1}  type more[t] = +{a : t, b : 1}");
    SessionSystem system = SESSIONS.check(program).get();
    SessionType few = program.type("few").get();
    SessionType more = program.type("more", END).get();

    assertThat(system.isSubtype(few, more).get()).isTrue();
    assertThat(system.isSubtype(more, few).get()).isFalse();
    assertThat(program.type("none")).isEmpty();
  }

  @Test
  void aCaseIsRebuiltFromItsBranches() {
    Proc.Case parsed =
        (Proc.Case) Reduct.sessions().parse("case x ( a => close x | b => x.b ; close x )").get();

    assertThat(parsed.channel().branch(parsed.branches())).isEqualTo(parsed);
  }
}
