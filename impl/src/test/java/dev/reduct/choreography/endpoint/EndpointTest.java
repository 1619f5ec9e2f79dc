package dev.reduct.choreography.endpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The class's timeout only keeps a fault from hanging the build. */
@Timeout(60)
class EndpointTest {
  private static final Role A = Role.of("A");
  private static final Role B = Role.of("B");
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final String FLOOD =
      "let F X := A.\"" + "x".repeat(10_000) + "\" ~> B._; F X in F ()";

  private final Map<Role, Transport> memory = Transport.inMemory(List.of(A, B));

  @Test
  void everyKindOfValueCrossesASocket() throws Exception {
    String value =
        "(-340282366920938463463374607431768211456, (\"ñ😀\", ([left (), right true], [])))";
    Network network = network("A." + value + " ~> B");
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 1, loopback);
        Socket atA = new Socket(loopback, server.getLocalPort());
        Socket atB = server.accept()) {
      Transport toB =
          Transport.overStreams(Map.of(B, atA.getInputStream()), Map.of(B, atA.getOutputStream()));
      Transport toA =
          Transport.overStreams(Map.of(A, atB.getInputStream()), Map.of(A, atB.getOutputStream()));
      var a = inBackground(() -> PIROUETTE.endpoint(network, A).run(toB));

      assertThat(PIROUETTE.endpoint(network, B).run(toA).get().valueAt(B)).hasToString(value);
      assertThat(a.get().get().valueAt(A)).hasToString("()");
    }
  }

  @Test
  void aStreamThatEndsOrHoldsNoFramesIsReported() {
    assertThat(kindAfterReading(new byte[] {0, 0, 0, 9, 'H'})).isEqualTo("peer-lost");
    assertThat(kindAfterReading(new byte[] {-1, 0, 0, 0})).isEqualTo("bad-message");
    assertThat(kindAfterReading(new byte[] {0, 0, 0, 0})).isEqualTo("bad-message");
    assertThat(kindAfterReading(new byte[] {0, 0, 0, 5, 'H', 0, 0, 0, 2}))
        .isEqualTo("choreography-mismatch");
  }

  @Test
  void boundNamesDoNotEnterTheFingerprint() throws Exception {
    var a =
        inBackground(() -> PIROUETTE.endpoint(network("A.1 ~> B.x; B.x"), A).run(memory.get(A)));

    assertThat(
            PIROUETTE.endpoint(network("A.1 ~> B.y; B.y"), B).run(memory.get(B)).get().valueAt(B))
        .hasToString("1");
    assertThat(a.get().get().valueAt(A)).hasToString("()");
  }

  @Test
  void aDamagedFrameIsAMisfitOrAValueOfTheType() {
    Local value =
        ((Choreography.Done) PIROUETTE.parse("A.(7, \"ab\", [left true, right ()])").get())
            .expression();
    LocalType type = PIROUETTE.check(value).get();
    byte[] frame = FrameWriter.of(new Communication.Value(A, B, value), 1000);
    SplittableRandom random = new SplittableRandom(0);
    int misfits = 0;
    for (int i = 0; i < 2000; i++) {
      byte[] damaged =
          Arrays.copyOf(
              frame, random.nextBoolean() ? frame.length : 1 + random.nextInt(frame.length + 2));
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      try {
        assertThat(PIROUETTE.check(new FrameReader(damaged).value(type)).get()).isEqualTo(type);
      } catch (Wire.Misfit e) {
        misfits++;
      }
    }

    assertThat(new FrameReader(frame).value(type)).isEqualTo(value);
    assertThat(misfits).isBetween(1000, 1999);
  }

  @Test
  void aLabelThatIsNotAllowedIsABadMessage() throws Exception {
    Network network = network("A[GO] ~> B; ()");
    memory.get(A).send(B, FrameWriter.hello(A, B, new Survey(network).fingerprint()));
    memory.get(A).send(B, FrameWriter.of(new Communication.Selection(A, B, "STOP"), 100));

    assertThat(PIROUETTE.endpoint(network, B).run(memory.get(B)).getLeft().first().message())
        .isEqualTo("B expected the label GO from A, but got something else");
  }

  @Test
  void aMessageBeyondTheLimitIsRefused() throws Exception {
    var a = inBackground(() -> PIROUETTE.endpoint(network(FLOOD), A).run(memory.get(A)));

    assertThat(
            kind(PIROUETTE.endpoint(network(FLOOD), B).withMaxMessageSize(1000).run(memory.get(B))))
        .isEqualTo("bad-message");
    assertThat(kind(a.get())).isEqualTo("peer-lost");
  }

  @Test
  void aSendToAPeerThatTakesNothingTimesOut() throws Exception {
    Network network = network(FLOOD);
    memory.get(B).send(A, FrameWriter.hello(B, A, new Survey(network).fingerprint()));

    assertThat(
            kind(
                PIROUETTE
                    .endpoint(network, A)
                    .withPeerTimeout(Duration.ofMillis(100))
                    .run(memory.get(A))))
        .isEqualTo("peer-timeout");
  }

  @Test
  void theTimeLimitOfTheRunEndsAWait() {
    Limits hurried = Limits.DEFAULT.withTimeout(Duration.ofMillis(50));

    assertThat(
            kind(PIROUETTE.endpoint(network("A.1 ~> B"), B).withLimits(hurried).run(memory.get(B))))
        .isEqualTo("timeout");
  }

  @Test
  void anInterruptEndsAWaitAndStaysSet() {
    Endpoint b = PIROUETTE.endpoint(network("A.1 ~> B"), B);
    Thread.currentThread().interrupt();
    String kind = kind(b.run(memory.get(B)));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(kind).isEqualTo("interrupted");
  }

  @Test
  void anEndpointNeedsOnlyItsOwnHostFunctions() throws Exception {
    Network network =
        network(
            "let foreign sum : list int -> int := \"sum\" in A.[1, 2, 3] ~> B.xs; B.(sum xs) ~> A");
    HostFunction sum =
        HostFunction.of(
            "sum",
            LocalCodec.list(LocalCodec.LONG),
            LocalCodec.LONG,
            xs -> xs.stream().mapToLong(x -> x).sum());
    var b = inBackground(() -> PIROUETTE.define(B, sum).endpoint(network, B).run(memory.get(B)));

    assertThat(PIROUETTE.endpoint(network, A).run(memory.get(A)).get().valueAt(A)).hasToString("6");
    assertThat(b.get().get().valueAt(B)).hasToString("()");
    assertThat(kind(PIROUETTE.define(A, sum).run(network, Limits.DEFAULT)))
        .isEqualTo("unknown-host");
  }

  @Test
  void anExceptionOfAHostFunctionReachesTheCallerUnchanged() {
    RuntimeException fault = new IllegalStateException();
    ChoreographyCalculus faulty =
        PIROUETTE.define(
            HostFunction.consuming(
                "print_int",
                LocalCodec.LONG,
                n -> {
                  throw fault;
                }));

    assertThatThrownBy(() -> faulty.run(network("B.(print_int 1) ~> A"), Limits.DEFAULT))
        .isSameAs(fault);
  }

  @Test
  void theFailureThatIsReportedIsTheCause() {
    assertThat(kind(PIROUETTE.run(network("C.(1 / 0) ~> B ~> A"), Limits.DEFAULT)))
        .isEqualTo("division-by-zero");
  }

  private static String kindAfterReading(byte[] bytes) {
    Transport transport =
        Transport.overStreams(
            Map.of(A, new ByteArrayInputStream(bytes)), Map.of(A, OutputStream.nullOutputStream()));
    return kind(PIROUETTE.endpoint(network("A.1 ~> B"), B).run(transport));
  }

  private static <T> Future<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Thread::startVirtualThread);
  }

  private static String kind(Either<Diagnostics, ?> result) {
    return result.getLeft().first().kind();
  }

  private static Network network(String text) {
    return PIROUETTE.parse(text).flatMap(PIROUETTE::project).get();
  }
}
