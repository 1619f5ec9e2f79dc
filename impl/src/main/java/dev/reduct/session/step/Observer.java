package dev.reduct.session.step;

import dev.reduct.meter.Meter;
import dev.reduct.session.Observation;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.reduce.Transcript;
import io.vavr.collection.List;

/**
 * The client of the outermost channel, and of each channel that it is sent.
 *
 * @param watched the channels to observe, the current one first
 * @param leftAlone the channels whose providers wait to receive
 * @param seen the events, the latest first
 * @param seenHash a hash of the events, kept so that a long history costs nothing
 * @param seenLength the least length of their text
 * @param appetite how many more messages it takes
 */
record Observer(
    List<Typed> watched,
    List<Typed> leftAlone,
    List<Observation.Event> seen,
    int seenHash,
    long seenLength,
    long appetite) {

  static Observer of(Typed root, long appetite) {
    return new Observer(List.of(root), List.empty(), List.empty(), 0, 0, appetite);
  }

  /** Returns the channel on which it would take a message, or -1. */
  int focus() {
    return appetite == 0 || watched.isEmpty() ? -1 : Channels.numberOf(watched.head().channel());
  }

  SessionType typeInFocus() {
    return watched.head().type();
  }

  /** Returns the observer after a message, which leaves the current channel at {@code next}. */
  Observer after(Observation.Event event, SessionType next) {
    Typed advanced = new Typed(watched.head().channel(), next);
    return seeing(event, watched.tail().prepend(advanced), leftAlone, appetite - 1);
  }

  /** Returns this observer, once its latest event has been counted. */
  Observer counted(Meter meter) {
    return new Observer(
        watched,
        leftAlone,
        seen,
        seenHash,
        Transcript.extended(seenLength, seen.head(), meter),
        appetite);
  }

  Observer afterClose() {
    return seeing(Observation.Mark.CLOSED, watched.tail(), leftAlone, appetite - 1);
  }

  Observer watching(Typed channel) {
    return new Observer(watched.prepend(channel), leftAlone, seen, seenHash, seenLength, appetite);
  }

  Observer leavingAlone() {
    List<Typed> more = leftAlone.prepend(watched.head());
    return seeing(Observation.Mark.WAITING, watched.tail(), more, appetite);
  }

  List<Typed> channels() {
    return leftAlone.prependAll(watched);
  }

  boolean sawTheSameAs(Observer other) {
    if (seenHash != other.seenHash || seen.size() != other.seen.size()) {
      return false;
    }
    List<Observation.Event> mine = seen;
    List<Observation.Event> theirs = other.seen;
    while (mine != theirs && mine.head().equals(theirs.head())) {
      mine = mine.tail();
      theirs = theirs.tail();
    }
    return mine == theirs;
  }

  private Observer seeing(
      Observation.Event event, List<Typed> newWatched, List<Typed> newLeftAlone, long newAppetite) {
    int eventHash =
        event instanceof Observation.Mark mark ? mark.name().hashCode() : event.hashCode();
    int hash = 31 * seenHash + eventHash;
    return new Observer(
        newWatched, newLeftAlone, seen.prepend(event), hash, seenLength, newAppetite);
  }
}
