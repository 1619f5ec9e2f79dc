package dev.reduct.choreography.internal;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import io.vavr.control.Option;
import java.io.EOFException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A transport between the threads of one JVM. */
public final class MemoryTransport implements Transport {
  private final Role self;
  private final Map<Role, MemoryTransport> all;

  /** By sender. One is made when it is first needed, since most pairs may never speak. */
  private final Map<Role, Inbox> inboxes = new ConcurrentHashMap<>();

  private volatile @Nullable IOException closed;

  private MemoryTransport(Role self, Map<Role, MemoryTransport> all) {
    this.self = self;
    this.all = all;
  }

  public static Map<Role, Transport> connect(Collection<Role> locations) {
    Map<Role, MemoryTransport> all = new HashMap<>();
    locations.forEach(location -> all.put(location, new MemoryTransport(location, all)));
    return Collections.unmodifiableMap(new TreeMap<>(all));
  }

  @Override
  public void send(Role receiver, byte[] frame) throws IOException, InterruptedException {
    peer(receiver).inboxFor(this).put(frame);
  }

  @Override
  public Option<byte[]> receive(Role sender, Duration timeout)
      throws IOException, InterruptedException {
    return inboxFor(peer(sender)).take(timeout);
  }

  @Override
  public void close() {
    IOException reason = new EOFException(self + " has closed its transport");
    closed = reason;
    inboxes.values().forEach(inbox -> inbox.end(reason));
    for (MemoryTransport other : all.values()) {
      Option.of(other.inboxes.get(self)).forEach(inbox -> inbox.end(reason));
    }
  }

  private MemoryTransport peer(Role location) throws IOException {
    MemoryTransport peer = all.get(location);
    if (peer == null) {
      throw new IOException("the transport does not reach " + location);
    }
    return peer;
  }

  private Inbox inboxFor(MemoryTransport sender) {
    Inbox inbox = inboxes.computeIfAbsent(sender.self, unused -> new Inbox());
    // Whoever closes either finds this inbox, or has set its flag by now.
    IOException reason = closed != null ? closed : sender.closed;
    if (reason != null) {
      inbox.end(reason);
    }
    return inbox;
  }
}
