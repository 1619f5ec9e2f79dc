package dev.reduct.jms;

import dev.reduct.jms.Letter.Stage;
import dev.reduct.jms.Letter.Status;
import io.vavr.control.Option;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The protocol with one peer, as a state that letters and the time change. It does no input or
 * output, and takes no lock.
 *
 * <p>A queue may hold letters of earlier runs. So their sender is only a candidate until it has
 * named this transport, which proves that it lives. Then the two have met, and heed nobody else.
 *
 * <p>A frame is kept until the peer has taken it, and sent again if the peer misses it. Signals
 * show that a quiet side lives. Each side ends with a last signal, and answers the other's with its
 * own, so both queues end empty.
 */
final class Conversation {
  /** A location that is this far ahead of its peer waits. */
  private static final int WINDOW_BYTES = 4 << 20;

  private final String self;
  private final Duration silence;
  private final long beat;
  private final long start;

  /** Without an endpoint, frames may be left for a receiver that comes after the sender closes. */
  private final boolean isOfEndpoint;

  private @Nullable String peer;
  private boolean hasMet;

  /** The peer is of release 1.0, which neither signals nor sends a frame again. */
  private boolean isPeerMute;

  private Stage stage = Stage.OPEN;
  private Stage peerStage = Stage.OPEN;
  private @Nullable IOException fault;

  private final Frames outbox = new Frames();
  private long queued;
  private long sent;
  private long posted;
  private long confirmed;

  private final Frames inbox = new Frames();
  private long announced;
  private long received;
  private long taken;
  private long bytesTakenUnsaid;

  private boolean owesSignal = true;
  private boolean hasSaidLast;
  private long lastSaid;
  private long lastHeard;
  private long lastRepeated;

  Conversation(String self, boolean isOfEndpoint, Duration silence, long now) {
    this.self = self;
    this.isOfEndpoint = isOfEndpoint;
    this.silence = silence;
    this.beat = beatOf(silence);
    this.start = now;
    this.lastRepeated = now - beat;
  }

  /** Returns the nanoseconds between the signals of a quiet side. */
  static long beatOf(Duration silence) {
    return Math.min(silence.toNanos() / 10, Duration.ofSeconds(1).toNanos());
  }

  /** Queues a frame, unless the peer is too far behind. */
  boolean offer(byte[] frame) throws IOException {
    requirePeer();
    boolean hasRoom = !isOfEndpoint || outbox.bytes() < WINDOW_BYTES;
    if (hasRoom) {
      outbox.add(queued++, frame);
    }
    return hasRoom;
  }

  /** Tells whether a send may return. Without an endpoint, nothing else waits for the broker. */
  boolean hasHandedOver() throws IOException {
    if (isOfEndpoint || posted >= queued || confirmed >= queued) {
      return true;
    }
    requirePeer();
    return false;
  }

  /** Returns the next frame from the peer, if it has come. */
  byte @Nullable [] take() throws IOException {
    if (!hasMet || taken == received) {
      requirePeer();
      return null;
    }
    byte[] frame = Objects.requireNonNull(inbox.get(taken));
    inbox.dropBefore(++taken);
    bytesTakenUnsaid += Frames.sizeOf(frame);
    owesSignal |= stage == Stage.OPEN && bytesTakenUnsaid >= WINDOW_BYTES / 4;
    return frame;
  }

  /** Says that no frame follows, unless that has been said. */
  void end(Stage how) {
    if (stage == Stage.OPEN) {
      stage = how;
      owesSignal = true;
    }
  }

  /** Tells whether the peer has every frame; if it is mute, whether the broker has. */
  boolean isDelivered() throws IOException {
    if (confirmed < queued) {
      requirePeer();
    }
    return confirmed >= queued;
  }

  /** Tells whether there is nothing left to say or to wait for. */
  boolean isOver() {
    if (isPeerMute) {
      return confirmed >= queued;
    }
    return hasSaidLast && (hasPeerEnded() || !(hasMet || isOfEndpoint));
  }

  boolean hasFailed() {
    return fault != null;
  }

  /** Tells whether closing now would lose frames that no endpoint has waited for. */
  boolean holdsMail() {
    return !isOfEndpoint && fault == null && !isOver() && confirmed < queued;
  }

  /** Tells whether the peer's letters should stay with the broker for now. */
  boolean isFull() {
    return hasMet && taken < received && inbox.bytes() > Letter.MOST_BYTES;
  }

  /** Returns a selector for the letters of this side that nobody will read, if there may be any. */
  Option<String> leftovers() {
    boolean wereRead = hasPeerEnded() && peerStage == Stage.FINISHED;
    // A mute peer may yet read its frames, and learns of a failure in no other way.
    return Option.when(isOfEndpoint && !wereRead, Letter.selector(self, isPeerMute));
  }

  boolean hasLetter(long now) {
    // A peer may start days later, so calls for it grow rare.
    long pause = hasMet ? beat : Math.max(beat, (now - start) / 4);
    boolean beats = stage == Stage.OPEN && fault == null && now - lastSaid >= pause;
    return dueFrame() != null || (!isPeerMute && (owesSignal || beats));
  }

  /** Returns the letter that is due. The caller reports that it was posted, or failed. */
  Letter next(long now) {
    byte[] frame = dueFrame();
    if (frame != null) {
      return letter(hasMet ? peer : null, sent++, frame, Stage.OPEN, now);
    }
    owesSignal = false;
    return letter(peer, Letter.SIGNAL, new byte[0], stage, now);
  }

  void posted(Letter letter) {
    hasSaidLast |= letter.isSignal() && !letter.isBeat();
    posted = Math.max(posted, letter.number() + 1);
    trustTheBroker();
  }

  void failed(Letter letter) {
    if (letter.isSignal()) {
      owesSignal = true;
    } else {
      resendFrom(letter.number());
    }
  }

  void hear(Letter letter, long now) {
    Status status = letter.status();
    boolean isForSelf = self.equals(letter.to());
    boolean isForOther = !isForSelf && letter.to() != null;
    if (!letter.from().equals(peer)) {
      if (hasMet || (status == null && isForOther)) {
        return;
      }
      consider(letter.from());
    }
    if (isForOther) {
      if (hasMet && letter.isFromOneThatHasMet()) {
        fail(new IOException("it has joined another process that runs this location"));
      }
      return;
    }
    lastHeard = now;
    if (!hasMet
        && (isForSelf || status == null || (!isOfEndpoint && status.stage() != Stage.OPEN))) {
      hasMet = true;
      isPeerMute = status == null;
      owesSignal |= stage == Stage.OPEN;
      trustTheBroker();
    }
    if (letter.number() >= received) {
      inbox.add(letter.number(), letter.frame());
    }
    while (inbox.get(received) != null) {
      received++;
    }
    if (status != null) {
      heed(status, isForSelf, now);
    } else if (letter.number() > received) {
      fail(new IOException("its message " + received + " is missing"));
    }
  }

  void fail(IOException reason) {
    fault = fault == null ? reason : fault;
  }

  /** Forgives the silence so far, since this side could not listen. */
  void resume(long now) {
    lastHeard = now;
  }

  /** Gives the peer up if it has been silent for too long. */
  void checkPulse(long now) {
    if (isFull()) {
      resume(now);
    }
    if (hasMet && !isPeerMute && !hasPeerEnded() && now - lastHeard > silence.toNanos()) {
      fail(new IOException("it has given no sign of life for " + silence.toMillis() + " ms"));
    }
  }

  private byte @Nullable [] dueFrame() {
    return hasPeerEnded() ? null : outbox.get(sent);
  }

  private void resendFrom(long number) {
    sent = Math.max(confirmed, Math.min(sent, number));
  }

  private void consider(String candidate) {
    peer = candidate;
    inbox.dropBefore(Long.MAX_VALUE);
    announced = 0;
    received = 0;
    owesSignal = true;
  }

  private void heed(Status status, boolean isForSelf, long now) {
    announced = Math.max(announced, status.sent());
    if (hasMet && peerStage == Stage.OPEN) {
      peerStage = status.stage();
    }
    if (isForSelf) {
      confirmed = Math.max(confirmed, status.received());
      outbox.dropBefore(status.taken());
      if (status.misses() && now - lastRepeated >= beat) {
        resendFrom(status.received());
        lastRepeated = now;
      }
      sent = Math.max(sent, confirmed);
    }
    if (hasPeerEnded()) {
      end(Stage.FINISHED);
    } else if (hasMet && now - lastSaid >= 2 * beat) {
      // An open side never pauses so long, so the peer has missed the last signal.
      owesSignal = true;
    }
  }

  /** A mute peer confirms nothing, so a frame counts as delivered once the broker has it. */
  private void trustTheBroker() {
    if (isPeerMute) {
      confirmed = posted;
      outbox.dropBefore(posted);
    }
  }

  private Letter letter(@Nullable String to, long number, byte[] frame, Stage said, long now) {
    lastSaid = now;
    bytesTakenUnsaid = 0;
    // The frames of a candidate may yet be dropped, so they are not confirmed.
    Status status = new Status(said, sent, hasMet ? received : 0, taken, received < announced);
    return new Letter(self, to, number, frame, status);
  }

  private boolean hasPeerEnded() {
    return peerStage != Stage.OPEN && received >= announced;
  }

  private void requirePeer() throws IOException {
    if (fault != null) {
      throw fault;
    }
    if (hasPeerEnded()) {
      throw new IOException("it has left the run");
    }
  }
}
