package dev.reduct.jms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Three locations run against a real broker, and a fault strikes one of them at a random byte. Then
 * they run again under the same name. {@code -Dreduct.faults=200} makes so many runs, and prints a
 * line on each; {@code -Dreduct.firstFault} skips to a seed.
 */
@EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
@Timeout(120)
class FaultsTest {
  private static final String RING =
      """
      let ring A.n := if A.(n = 0) then A[STOP] ~> B, C; (A.0, B.0, C.0)
                      else A[GO] ~> B, C; A.n ~> B.x; B.(x * x) ~> C.y; C.(y + 1) ~> A.z;
                           let R := ring A.(n - 1) in
                           let A.a := fst R in let B.b := fst (snd R) in let C.c := snd (snd R) in
                           (A.(a + z), B.(b + x), C.(c + y))
      in ring A.4""";

  /** About as many as pass between the broker and the location that says least. */
  private static final int BYTES_OF_A_RUN = 18_000;

  /** For a slow machine. It is well below the 30 s after which the client gives up a call. */
  private static final Duration SLACK = Duration.ofSeconds(15);

  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Network NETWORK = PIROUETTE.parse(RING).flatMap(PIROUETTE::project).get();
  private static final List<Role> ROLES = List.copyOf(NETWORK.locations());

  private enum Fault {
    DROP(true),
    CUT(false),
    LOSE_AND_DROP(true),
    RESTART(true),
    SILENCE(false),
    DELAY(true),
    DROP_UNSEEN_BY_BROKER(true);

    final boolean passes;

    Fault(boolean passes) {
      this.passes = passes;
    }
  }

  /** A location's value or the kind of its error, and the messages that it sent and received. */
  private record Ending(String result, List<Communication> messages, long millis) {}

  private static Broker broker;
  private static ExecutorService threads;

  @BeforeAll
  static void startBroker(@TempDir Path folder) throws Exception {
    broker = new Broker(folder);
    threads = Executors.newCachedThreadPool();
  }

  @AfterAll
  static void stopBroker() throws Exception {
    threads.shutdownNow();
    broker.stop();
  }

  static IntStream seeds() {
    return IntStream.range(
        Integer.getInteger("reduct.firstFault", 0), Integer.getInteger("reduct.faults", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachLocationEndsRightOrWithANamedErrorAndTheNameIsFreeAgain(int seed) throws Exception {
    Random random = new Random(seed * 7919L);
    Fault fault = Fault.values()[seed % Fault.values().length];
    int victim = random.nextInt(ROLES.size());
    String client = random.nextBoolean() ? "" : "?reconnectAttempts=-1&retryInterval=100";
    String run = "seed-" + seed;
    List<Future<?>> strikes = new ArrayList<>();
    List<Ending> endings;
    try (Proxy proxy = new Proxy(broker.port())) {
      List<String> urls = new ArrayList<>(ROLES.stream().map(l -> broker.url() + client).toList());
      urls.set(victim, proxy.url() + client);
      Runnable strike = () -> strike(fault, proxy, random, strikes);
      endings =
          play(run, urls, fault.passes, () -> proxy.after(random.nextInt(BYTES_OF_A_RUN), strike));
      synchronized (strikes) {
        for (Future<?> pending : strikes) {
          pending.get();
        }
      }
    }
    long left = broker.messagesOf(run);
    if (System.getProperty("reduct.faults") != null) {
      System.out.printf(
          "seed %d %s at %s struck %d left %d: %s%n",
          seed,
          fault,
          ROLES.get(victim),
          strikes.size(),
          left,
          endings.stream().map(it -> it.result() + " " + it.millis() + " ms").toList());
    }

    check(endings, fault.passes);
    assertThat(endings)
        .allMatch(it -> it.millis() < timeoutOf(fault.passes).plus(SLACK).toMillis());
    check(play(run, ROLES.stream().map(l -> broker.url()).toList(), true, () -> {}), true);
    assertThat(broker.messagesOf(run)).as("messages left").isZero();
  }

  private static void strike(Fault fault, Proxy proxy, Random random, List<Future<?>> strikes) {
    long pause = Duration.ofMillis(20 + random.nextInt(300)).toNanos();
    Runnable sequel = () -> {};
    switch (fault) {
      case DROP -> proxy.drop();
      case CUT -> proxy.close();
      case SILENCE -> proxy.fallSilent();
      case DELAY -> proxy.delay(1 + random.nextInt(20));
      case DROP_UNSEEN_BY_BROKER -> {
        proxy.dropClients();
        sequel = () -> later(3 * pause, proxy::drop);
      }
      case LOSE_AND_DROP -> {
        proxy.swallow();
        sequel = () -> later(pause, proxy::drop);
      }
      case RESTART -> sequel = broker::restart;
    }
    synchronized (strikes) {
      strikes.add(threads.submit(sequel));
    }
  }

  private static void later(long nanos, Runnable action) {
    LockSupport.parkNanos(nanos);
    action.run();
  }

  private static void check(List<Ending> endings, boolean mustPass) {
    for (int i = 0; i < ROLES.size(); i++) {
      Role l = ROLES.get(i);
      Ending ending = endings.get(i);
      List<Communication> expected = new ArrayList<>();
      ChoreographyOutcome reference = observing(l, expected).run(NETWORK, Limits.DEFAULT).get();
      if (mustPass || !ending.result().matches("peer-lost|peer-timeout")) {
        assertThat(ending.result()).isEqualTo(reference.valueAt(l).toString());
        assertThat(ending.messages()).isEqualTo(expected);
      } else {
        assertThat(ending.messages()).isEqualTo(expected.subList(0, ending.messages().size()));
      }
    }
  }

  /** A run that must pass is given time, so that a slow machine does not fail it. */
  private static Duration timeoutOf(boolean mustPass) {
    return Duration.ofSeconds(mustPass ? 30 : 2);
  }

  private static List<Ending> play(String run, List<String> urls, boolean mustPass, Runnable arm)
      throws Exception {
    JmsOptions options = JmsOptions.DEFAULT.withSilence(Duration.ofSeconds(mustPass ? 15 : 1));
    Duration timeout = timeoutOf(mustPass);
    List<ActiveMQConnectionFactory> factories =
        urls.stream().map(ActiveMQConnectionFactory::new).toList();
    List<Transport> transports = new ArrayList<>();
    for (int i = 0; i < ROLES.size(); i++) {
      transports.add(JmsTransport.connect(factories.get(i), run, ROLES.get(i), options));
    }
    arm.run();
    List<Ending> endings = new ArrayList<>();
    for (Future<Ending> ending :
        IntStream.range(0, ROLES.size())
            .mapToObj(i -> threads.submit(() -> play(ROLES.get(i), transports.get(i), timeout)))
            .toList()) {
      endings.add(ending.get());
    }
    factories.forEach(factory -> threads.execute(factory::close));
    return endings;
  }

  private static Ending play(Role l, Transport transport, Duration timeout) throws IOException {
    long start = System.nanoTime();
    List<Communication> messages = new ArrayList<>();
    try (transport) {
      String result =
          observing(l, messages)
              .endpoint(NETWORK, l)
              .withPeerTimeout(timeout)
              .run(transport)
              .fold(errors -> errors.first().kind(), outcome -> outcome.valueAt(l).toString());
      return new Ending(result, messages, Duration.ofNanos(System.nanoTime() - start).toMillis());
    }
  }

  private static ChoreographyCalculus observing(Role l, List<Communication> messages) {
    return PIROUETTE.withObserver(
        (where, message) -> {
          if (where.equals(l)) {
            messages.add(message);
          }
        });
  }
}
