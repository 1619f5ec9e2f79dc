package dev.reduct.session.internal;

import dev.reduct.print.internal.Pen;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Observation;
import dev.reduct.session.internal.print.SessionWriter;
import dev.reduct.transition.Limit;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Observation}. */
public record Observed(
    List<Event> events, long stepCount, long messageCount, long spawnCount, Option<Limit> limit)
    implements Observation {

  /** Ends each channel that the events leave open with {@link Mark#UNSEEN}. */
  public Observed {
    int open = 1;
    for (Event event : events) {
      open += event == Mark.CHANNEL ? 1 : 0;
      open -= endsChannel(event) ? 1 : 0;
    }
    events =
        Stream.concat(events.stream(), Collections.nCopies(open, Mark.UNSEEN).stream()).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Observed that && events.equals(that.events);
  }

  @Override
  public int hashCode() {
    return events.hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      text.append(text(event));
      if (event != Mark.CHANNEL && i < events.size() - 1) {
        text.append(endsChannel(event) ? ") ; " : " ; ");
      }
    }
    return text.toString();
  }

  /** Returns how many characters an event takes at the least, without writing it. */
  public static long leastLength(Event event) {
    if (event instanceof Value(DataExpr.Literal literal)) {
      return literal.value() instanceof BigInteger n
          ? 1 + n.bitLength() / Pen.BITS_PER_DIGIT
          : literal.value().toString().length();
    }
    return text(event).length();
  }

  private static boolean endsChannel(Event event) {
    return event == Mark.CLOSED || event == Mark.WAITING || event == Mark.UNSEEN;
  }

  private static String text(Event event) {
    return switch (event) {
      case Label label -> label.label();
      case Value value -> "{" + SessionWriter.textOf(value.value()) + "}";
      case Mark.TYPE -> "[_]";
      case Mark.CHANNEL -> "(";
      case Mark.CLOSED -> "close";
      case Mark.WAITING -> "-";
      case Mark.UNSEEN -> "...";
    };
  }
}
