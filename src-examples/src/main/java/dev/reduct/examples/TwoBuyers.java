package dev.reduct.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;

/** Starts a broker on a loopback port, and a process for each {@link TwoBuyersLocation}. */
public final class TwoBuyers {
  private TwoBuyers() {}

  public static void main(String[] arguments) throws Exception {
    String url = "tcp://127.0.0.1:" + freePort();
    Configuration inMemory =
        new ConfigurationImpl()
            .setPersistenceEnabled(false)
            .setSecurityEnabled(false)
            .addAcceptorConfiguration("loopback", url);
    EmbeddedActiveMQ broker = new EmbeddedActiveMQ().setConfiguration(inMemory).start();
    String run = UUID.randomUUID().toString();
    List<Process> processes = new ArrayList<>();
    try {
      for (String location : List.of("Alice", "Bob", "Seller")) {
        processes.add(start(url, run, location));
      }
      for (Process process : processes) {
        System.out.print(new String(process.getInputStream().readAllBytes(), UTF_8));
        if (process.waitFor() != 0) {
          throw new IllegalStateException("a location has failed");
        }
      }
    } finally {
      processes.forEach(Process::destroy);
      broker.stop();
    }
  }

  private static Process start(String url, String run, String location) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-XX:TieredStopAtLevel=1", TwoBuyersLocation.class.getName(), url, run, location);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }
}
