package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.Sequent;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import io.vavr.collection.HashSet;
import io.vavr.collection.TreeMap;
import java.util.List;
import java.util.Objects;

/**
 * The channels of a process at one point: D, and the provided one. It is immutable, except for a
 * ledger that all the points of one process share.
 */
record Delta(
    Ledger ledger, TreeMap<Integer, Typed> uses, HashSet<String> spellings, Typed provides) {
  /**
   * Numbers each channel in the order of arrival, and notes where it was last used up. The checker
   * goes depth first, so for a channel that is gone, that place is on the path to this point.
   */
  private static final class Ledger {
    final NameMap<Integer> numbers = new NameMap<>();
    final NameMap<Proc> lastUses = new NameMap<>();
    int arrivals;
  }

  static Delta of(List<Typed> uses, Typed provides) {
    HashSet<String> spellings = HashSet.of(provides.channel().name().text());
    Delta delta = new Delta(new Ledger(), TreeMap.empty(), spellings, provides);
    for (Typed used : uses) {
      delta = delta.plus(used);
    }
    return delta;
  }

  /** Tells whether the process has, or has had, an end of this channel. */
  boolean hasMet(Channel channel) {
    return channel.equals(provides.channel()) || ledger.numbers.get(channel.name()) != null;
  }

  SessionJudgment judging(Proc process) {
    return new Sequent(() -> uses.valuesIterator(), process, provides);
  }

  /** Returns this process's end of a channel that {@code action} mentions, if it still has one. */
  End end(Channel channel, Proc action) {
    if (channel.equals(provides.channel())) {
      return new End(channel, provides.type(), true);
    }
    Integer number = ledger.numbers.get(channel.name());
    if (number == null) {
      throw TypeErrors.unbound(
          "channel", channel.name().text(), spellings, PlacedNode.spanOf(action));
    }
    Typed used = uses.get(number).getOrNull();
    if (used == null) {
      Proc lastUse = Objects.requireNonNull(ledger.lastUses.get(channel.name()));
      throw TypeErrors.reused(channel, action, lastUse);
    }
    return new End(channel, used.type(), false);
  }

  /** Returns the type of a channel of D that {@code action} gives away. */
  SessionType given(Channel channel, Proc action) {
    End end = end(channel, action);
    if (end.isProvider()) {
      throw TypeErrors.providedGivenAway(channel, PlacedNode.spanOf(action));
    }
    return end.type();
  }

  /** Returns these channels, with {@code end} at its next type. */
  Delta advanced(End end, SessionType next) {
    Typed typed = new Typed(end.channel(), next);
    return end.isProvider()
        ? new Delta(ledger, uses, spellings, typed)
        : new Delta(ledger, uses.put(numberOf(end.channel()), typed), spellings, provides);
  }

  Delta minus(Channel channel, Proc action) {
    ledger.lastUses.put(channel.name(), action);
    HashSet<String> fewer = spellings.remove(channel.name().text());
    return new Delta(ledger, uses.remove(numberOf(channel)), fewer, provides);
  }

  /**
   * Adds the channel that {@code action} binds. Only a name in source text can be a shadowing
   * error.
   */
  Delta plus(Name<Channel> name, SessionType type, Proc action) {
    Span place = PlacedNode.spanOf(action);
    if (place != null && spellings.contains(name.text())) {
      throw TypeErrors.shadowed(name.text(), place);
    }
    return plus(new Typed(ChannelNode.free(name), type));
  }

  void requireEmpty(Proc lastAction) {
    if (!uses.isEmpty()) {
      throw TypeErrors.unused(uses.values().toJavaList(), lastAction);
    }
  }

  private Delta plus(Typed typed) {
    Name<Channel> name = typed.channel().name();
    int number = ledger.arrivals++;
    ledger.numbers.put(name, number);
    return new Delta(ledger, uses.put(number, typed), spellings.add(name.text()), provides);
  }

  private int numberOf(Channel channel) {
    return Objects.requireNonNull(ledger.numbers.get(channel.name()));
  }
}
