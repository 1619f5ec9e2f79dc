package dev.reduct.conformance;

import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.sessionProgram;
import static dev.reduct.dsl.Sessions.sessionType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.DataExpr;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionSystem;
import dev.reduct.session.SessionType;
import dev.reduct.source.DiagnosticException;
import dev.reduct.transition.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SessionHostTest {
  private static final SessionSystem SYSTEM =
      Reduct.sessions()
          .check(
              sessionProgram(
                  """
                  type bin = +{b0 : bin, b1 : bin, e : 1}
                  decl succ : (x : bin) |- (y : bin)
                  proc y <- succ x = case x ( b0 => y.b1 ; y <-> x | b1 => y.b0 ; y <- succ x
                                            | e => y.b1 ; y.e ; wait x ; close y )

                  type sum = &{add : Nat -> sum, total : Nat ^ 1}
                  decl sum{n} : . |- (s : sum)
                  proc s <- sum{n} = case s ( add => {m} <- recv s ; s <- sum{n + m}
                                            | total => send s {n} ; close s )

                  decl echo : . |- (s : ![a]. a -o ?[b]. b * a * Bool ^ String ^ 1)
                  proc s <- echo = [a] <- recv s ; x <- recv s ; u <- unit ; send s [1] ; send s u ;
                    send s x ; send s {true} ; send s {"done"} ; close s
                  decl unit : . |- (u : 1)  proc u <- unit = close u
                  decl both[a] : (x : a) (y : a) |- (z : a * a)
                  proc z <- both[a] x y = send z x ; z <-> y

                  decl spin : . |- (x : 1)  proc x <- spin = x <- spin
                  decl times{k} : (x : Nat ^ 1) |- (y : Nat ^ 1)
                  decl chain{n} : (x : Nat ^ 1) |- (y : Nat ^ 1)
                  proc y <- chain{n} x =
                    if n == 0 then y <-> x else x <- times{2} x ; y <- chain{n - 1} x
                  """))
          .get();
  private static final SessionType BIN = sessionType("bin");
  private static final SessionType NUMBER = sessionType("Nat ^ 1");

  private final SessionHost host = SYSTEM.host(Limits.DEFAULT);

  @AfterEach
  void closeHost() {
    host.close();
  }

  private static void assertFails(String kind, Runnable call) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e -> assertThat(e.diagnostics().first().kind()).isEqualTo(kind));
  }

  private static List<String> bits(ChannelEnd number) {
    List<String> bits = new ArrayList<>();
    for (String bit = number.receiveLabel(); !bit.equals("e"); bit = number.receiveLabel()) {
      bits.add(bit);
    }
    number.await();
    return bits;
  }

  private ChannelEnd start(String process, long value, ChannelEnd... channels) {
    return host.start(process, List.of(), List.of(DataExpr.of(value)), List.of(channels));
  }

  private static void times(SessionHost.Arguments call) {
    ChannelEnd x = call.uses().getFirst();
    BigInteger product = x.receiveNat().multiply((BigInteger) call.values().getFirst().value());
    call.provides().sendValue(DataExpr.of(product)).forward(x);
  }

  @Test
  void oneThreadFeedsAllItsBitsAndThenReadsTheAnswer() {
    SessionHost.Ends x = host.channel(BIN);
    ChannelEnd y = host.start("succ", host.start("succ", x.client()));
    for (int i = 0; i < 5_000; i++) {
      x.provider().sendLabel("b1");
    }
    x.provider().sendLabel("e").close();

    List<String> bits = bits(y);
    assertThat(bits).hasSize(5_001).startsWith("b1").endsWith("b1");
    assertThat(bits.subList(1, 5_000)).containsOnly("b0");
  }

  @Test
  void aWrongCallThrowsAndLeavesTheChannelAsItWas() {
    ChannelEnd s = start("sum", 1);

    assertFails("unknown-label", () -> s.sendLabel("subtract"));
    assertFails("wrong-direction", s::receiveLabel);
    assertFails("protocol-mismatch", () -> s.sendValue(2));
    assertFails("wrong-channel", () -> s.forward(host.start("unit")));
    assertFails("type-mismatch", () -> host.start("succ", s));
    s.sendLabel("add");
    assertFails("type-mismatch", () -> s.sendValue("two"));
    s.sendValue(2).sendLabel("total");
    assertFails("type-mismatch", s::receiveString);
    assertThat(s.receiveNat()).isEqualTo(3);
    assertFails("wrong-direction", s::close);
    s.await();
    assertFails("reused-channel", s::await);
  }

  @Test
  void aWrongStartUsesUpNoEnd() {
    ChannelEnd u = host.start("unit");
    SessionHost.Ends other = host.channel(END);
    List<SessionType> one = List.of(END);

    assertFails("reused-channel", () -> host.start("both", one, List.of(), List.of(u, u)));
    assertFails(
        "wrong-channel", () -> host.start("both", one, List.of(), List.of(u, other.provider())));
    assertFails("arity", () -> host.start("both", u, other.client()));
    assertFails("unbound", () -> host.start("neither"));
    assertFails("unbound", () -> host.channel(sessionType("trit")));
    assertFails("missing-definition", () -> start("chain", 1, host.channel(NUMBER).client()));
    assertFails("duplicate-name", () -> host.define("succ", call -> {}));
    u.await();
    assertThat(other.client().isOpen()).isTrue();
  }

  @Test
  void aDeadlockChangesNothing() {
    SessionHost.Ends x = host.channel(BIN);
    ChannelEnd y = host.start("succ", x.client());

    assertFails("deadlock", y::receiveLabel);
    x.provider().sendLabel("e").close();
    assertThat(bits(y)).containsExactly("b1");
  }

  @Test
  void anEndThatIsGivenAwayKeepsTheMessagesThatWaitOnIt() {
    ChannelEnd sum = start("sum", 1).sendLabel("add").sendValue(2);
    ChannelEnd echo = host.start("echo").sendType(sessionType("sum")).sendChannel(sum);

    assertFails("reused-channel", () -> sum.sendLabel("total"));
    SessionType hidden = echo.receiveType();
    ChannelEnd opaque = echo.receiveChannel();
    assertThat(opaque.type()).isEqualTo(hidden);
    assertFails("protocol-mismatch", opaque::await);
    assertThat(echo.receiveChannel().sendLabel("total").receiveNat()).isEqualTo(3);
    assertThat(echo.receiveBool()).isTrue();
    assertThat(echo.receiveString()).isEqualTo("done");
  }

  @Test
  void javaCanHoldBothEnds() {
    SessionHost.Ends c = host.channel(sessionType("&{ask : String -> Nat ^ 1}"));
    c.client().sendLabel("ask").sendValue("four");

    assertThat(c.provider().receiveLabel()).isEqualTo("ask");
    c.provider().sendValue(c.provider().receiveString().length()).close();
    assertThat(c.client().receiveNat()).isEqualTo(4);
    c.client().await();
  }

  @Test
  void aChannelForwardedToItselfNeverSpeaks() {
    SessionHost.Ends c = host.channel(END);
    c.provider().forward(c.client());

    host.start("unit").await();
    assertThat(c.provider().isOpen()).isFalse();
  }

  @Test
  void javaBodiesWaitForEachOtherAndForTheCaller() {
    host.define("times", SessionHostTest::times);
    SessionHost.Ends x = host.channel(NUMBER);
    ChannelEnd y = start("chain", 200, x.client());

    assertFails("deadlock", y::receiveNat);
    x.provider().sendValue(3).close();
    assertThat(y.receiveNat()).isEqualTo(BigInteger.valueOf(3).shiftLeft(200));
    y.await();
  }

  @Test
  void aSpinningProcessStarvesNobody() {
    host.define("times", SessionHostTest::times).start("spin");
    SessionHost.Ends x = host.channel(NUMBER);
    x.provider().sendValue(1).close();

    assertThat(start("chain", 3, x.client()).receiveNat()).isEqualTo(8);
  }

  @Test
  void whatABodyThrowsReachesTheCaller() {
    RuntimeException thrown = new ArithmeticException();
    host.define(
        "times",
        call -> {
          throw thrown;
        });
    ChannelEnd y = start("times", 1, host.channel(NUMBER).client());

    assertThatThrownBy(y::receiveNat).isSameAs(thrown);
  }

  @Test
  void fuelBoundsTheHost() {
    try (SessionHost bounded = SYSTEM.host(Limits.DEFAULT.withFuel(5_000))) {
      assertFails("out-of-fuel", bounded.start("spin")::await);
    }
  }
}
