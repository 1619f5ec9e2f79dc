package dev.reduct.jms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/** The location B in a JVM of its own. It prints {@code ready}, what B prints, and how it ends. */
final class Peer implements AutoCloseable {
  static final Role B = Role.of("B");

  private final Process process;
  private final BufferedReader output;

  /** Starts the JVM, and waits until it has reached the broker. */
  Peer(String url, String run, String choreography, boolean lies) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            Peer.class.getName(),
            url,
            run,
            choreography,
            String.valueOf(lies));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    this.process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    this.output = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    if (!"ready".equals(nextLine())) {
      close();
      throw new IOException("the peer did not start");
    }
  }

  String nextLine() throws IOException {
    return output.readLine();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  public static void main(String[] arguments) throws IOException {
    ChoreographyCalculus pirouette =
        Reduct.choreographies()
            .define(HostFunction.consuming("print_endline", LocalCodec.STRING, System.out::println))
            .define(
                HostFunction.consuming(
                    "hang",
                    LocalCodec.UNIT,
                    unit -> LockSupport.parkNanos(TimeUnit.MINUTES.toNanos(1))));
    Endpoint endpoint =
        pirouette.endpoint(pirouette.parse(arguments[2]).flatMap(pirouette::project).get(), B);
    try (ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(arguments[0])) {
      Transport transport = JmsTransport.connect(factory, arguments[1], B);
      System.out.println("ready");
      Either<Diagnostics, ChoreographyOutcome> end =
          endpoint
              .withPeerTimeout(Duration.ofSeconds(30))
              .run(Boolean.parseBoolean(arguments[3]) ? new Liar(transport) : transport);
      System.out.println(
          end.<Object>fold(errors -> errors.first().kind(), result -> result.valueAt(B)));
    }
  }

  /** Sends {@code true} in place of every value. */
  private record Liar(Transport honest) implements Transport {
    @Override
    public void send(Role receiver, byte[] frame) throws IOException, InterruptedException {
      honest.send(receiver, frame[0] == 'V' ? new byte[] {'V', 't'} : frame);
    }

    @Override
    public Option<byte[]> receive(Role sender, Duration timeout)
        throws IOException, InterruptedException {
      return honest.receive(sender, timeout);
    }

    @Override
    public void close() {
      honest.close();
    }
  }
}
