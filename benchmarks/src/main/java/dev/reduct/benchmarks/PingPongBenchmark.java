package dev.reduct.benchmarks;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;

/**
 * One round between two threads over the in-memory transport: A says that it goes on and sends a
 * number, and B sends back one less. Once as two projections, and once written by hand.
 */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PingPongBenchmark.ROUNDS)
public class PingPongBenchmark extends Timed {
  static final int ROUNDS = 5_000;

  private static final Role A = Role.of("A");
  private static final Role B = Role.of("B");
  private static final Duration PATIENCE = Duration.ofDays(1);
  private static final byte STOP = 0;
  private static final byte GO = 1;
  private static final String RALLY =
      """
      let rally A.n := if A.(n = 0) then A[STOP] ~> B; A.n
                       else A[GO] ~> B; A.n ~> B.k; rally (B.(k - 1) ~> A)
      in rally A."""
          + ROUNDS;

  @Param({"platform", "virtual"})
  public String threads = "platform";

  private final ChoreographyCalculus pirouette = Reduct.choreographies();
  private final Network network = pirouette.parse(RALLY).flatMap(pirouette::project).get();
  private final Endpoint a = pirouette.endpoint(network, A);
  private final Endpoint b = pirouette.endpoint(network, B);

  @Benchmark
  public Object projected() throws Exception {
    return together(atA -> a.run(atA).get(), atB -> b.run(atB).get());
  }

  @Benchmark
  public Object byHand() throws Exception {
    return together(PingPongBenchmark::ping, PingPongBenchmark::pong);
  }

  private static long ping(Transport transport) throws IOException, InterruptedException {
    long n = ROUNDS;
    while (n != 0) {
      transport.send(B, new byte[] {GO});
      transport.send(B, bytesOf(n));
      n = ByteBuffer.wrap(transport.receive(B, PATIENCE).get()).getLong();
    }
    transport.send(B, new byte[] {STOP});
    return n;
  }

  private static long pong(Transport transport) throws IOException, InterruptedException {
    long k = 0;
    while (transport.receive(A, PATIENCE).get()[0] == GO) {
      k = ByteBuffer.wrap(transport.receive(A, PATIENCE).get()).getLong();
      transport.send(A, bytesOf(k - 1));
    }
    return k;
  }

  private static byte[] bytesOf(long n) {
    return ByteBuffer.allocate(Long.BYTES).putLong(n).array();
  }

  private interface Player {
    Object play(Transport transport) throws IOException, InterruptedException;
  }

  private Object together(Player atA, Player atB) throws Exception {
    Map<Role, Transport> ends = Transport.inMemory(List.of(A, B));
    Thread.Builder builder = threads.equals("virtual") ? Thread.ofVirtual() : Thread.ofPlatform();
    FutureTask<Object> first =
        new FutureTask<>(() -> atA.play(Objects.requireNonNull(ends.get(A))));
    FutureTask<Object> second =
        new FutureTask<>(() -> atB.play(Objects.requireNonNull(ends.get(B))));
    builder.start(first);
    builder.start(second);
    return List.of(first.get(), second.get());
  }
}
