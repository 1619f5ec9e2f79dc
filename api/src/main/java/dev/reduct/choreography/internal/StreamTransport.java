package dev.reduct.choreography.internal;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import io.vavr.control.Option;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A transport over streams. Each frame follows its length, in four bytes. */
public final class StreamTransport implements Transport {
  private static final int MOST_BYTES = 64 << 20;

  private final Map<Role, Inbox> inboxes = new HashMap<>();
  private final Map<Role, OutputStream> outputs;
  private final List<Closeable> streams = new ArrayList<>();

  public StreamTransport(
      Map<Role, ? extends InputStream> from, Map<Role, ? extends OutputStream> to) {
    this.outputs = Map.copyOf(to);
    streams.addAll(to.values());
    streams.addAll(from.values());
    // A stream cannot be read with a timeout, so each has a thread of its own.
    from.forEach(
        (peer, input) -> {
          Inbox inbox = new Inbox();
          inboxes.put(peer, inbox);
          Thread.ofPlatform().daemon().name("reduct-from-" + peer).start(() -> read(input, inbox));
        });
  }

  @Override
  public void send(Role receiver, byte[] frame) throws IOException {
    OutputStream output = endFor(receiver, outputs);
    output.write(
        ByteBuffer.allocate(Integer.BYTES + frame.length).putInt(frame.length).put(frame).array());
    output.flush();
  }

  @Override
  public Option<byte[]> receive(Role sender, Duration timeout)
      throws IOException, InterruptedException {
    return endFor(sender, inboxes).take(timeout);
  }

  @Override
  public void close() {
    inboxes.values().forEach(inbox -> inbox.end(new EOFException("the transport is closed")));
    for (Closeable stream : streams) {
      try {
        stream.close();
      } catch (IOException alreadyBroken) {
        // Every frame has been flushed, and the other streams must still be closed.
      }
    }
  }

  private static <T> T endFor(Role peer, Map<Role, T> ends) throws IOException {
    T end = ends.get(peer);
    if (end == null) {
      throw new IOException("the transport has no stream for " + peer);
    }
    return end;
  }

  private static void read(InputStream input, Inbox inbox) {
    DataInputStream data = new DataInputStream(new BufferedInputStream(input));
    try {
      while (true) {
        int length = data.readInt();
        if (length < 0 || length > MOST_BYTES) {
          throw new StreamCorruptedException("a frame cannot have " + length + " bytes");
        }
        byte[] frame = data.readNBytes(length);
        if (frame.length < length) {
          throw new EOFException();
        }
        inbox.put(frame);
      }
    } catch (EOFException | InterruptedException e) {
      inbox.end(new EOFException("its stream has ended"));
    } catch (IOException e) {
      inbox.end(e);
    }
  }
}
