package dev.reduct.jms;

import static dev.reduct.jms.Peer.B;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A runs here, against a real broker. The class's timeout only keeps a fault from hanging the
 * build.
 */
@Timeout(120)
class JmsTransportTest {
  private static final Role A = Role.of("A");
  private static final Role C = Role.of("C");
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Duration PATIENT = Duration.ofSeconds(30);
  private static final Duration BRIEF = Duration.ofMillis(300);
  private static final String DOUBLING = "A.21 ~> B.n; B.(2 * n) ~> A";
  private static final String SUM =
      """
      let sum A.n := if A.(n = 0) then A[STOP] ~> B; B.0
                     else A[GO] ~> B; A.(print_int n); A.n ~> B.k; B.() ~> A._;
                          let B.rest := sum A.(n - 1) in B.(k + rest)
      in let B.total := sum A.20 in (B.total ~> A, B.total)""";

  private static Broker broker;
  private static ActiveMQConnectionFactory factory;
  private static ExecutorService threads;

  private final String run = UUID.randomUUID().toString();

  @BeforeAll
  static void startBroker(@TempDir Path folder) throws Exception {
    broker = new Broker(folder);
    factory = new ActiveMQConnectionFactory(broker.url());
    threads = Executors.newCachedThreadPool();
  }

  @AfterAll
  static void stopBroker() throws Exception {
    threads.shutdownNow();
    factory.close();
    broker.stop();
  }

  @Test
  void locationsInTwoJvmsReachTheResultOfTheChoreography() throws Exception {
    try (Peer b = new Peer(broker.url(), run, SUM, false)) {
      assertThat(play(SUM, A, PATIENT).get().valueAt(A)).hasToString("210");
      assertThat(b.nextLine()).isEqualTo("210");
    }
    assertThat(broker.messagesOf(run)).isZero();
  }

  @Test
  void aPeerThatNeverStartsIsATimeoutAfterWhichTheNameIsFree() throws Exception {
    try (Transport alone = connect(run, A)) {
      Diagnostic error =
          endpoint(PIROUETTE, DOUBLING, A).withPeerTimeout(BRIEF).run(alone).getLeft().first();

      assertThat(error.kind()).isEqualTo("peer-timeout");
      assertThat(error.message()).contains("waited for B");
    }
    assertThat(broker.messagesOf(run)).isZero();
    var b = threads.submit(() -> play(DOUBLING, B, PATIENT));

    assertThat(ending(play(DOUBLING, A, PATIENT), A)).isEqualTo("42");
    assertThat(ending(b.get(), B)).isEqualTo("()");
  }

  @Test
  void aKilledPeerIsLostWithoutATimeout() throws Exception {
    String stalls =
        "let foreign hang : unit -> unit := \"hang\" in A.1 ~> B.n; B.(print_endline \"got it\"); B.(hang ()); B.n ~> A ~> C";
    JmsOptions options = JmsOptions.DEFAULT.withSilence(Duration.ofSeconds(3));
    try (Peer b = new Peer(broker.url(), run, stalls, false)) {
      Transport forA = JmsTransport.connect(factory, run, A, options);
      var c = threads.submit(() -> play(stalls, C, PATIENT));
      var a = threads.submit(() -> endpoint(PIROUETTE, stalls, A).run(forA));
      assertThat(b.nextLine()).isEqualTo("got it");
      b.kill();

      assertThat(a.get().getLeft().first().message())
          .isEqualTo("A has lost B: it has given no sign of life for 3000 ms");
      assertThat(c.get().getLeft().first().message())
          .isEqualTo("C has lost A, which gave up (peer-lost)");
    }
  }

  @Test
  void aPeerWithAnotherChoreographyIsAMismatchForBoth() throws IOException {
    try (Peer b =
        new Peer(broker.url(), run, "B.(print_endline \"too early\"); " + DOUBLING, false)) {
      assertThat(play(DOUBLING, A, PATIENT).getLeft().first().kind())
          .isEqualTo("choreography-mismatch");
      assertThat(b.nextLine()).isEqualTo("choreography-mismatch");
    }
  }

  @Test
  void aValueOfTheWrongTypeIsABadMessage() throws IOException {
    try (Peer b = new Peer(broker.url(), run, DOUBLING + " ~> B", true)) {
      Diagnostic error = play(DOUBLING + " ~> B", A, PATIENT).getLeft().first();

      assertThat(error.kind()).isEqualTo("bad-message");
      assertThat(error.message()).contains("`int` from B");
      assertThat(b.nextLine()).isEqualTo("peer-lost");
    }
  }

  @Test
  void aRunOutlivesARestartOfTheBroker() throws Exception {
    var b = threads.submit(() -> play(SUM, B, PATIENT));
    var a = endpoint(midway(broker::restart), SUM, A).withPeerTimeout(PATIENT).run(connect(run, A));

    assertThat(ending(a, A)).isEqualTo("210");
    assertThat(ending(b.get(), B)).isEqualTo("210");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "?reconnectAttempts=-1&retryInterval=100"})
  void aRunOutlivesADroppedConnection(String client) throws Exception {
    try (Proxy proxy = new Proxy(broker.port());
        var distant = new ActiveMQConnectionFactory(proxy.url() + client)) {
      var b = threads.submit(() -> play(SUM, B, PATIENT));
      var a = endpoint(midway(proxy::drop), SUM, A).run(JmsTransport.connect(distant, run, A));

      assertThat(ending(a, A)).isEqualTo("210");
      assertThat(ending(b.get(), B)).isEqualTo("210");
    }
  }

  /** The client would give up after 30 s, and the error would be another. */
  @ParameterizedTest
  @ValueSource(strings = {"A", "B"})
  void aNetworkThatIsSilentBeforeTheFirstSendOrReceiveIsATimeout(String name) throws IOException {
    try (Proxy proxy = new Proxy(broker.port())) {
      Role l = Role.of(name);
      Transport transport =
          JmsTransport.connect(new ActiveMQConnectionFactory(proxy.url()), run, l);
      proxy.fallSilent();

      assertThat(ending(endpoint(PIROUETTE, DOUBLING, l).withPeerTimeout(BRIEF).run(transport), l))
          .isEqualTo("peer-timeout");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", Broker.STANDALONE})
  void aGoodRunLeavesNoQueue(String name) throws Exception {
    var b = threads.submit(() -> endpoint(PIROUETTE, SUM, B).run(connect(name, B)));
    Runnable look = () -> assertThat(broker.queuesOf(name)).hasSize(2);

    assertThat(ending(endpoint(midway(look), SUM, A).run(connect(name, A)), A)).isEqualTo("210");
    assertThat(ending(b.get(), B)).isEqualTo("210");
    assertThat(broker.messagesOf(name)).isZero();
    while (!broker.queuesOf(name).isEmpty()) {
      Thread.sleep(50);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "B"})
  void aRunWithAPeerOfTheFirstReleaseEndsWell(String name) throws Exception {
    Role old = Role.of(name);
    Role current = old.equals(A) ? B : A;
    var peer =
        threads.submit(
            () -> endpoint(PIROUETTE, SUM, old).run(new FirstRelease(factory, run, old)));

    assertThat(ending(play(SUM, current, PATIENT), current)).isEqualTo("210");
    assertThat(ending(peer.get(), old)).isEqualTo("210");
  }

  @Test
  void queuesAreNamedByThePattern() {
    JmsOptions options = JmsOptions.DEFAULT;
    Role primed = Role.of("A'");

    assertThat(options.queue("r-1", primed, B)).isEqualTo("reduct.r-1.A-.B");
    assertThat(options.withQueues("Q_{to}_{from}").queue(run, A, B)).isEqualTo("Q_B_A");
    assertThat(options.withQueues("Q.{hash}").queue(run, primed, B))
        .matches("Q\\.[0-9a-f]{32}")
        .isNotEqualTo(options.withQueues("Q.{hash}").queue(run, B, primed));
    for (String bad : List.of("{run}.{to}", "{hash}.{sender}")) {
      assertThatThrownBy(() -> options.withQueues(bad)).hasMessageContaining(bad);
    }
  }

  @Test
  void aFailureGivesItsCauseButNotTheCredentials() {
    Exception refusal = new IOException("ann is refused", new JMSException("bad ann's secret"));

    assertThat(JmsOptions.DEFAULT.withCredentials("ann", "ann's secret").failure(refusal))
        .hasMessageEndingWith("*** is refused (bad ***)")
        .hasNoCause();
  }

  @Test
  void runsWithDifferentNamesDoNotMeet() throws Exception {
    try (Transport sender = connect(run, A);
        Transport stranger = connect(run + "-2", B)) {
      sender.send(B, new byte[] {1});

      assertThat(stranger.receive(A, BRIEF).isEmpty()).isTrue();
    }
    try (Transport lateComer = connect(run, B)) {
      assertThat(lateComer.receive(A, PATIENT).get()).containsExactly(1);
    }
  }

  /** A wrapper for release 1.0 never calls {@code finish}, and its process may end at any time. */
  @Test
  void withoutAnEndpointTheBrokerHasEachFrameWhenSendReturns() throws Exception {
    try (Transport sender = connect(run, A)) {
      for (int sent = 1; sent <= 20; sent++) {
        sender.send(B, new byte[] {1});

        assertThat(broker.messagesOf(run)).isGreaterThanOrEqualTo(sent);
      }
    }
  }

  @Test
  void whatAnEarlierRunOfTheSameNameLeftBehindIsNotTaken() throws Exception {
    try (Transport oldA = connect(run, A);
        Transport oldB = connect(run, B)) {
      oldA.send(B, new byte[] {1});
      assertThat(oldB.receive(A, PATIENT).get()).containsExactly(1);
      oldB.send(A, new byte[] {2});
    }
    var b = threads.submit(() -> play(DOUBLING, B, PATIENT));

    assertThat(play(DOUBLING, A, PATIENT).get().valueAt(A)).hasToString("42");
    assertThat(b.get().get().valueAt(B)).hasToString("()");
  }

  @Test
  void fromTheFirstReleaseARepeatIsDroppedAndAGapIsAnError() throws Exception {
    try (JMSContext raw = factory.createContext();
        Transport b = connect(run, B)) {
      postAsFirstRelease(raw, 0, 0, 1, 3);

      assertThat(b.receive(A, PATIENT).get()).containsExactly(0);
      assertThat(b.receive(A, PATIENT).get()).containsExactly(1);
      assertThatThrownBy(() -> b.receive(A, PATIENT)).hasMessage("its message 2 is missing");
    }
  }

  @Test
  void aSerialisedObjectIsABadMessage() throws IOException {
    try (JMSContext raw = factory.createContext()) {
      raw.createProducer()
          .send(raw.createQueue("reduct." + run + ".A.B"), raw.createObjectMessage(21));
    }

    assertThat(play(DOUBLING, B, PATIENT).getLeft().first().kind()).isEqualTo("bad-message");
  }

  @Test
  void theNameOfARunCannotReachOtherQueues() {
    assertThatThrownBy(() -> connect("a.#", A)).isInstanceOf(IllegalArgumentException.class);
  }

  private static ChoreographyCalculus midway(Runnable action) {
    return PIROUETTE.define(
        HostFunction.consuming(
            "print_int",
            LocalCodec.LONG,
            n -> {
              if (n == 10) {
                action.run();
              }
            }));
  }

  private void postAsFirstRelease(JMSContext raw, int... numbers) throws JMSException {
    for (int number : numbers) {
      BytesMessage message = raw.createBytesMessage();
      message.setLongProperty("reductNumber", number);
      message.setStringProperty("reductFrom", "first");
      message.writeByte((byte) number);
      raw.createProducer().send(raw.createQueue("reduct." + run + ".A.B"), message);
    }
  }

  private static String ending(Either<Diagnostics, ChoreographyOutcome> end, Role location) {
    return end.fold(errors -> errors.first().kind(), result -> result.valueAt(location).toString());
  }

  private Either<Diagnostics, ChoreographyOutcome> play(
      String text, Role location, Duration timeout) throws IOException {
    return endpoint(PIROUETTE, text, location).withPeerTimeout(timeout).run(connect(run, location));
  }

  private static Endpoint endpoint(ChoreographyCalculus pirouette, String text, Role location) {
    return pirouette.endpoint(pirouette.parse(text).flatMap(pirouette::project).get(), location);
  }

  private static Transport connect(String run, Role location) throws IOException {
    return JmsTransport.connect(factory, run, location);
  }
}
