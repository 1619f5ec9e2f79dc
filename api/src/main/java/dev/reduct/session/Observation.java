package dev.reduct.session;

import dev.reduct.session.internal.Observed;
import dev.reduct.transition.Limit;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the observer saw of a run. It prints as on the command line: {@code b1 ; e ; close}.
 *
 * <p>Two are equal if their events are.
 */
public sealed interface Observation permits Observed {
  /** One thing that the observer saw. */
  sealed interface Event {}

  /**
   * A label came.
   *
   * @param label the label
   */
  record Label(String label) implements Event {
    /** Rejects null. */
    public Label {
      Objects.requireNonNull(label);
    }
  }

  /**
   * A value came.
   *
   * @param value the value
   */
  record Value(DataExpr.Literal value) implements Event {
    /** Rejects null. */
    public Value {
      Objects.requireNonNull(value);
    }
  }

  /** An event without data. */
  enum Mark implements Event {
    /** A type came. Types are erased. */
    TYPE,
    /** A channel came. The next events are on that channel, up to the one that ends it. */
    CHANNEL,
    /** The provider closed. This ends a channel. */
    CLOSED,
    /** The provider waits to receive. This ends a channel. */
    WAITING,
    /** The observer looked no further. This ends a channel. */
    UNSEEN
  }

  /** Returns the events in order, as a flat list however deeply the channels are nested. */
  List<Event> events();

  /** Returns the labels that came, on all channels. */
  default List<String> labels() {
    return events().stream()
        .flatMap(it -> it instanceof Label label ? Stream.of(label.label()) : Stream.empty())
        .toList();
  }

  /** Returns the values that came, on all channels: BigIntegers, Booleans and Strings. */
  default List<Object> values() {
    return events().stream()
        .flatMap(it -> it instanceof Value came ? Stream.of(came.value().value()) : Stream.empty())
        .toList();
  }

  /** Returns how many rules were applied. */
  long stepCount();

  /** Returns how many of the steps passed a message. */
  long messageCount();

  /** Returns how many of the steps started a process. */
  long spawnCount();

  /** Returns the limit that stopped the run, if one did. */
  Option<Limit> limit();
}
