package dev.reduct.choreography;

import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.time.Duration;
import java.util.SortedSet;

/**
 * One location of a network, ready to run over a {@link Transport}. It is immutable, and needs only
 * its own host functions.
 *
 * <p>It first makes sure that each peer runs the same choreography. If it fails, it tells its
 * peers, so that they fail too. Nothing is undone, and finishing does not prove that they did.
 *
 * <table>
 *   <caption>What a peer can cause</caption>
 *   <tr><td>{@code peer-lost}<td>it died or gave up, and is still needed
 *   <tr><td>{@code peer-timeout}<td>one wait for it took longer than the timeout
 *   <tr><td>{@code choreography-mismatch}<td>it runs another choreography or version
 *   <tr><td>{@code bad-message}<td>it sent what does not fit
 * </table>
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface Endpoint {
  /** Returns the locations that this one sends to or receives from. */
  SortedSet<Role> peers();

  /** Returns this endpoint with other bounds on its run than {@link Limits#DEFAULT}. */
  Endpoint withLimits(Limits limits);

  /** Returns this endpoint with a bound on each wait for a peer. By default there is none. */
  Endpoint withPeerTimeout(Duration timeout);

  /** Returns this endpoint with a bound on each message, in bytes. The default is 16 MB. */
  Endpoint withMaxMessageSize(int bytes);

  /**
   * Runs this location, closes the transport, and returns this location's share alone. Host
   * functions and the observer run on the calling thread, and no executor is used.
   */
  Either<Diagnostics, ChoreographyOutcome> run(Transport transport);
}
