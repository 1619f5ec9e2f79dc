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
 * <p>One thread at a time sends or receives. Any thread may close. Both {@link #send} and {@link
 * #receive} should end at an interrupt.
 *
 * <p>An {@link Endpoint} calls its transport on the thread that runs it, except where that could
 * block for good. A thread of Reduct's closes the transport to end a send that has outlasted a
 * timeout. And after a failure, threads of Reduct's tell the peers and then close; the endpoint
 * waits at most a second for each of the two.
 */
public interface Transport extends AutoCloseable {
  /** Returns connected transports, one for each location, for threads of this JVM. */
  static Map<Role, Transport> inMemory(Collection<Role> locations) {
    return MemoryTransport.connect(locations);
  }

  /**
   * Returns a transport over a pair of streams for each peer. The caller connects and secures them,
   * and the transport closes them. A frame may have up to 64 MB. Each input is read by a thread of
   * its own.
   */
  static Transport overStreams(
      Map<Role, ? extends InputStream> from, Map<Role, ? extends OutputStream> to) {
    return new StreamTransport(from, to);
  }

  /**
   * Learns the peers of the run. An endpoint calls this first, and it must not block. By default it
   * does nothing; a transport that wraps another passes it on.
   */
  default void expect(Collection<Role> peers) {}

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

  /**
   * Ends the exchange with a peer, and tells whether its frames reached it in time. An endpoint
   * that has done its part calls this for each peer, and then closes. By default it is true at
   * once; a transport that wraps another passes it on.
   *
   * @throws IOException if they never will
   */
  default boolean finish(Role peer, Duration timeout) throws IOException, InterruptedException {
    return true;
  }

  /** Ends a call that is blocked, and all later ones. Frames that were sent still arrive. */
  @Override
  void close();
}
