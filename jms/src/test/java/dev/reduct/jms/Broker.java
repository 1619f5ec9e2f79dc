package dev.reduct.jms;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;

/**
 * An Artemis broker on a free loopback port, with its journal in a folder. It looks for idle queues
 * five times a second, and not twice a minute.
 */
final class Broker {
  /** A run with the settings of {@code artemis create}. The others have the embedded defaults. */
  static final String STANDALONE = "standalone";

  private final Path folder;
  private final int port;
  private volatile EmbeddedActiveMQ server;

  Broker(Path folder) throws Exception {
    this.folder = folder;
    try (ServerSocket probe =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      this.port = probe.getLocalPort();
    }
    start();
  }

  String url() {
    return "tcp://127.0.0.1:" + port;
  }

  int port() {
    return port;
  }

  /** Counts the messages in the queues of a run. */
  long messagesOf(String run) {
    return queuesOf(run).stream().mapToLong(Queue::getMessageCount).sum();
  }

  List<Queue> queuesOf(String run) {
    return server
        .getActiveMQServer()
        .getPostOffice()
        .getAllBindings()
        .filter(binding -> binding.getUniqueName().toString().contains("." + run + "."))
        .map(binding -> (Queue) binding.getBindable())
        .toList();
  }

  void restart() {
    try {
      stop();
      start();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private void start() throws Exception {
    ConfigurationImpl configuration = new ConfigurationImpl();
    configuration.setBrokerInstance(folder.toFile());
    configuration
        .setSecurityEnabled(false)
        .setJMXManagementEnabled(false)
        .setJournalType(JournalType.NIO)
        .setJournalDatasync(false)
        .setJournalFileSize(1 << 20)
        .setMaxDiskUsage(-1)
        .setAddressQueueScanPeriod(200)
        .addAddressSetting(
            "reduct." + STANDALONE + ".#",
            new AddressSettings().setAutoDeleteQueues(false).setAutoDeleteAddresses(false))
        .addAcceptorConfiguration("loopback", url());
    server = new EmbeddedActiveMQ().setConfiguration(configuration).start();
  }

  void stop() throws Exception {
    server.stop();
  }
}
