package dev.reduct.choreography;

import dev.reduct.choreography.internal.MemoryTransport;
import dev.reduct.choreography.internal.StreamTransport;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;

/**
 * Carries frames of bytes between one location and the others. It keeps the frames of each ordered
 * pair whole and in order, and delivers none twice.
 *
 * <p>One thread at a time sends or receives. Any thread may close.
 */
public interface Transport extends AutoCloseable {
  /** Returns connected transports, one for each location, for threads of this JVM. */
  static Map<Role, Transport> inMemory(Collection<Role> locations) {
    return MemoryTransport.connect(locations);
  }

  /**
   * Returns a transport over a pair of streams for each peer. The caller connects and secures them,
   * and the transport closes them. A frame may have up to 64 MB.
   */
  static Transport overStreams(
      Map<Role, ? extends InputStream> from, Map<Role, ? extends OutputStream> to) {
    return new StreamTransport(from, to);
  }

  /**
   * Sends a frame, which the caller does not change afterwards. This may block.
   *
   * @throws IOException if the receiver is known to be out of reach
   */
  void send(Role receiver, byte[] frame) throws IOException, InterruptedException;

  /**
   * Returns the next frame from {@code sender}, or none if the time runs out first.
   *
   * @throws java.io.StreamCorruptedException if what came is no frame
   * @throws IOException if no more will come
   */
  Option<byte[]> receive(Role sender, Duration timeout) throws IOException, InterruptedException;

  /** Ends a call that is blocked, and all later ones. Frames that were sent still arrive. */
  @Override
  void close();
}
