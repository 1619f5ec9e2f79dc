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
import jakarta.jms.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
  }

  @Test
  void aPeerThatNeverStartsIsATimeout() throws IOException {
    Diagnostic error = play(DOUBLING, A, BRIEF).getLeft().first();

    assertThat(error.kind()).isEqualTo("peer-timeout");
    assertThat(error.message()).contains("waited for B");
  }

  @Test
  void aKilledPeerIsATimeoutThatSpreads() throws Exception {
    String stalls =
        "let foreign hang : unit -> unit := \"hang\" in A.1 ~> B.n; B.(print_endline \"got it\"); B.(hang ()); B.n ~> A ~> C";
    try (Peer b = new Peer(broker.url(), run, stalls, false)) {
      var c = threads.submit(() -> play(stalls, C, PATIENT));
      var a = threads.submit(() -> play(stalls, A, Duration.ofSeconds(5)));
      assertThat(b.nextLine()).isEqualTo("got it");
      b.kill();

      assertThat(a.get().getLeft().first().message())
          .isEqualTo("A has waited for B for more than 5000 ms");
      assertThat(c.get().getLeft().first().message())
          .isEqualTo("C has lost A, which gave up (peer-timeout)");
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
  void aRestartOfTheBrokerFailsTheRunClearly() throws Exception {
    try (Peer b = new Peer(broker.url(), run, SUM, false)) {
      Diagnostic error =
          endpoint(restartingMidway(), SUM, A)
              .withPeerTimeout(PATIENT)
              .run(connect(run, A))
              .getLeft()
              .first();

      assertThat(error.kind()).isEqualTo("peer-lost");
      assertThat(error.message()).contains("the connection to the broker failed");
      assertThat(b.nextLine()).isEqualTo("peer-lost");
    }
  }

  @Test
  void clientsThatReconnectGiveTheRightResultOrAClearError() throws Exception {
    try (ActiveMQConnectionFactory stubborn =
        new ActiveMQConnectionFactory(broker.url() + "?reconnectAttempts=50&retryInterval=100")) {
      Transport forB = JmsTransport.connect(stubborn, run, B);
      var b =
          threads.submit(
              () -> endpoint(PIROUETTE, SUM, B).withPeerTimeout(Duration.ofSeconds(8)).run(forB));
      var a =
          endpoint(restartingMidway(), SUM, A)
              .withPeerTimeout(Duration.ofSeconds(8))
              .run(JmsTransport.connect(stubborn, run, A));

      assertThat(ending(a, A)).isIn("210", "peer-lost", "peer-timeout");
      assertThat(ending(b.get(), B)).isIn("210", "peer-lost", "peer-timeout");
    }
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
  void aRepeatedMessageIsDroppedAndAMissingOneIsAnError() throws Exception {
    try (JMSContext raw = factory.createContext();
        Transport b = connect(run, B)) {
      Conversation fromA = new Conversation("A");
      List<Message> numbered = new ArrayList<>();
      for (byte i = 0; i < 4; i++) {
        BytesMessage message = raw.createBytesMessage();
        fromA.fill(message, new byte[] {i});
        numbered.add(message);
      }
      for (int i : new int[] {0, 0, 1, 3}) {
        raw.createProducer().send(raw.createQueue("reduct." + run + ".A.B"), numbered.get(i));
      }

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

  private static ChoreographyCalculus restartingMidway() {
    return PIROUETTE.define(
        HostFunction.consuming(
            "print_int",
            LocalCodec.LONG,
            n -> {
              if (n == 10) {
                restartBroker();
              }
            }));
  }

  private static void restartBroker() {
    try {
      broker.stop();
      broker.start();
    } catch (Exception e) {
      throw new IllegalStateException(e);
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
