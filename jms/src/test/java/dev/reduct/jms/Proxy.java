package dev.reduct.jms;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** A relay on loopback between a client and the broker, which can drop, delay and cut. */
final class Proxy implements AutoCloseable {
  private static final class Pair {
    final Socket client;
    final Socket broker;
    volatile boolean swallows;

    Pair(Socket client, Socket broker) {
      this.client = client;
      this.broker = broker;
    }
  }

  private final ServerSocket entrance = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final List<Pair> pairs = new CopyOnWriteArrayList<>();
  private final AtomicLong bytesToGo = new AtomicLong(Long.MAX_VALUE);
  private final int brokerPort;
  private volatile Runnable trap = () -> {};
  private volatile boolean isSilent;
  private volatile long millisOfDelay;

  Proxy(int brokerPort) throws IOException {
    this.brokerPort = brokerPort;
    Thread.ofPlatform().daemon().start(this::accept);
  }

  String url() {
    return "tcp://127.0.0.1:" + entrance.getLocalPort();
  }

  /** Runs the action once, just before so many more bytes would have passed. */
  void after(long bytes, Runnable action) {
    trap = action;
    bytesToGo.set(bytes);
  }

  void delay(long millis) {
    millisOfDelay = millis;
  }

  /** Loses all bytes of today's connections, and tells nobody. */
  void swallow() {
    pairs.forEach(pair -> pair.swallows = true);
  }

  /** Loses all bytes of later connections too. */
  void fallSilent() {
    isSilent = true;
  }

  /** Ends the connections for the client, while the broker believes in them. */
  void dropClients() {
    swallow();
    pairs.forEach(pair -> Line.closeQuietly(pair.client));
  }

  void drop() {
    dropClients();
    pairs.forEach(pair -> Line.closeQuietly(pair.broker));
  }

  /** Drops the connections, and refuses new ones. */
  @Override
  public void close() {
    Line.closeQuietly(entrance);
    drop();
  }

  private void accept() {
    while (!entrance.isClosed()) {
      try {
        relay(entrance.accept());
      } catch (IOException closed) {
        // The loop ends.
      }
    }
  }

  private void relay(Socket client) throws IOException {
    try {
      Pair pair = new Pair(client, new Socket(InetAddress.getLoopbackAddress(), brokerPort));
      pairs.add(pair);
      Thread.ofPlatform().daemon().start(() -> pump(pair, pair.client, pair.broker));
      Thread.ofPlatform().daemon().start(() -> pump(pair, pair.broker, pair.client));
    } catch (IOException brokerIsDown) {
      client.close();
    }
  }

  private void pump(Pair pair, Socket from, Socket to) {
    byte[] buffer = new byte[1 << 16];
    try {
      to.setTcpNoDelay(true);
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        long before = bytesToGo.getAndAdd(-count);
        if (before >= 0 && before < count) {
          trap.run();
        }
        Thread.sleep(millisOfDelay);
        if (!pair.swallows && !isSilent) {
          to.getOutputStream().write(buffer, 0, count);
        }
      }
    } catch (IOException | InterruptedException dropped) {
      // As at the end of the stream.
    }
    if (!pair.swallows && !isSilent) {
      Line.closeQuietly(to);
    }
  }
}
