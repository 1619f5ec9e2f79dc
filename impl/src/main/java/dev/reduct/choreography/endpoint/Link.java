package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.choreography.internal.StreamTransport;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.transition.Limit;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A transport on which no wait lasts too long, and whose failures are diagnostics. */
final class Link {
  private static final Duration AS_GOOD_AS_FOREVER = Duration.ofDays(36_500);
  private static final Duration WATCH_PERIOD = Duration.ofMillis(20);

  /** The most time that a failed endpoint spends on telling its peers, and again on closing. */
  private static final Duration FAREWELL = Duration.ofSeconds(1);

  private final Transport transport;
  private final Duration timeout;
  private final Duration runTime;
  private final long start = System.nanoTime();
  private final Meter meter;
  private final Thread caller = Thread.currentThread();
  private final @Nullable Thread watchdog;

  /** When the send under way must have ended, by {@link System#nanoTime}. */
  private volatile @Nullable Long sendDeadline;

  private volatile boolean sendTimedOut;

  Link(Transport transport, Duration timeout, Duration runTime, Meter meter) {
    this.transport = transport;
    this.timeout = shorter(timeout, AS_GOOD_AS_FOREVER);
    this.runTime = shorter(runTime, AS_GOOD_AS_FOREVER);
    this.meter = meter;
    boolean isBounded = !shorter(this.timeout, this.runTime).equals(AS_GOOD_AS_FOREVER);
    // A blocked write ignores interrupts, so the watchdog must react to them instead.
    this.watchdog =
        isBounded || transport instanceof StreamTransport ? helper().unstarted(this::watch) : null;
    if (watchdog != null) {
      watchdog.start();
    }
  }

  void expect(Collection<Role> peers) {
    transport.expect(peers);
  }

  void send(byte[] frame, PeerErrors errors) {
    try {
      if (watchdog != null) {
        sendDeadline = System.nanoTime() + patience().toNanos();
      }
      transport.send(errors.peer(), frame);
    } catch (IOException e) {
      meter.poll();
      throw sendTimedOut ? errors.timeout(timeout) : errors.lost(e);
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      sendDeadline = null;
    }
  }

  /** Returns the next frame, unless it is an abort. */
  byte[] receive(PeerErrors errors) {
    try {
      byte[] frame = transport.receive(errors.peer(), patience()).getOrNull();
      if (frame == null) {
        meter.poll();
        throw errors.timeout(timeout);
      }
      if (frame.length > 0 && frame[0] == Wire.ABORT) {
        throw errors.aborted(new FrameReader(frame).text(Wire.ABORT));
      }
      return frame;
    } catch (StreamCorruptedException | Wire.Misfit e) {
      throw errors.badMessage("a frame");
    } catch (IOException e) {
      meter.poll();
      throw errors.lost(e);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  void finish(PeerErrors errors) {
    try {
      if (!transport.finish(errors.peer(), patience())) {
        meter.poll();
        throw errors.timeout(timeout);
      }
    } catch (IOException e) {
      throw errors.lost(e);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  void close() {
    if (watchdog != null) {
      watchdog.interrupt();
    }
    transport.close();
  }

  /** Tells the peers that this location has failed, if it can, and closes. */
  void abort(Collection<Role> peers, String kindOfError) {
    byte[] frame = FrameWriter.abort(kindOfError);
    AtomicBoolean isTooLate = new AtomicBoolean();
    briefly(
        () ->
            peers.stream().takeWhile(peer -> !isTooLate.get()).forEach(peer -> offer(peer, frame)));
    isTooLate.set(true);
    briefly(this::close);
  }

  private void offer(Role peer, byte[] frame) {
    try {
      transport.send(peer, frame);
    } catch (IOException | InterruptedException unreachable) {
      // That peer learns of the failure from the closing, or from its own timeout.
    }
  }

  /** Runs work that may block for ever on a thread of its own, and waits a little for it. */
  private static void briefly(Runnable work) {
    boolean interrupted = Thread.interrupted();
    try {
      helper().start(work).join(FAREWELL);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A send has no timeout of its own, but closing the transport ends it. */
  private void watch() {
    try {
      while (!sendTimedOut) {
        Thread.sleep(WATCH_PERIOD);
        long now = System.nanoTime();
        Long deadline = sendDeadline;
        sendTimedOut = deadline != null && (now - deadline >= 0 || caller.isInterrupted());
      }
      transport.close();
    } catch (InterruptedException closed) {
      // The run has ended.
    }
  }

  private Duration patience() {
    return watchdog == null
        ? timeout
        : shorter(timeout, runTime.minusNanos(System.nanoTime() - start));
  }

  private static Thread.Builder helper() {
    return Thread.ofPlatform().daemon().name("reduct-endpoint");
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) <= 0 ? one : other;
  }

  private static LimitReached interrupted() {
    Thread.currentThread().interrupt();
    return new LimitReached(Limit.INTERRUPT);
  }
}
