package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.cli.Main;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code run --at} against a real broker. The timeout only keeps a fault from hanging the build.
 */
@Timeout(120)
class TwoTerminalsTest {
  private static final String BOOKSELLER = " examples/choreography/bookseller.pir";
  private static final String MANUALS_BROKER = "tcp://localhost:61616";

  @TempDir static Path folder;
  private static EmbeddedActiveMQ broker;
  private static String plain;
  private static String secure;
  private static Path keys;

  /** Lets in guests, and users with the right password. */
  private static final class Doorman implements ActiveMQSecurityManager {
    @Override
    public boolean validateUser(String user, String password) {
      return user == null || "open-sesame".equals(password);
    }

    @Override
    public boolean validateUserAndRole(
        String user, String password, Set<Role> roles, CheckType right) {
      return !"onlooker".equals(user);
    }
  }

  @BeforeAll
  static void startBroker() throws Exception {
    keys = folder.resolve("keys.p12");
    String options = "-genkeypair -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1 -storepass";
    assertThat(tool("keytool", options + " changeit -keystore", keys.toString()).start().waitFor())
        .isZero();
    try (ServerSocket one = freePort();
        ServerSocket other = freePort()) {
      plain = "tcp://127.0.0.1:" + one.getLocalPort();
      secure = "tcp://127.0.0.1:" + other.getLocalPort() + "?sslEnabled=true";
    }
    ConfigurationImpl configuration = new ConfigurationImpl();
    configuration.setBrokerInstance(folder.toFile());
    configuration
        .setPersistenceEnabled(false)
        .setJMXManagementEnabled(false)
        .setMaxDiskUsage(-1)
        .addAcceptorConfiguration("plain", plain)
        .addAcceptorConfiguration(
            "secure", secure + "&keyStorePassword=changeit&keyStorePath=" + keys);
    broker = new EmbeddedActiveMQ().setConfiguration(configuration);
    broker.setSecurityManager(new Doorman()).start();
  }

  @AfterAll
  static void stopBroker() throws Exception {
    broker.stop();
  }

  @Test
  void theBooksellerPrintsWhatTheManualShows() throws IOException {
    List<String> terminals =
        new Page(Path.of("../docs/protocol.md"))
            .blocks().stream()
                .map(Page.Block::text)
                .filter(it -> it.contains(MANUALS_BROKER))
                .toList();
    assertThat(terminals).hasSize(2);
    List<String> seller = terminals.get(0).replace(MANUALS_BROKER, plain).lines().toList();
    List<String> buyer = terminals.get(1).replace(MANUALS_BROKER, plain).lines().toList();
    var selling = inAnotherTerminal(seller.getFirst().substring("$ ".length()));
    var buying = inAnotherTerminal(buyer.getFirst().substring("$ ".length()));

    assertThat(selling.join()).isEqualTo(seller.subList(1, seller.size()));
    assertThat(buying.join()).isEqualTo(buyer.subList(1, buyer.size()));
    assertThat(ManualTest.printedBy("reduct run --projected" + BOOKSELLER))
        .isEqualTo(Stream.concat(buying.join().stream(), selling.join().stream()).toList());
    assertThat(messagesIn("reduct.sale.Buyer.Seller") + messagesIn("reduct.sale.Seller.Buyer"))
        .isZero();
  }

  @Test
  void oneLocationComesByTlsWithAPasswordAndOneByJndi() throws IOException {
    Path jndi =
        file(
            "java.naming.factory.initial"
                + " = org.apache.activemq.artemis.jndi.ActiveMQInitialContextFactory",
            "connectionFactory.Shop = " + plain,
            "reduct.factory = Shop");
    String run = "reduct run --name tls --queues Q{hash}" + BOOKSELLER;
    var selling = inAnotherTerminal(run + " --at Seller --broker '%s'".formatted(jndi));
    String buying =
        " --at Buyer --broker '%s&trustStorePassword=changeit&trustStorePath=%s' --credentials '%s'"
            .formatted(secure, keys, file("user = ann", "password = open-sesame"));

    assertThat(ManualTest.printedBy(run + buying)).containsExactly("Buyer = 20");
    assertThat(selling.join()).containsExactly("Seller> sold TAPL");
  }

  @Test
  void anUnknownCertificateIsRefused() {
    assertThat(buy(secure, "")).contains("no-broker");
  }

  @Test
  void noRefusalRepeatsTheCredentials() throws IOException {
    String stranger = "--credentials '%s'".formatted(file("user = mallory", "password = hunter2"));
    String known = "--credentials '%s'".formatted(file("user=onlooker", "password=open-sesame"));

    assertThat(buy(plain, stranger)).contains("no-broker").doesNotContain("mallory", "hunter2");
    assertThat(buy(plain, known)).contains("permission").doesNotContain("onlooker", "open-sesame");
  }

  @Test
  void aProcessThatIsToldToStopTakesItsMessagesBack() throws Exception {
    String words = " run --at Buyer --name stop --broker " + plain + " ../" + BOOKSELLER.strip();
    ProcessBuilder builder =
        tool("java", "-XX:TieredStopAtLevel=1 " + Main.class.getName() + words);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process buyer = builder.start();
    try {
      while (buyer.isAlive() && messagesIn("reduct.stop.Buyer.Seller") == 0) {
        Thread.sleep(20);
      }
      assertThat(buyer.isAlive()).isTrue();
      buyer.destroy();
      buyer.waitFor();

      assertThat(messagesIn("reduct.stop.Buyer.Seller")).isZero();
    } finally {
      buyer.destroyForcibly();
    }
  }

  private static String buy(String url, String options) {
    String command = "reduct run --at Buyer --name refused --broker " + url + " " + options;
    return String.join("\n", ManualTest.printedBy(command + BOOKSELLER));
  }

  private static CompletableFuture<List<String>> inAnotherTerminal(String command) {
    return CompletableFuture.supplyAsync(
        () -> ManualTest.printedBy(command), work -> Thread.ofPlatform().daemon().start(work));
  }

  private static long messagesIn(String name) {
    Queue queue = broker.getActiveMQServer().locateQueue(name);
    return queue == null ? 0 : queue.getMessageCount();
  }

  private static Path file(String... lines) throws IOException {
    return Files.write(Files.createTempFile(folder, "", ".properties"), List.of(lines));
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  private static ProcessBuilder tool(String name, String words, String... more) {
    List<String> command = new ArrayList<>(List.of(words.split(" ")));
    command.addFirst(Path.of(System.getProperty("java.home"), "bin", name).toString());
    command.addAll(List.of(more));
    return new ProcessBuilder(command);
  }
}
