package dev.reduct.session.step;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.session.Channel;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Sequent;
import dev.reduct.session.typing.Move;
import io.vavr.collection.TreeMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code proc P c}, with its own view {@code D |- P :: (c : A)}. It is immutable. */
final class ProcObject {
  /**
   * A channel of D.
   *
   * @param arrival orders the channels in a way that does not depend on their names
   */
  private record Use(SessionType type, long arrival) {}

  /**
   * An object without the names of its channels.
   *
   * @param process P, closed over c and then over its other channels in order of occurrence
   * @param clientOf the channels of D in that order; those that P never mentions come last
   */
  record Nameless(MultiBinder<Channel, Proc> process, List<Integer> clientOf) {
    boolean isLike(Nameless other) {
      return clientOf.size() == other.clientOf.size() && process.equals(other.process);
    }
  }

  final int channel;
  final SessionType type;
  final Proc process;
  private final TreeMap<Integer, Use> uses;
  private final long arrivals;
  final Bulk bulk;

  // A cache, written without locks: a thread that misses the write only repeats some work.
  private @Nullable Nameless nameless;

  private ProcObject(
      int channel,
      SessionType type,
      Proc process,
      TreeMap<Integer, Use> uses,
      long arrivals,
      Bulk bulk) {
    this.channel = channel;
    this.type = type;
    this.process = process;
    this.uses = uses;
    this.arrivals = arrivals;
    this.bulk = bulk;
  }

  /** Returns an object that uses no channel. */
  static ProcObject providing(int channel, SessionType type, Proc process, Bulk bulk) {
    return new ProcObject(channel, type, process, TreeMap.empty(), 0, bulk);
  }

  /** Returns what this object keeps in the heap, at the most. */
  long parts() {
    return bulk.withChannels(uses.size() + 1);
  }

  /** Returns the channel of the first action, or -1 if the process starts with something else. */
  int focus() {
    return process instanceof Proc.Action action ? Channels.numberOf(action.channel()) : -1;
  }

  boolean actsAsProvider() {
    return focus() == channel;
  }

  boolean actsAsClient() {
    return process instanceof Proc.Action && !actsAsProvider();
  }

  boolean sends() {
    return process instanceof Proc.Action action && Move.of(action).sends();
  }

  /** Returns this object's type for the channel of its first action. */
  SessionType typeInFocus() {
    return actsAsProvider() ? type : uses.get(focus()).get().type();
  }

  /** Returns the object after its first action, whose channel goes on at {@code next}. */
  ProcObject after(SessionType next, Proc rest) {
    if (actsAsProvider()) {
      return new ProcObject(channel, next, rest, uses, arrivals, bulk);
    }
    Use use = new Use(next, uses.get(focus()).get().arrival());
    return new ProcObject(channel, type, rest, uses.put(focus(), use), arrivals, bulk);
  }

  ProcObject running(Proc rest) {
    return new ProcObject(channel, type, rest, uses, arrivals, bulk);
  }

  ProcObject using(Channel used, SessionType usedType) {
    TreeMap<Integer, Use> more = uses.put(Channels.numberOf(used), new Use(usedType, arrivals));
    return new ProcObject(channel, type, process, more, arrivals + 1, bulk);
  }

  ProcObject without(Channel used) {
    return new ProcObject(
        channel, type, process, uses.remove(Channels.numberOf(used)), arrivals, bulk);
  }

  /** Returns the object that provides {@code other} in place of its own channel. */
  ProcObject renamedTo(int other) {
    Proc renamed =
        Proc.SYNTAX.substitute(
            process, Channels.numbered(channel).name(), Channels.numbered(other));
    return new ProcObject(other, type, renamed, uses, arrivals, bulk);
  }

  SessionJudgment view() {
    List<Typed> context =
        uses.iterator().map(it -> new Typed(Channels.numbered(it._1), it._2.type())).toJavaList();
    return new Sequent(context, process, new Typed(Channels.numbered(channel), type));
  }

  Nameless nameless() {
    Nameless known = nameless;
    if (known == null) {
      Set<Integer> order = new LinkedHashSet<>(List.of(channel));
      Proc.SYNTAX.freeNames(process).forEach(name -> order.add(Channels.numberOf(name)));
      uses.toList().sortBy(it -> it._2.arrival()).forEach(it -> order.add(it._1));
      List<Name<Channel>> names = order.stream().map(it -> Channels.numbered(it).name()).toList();
      known = new Nameless(Proc.SYNTAX.close(names, process), order.stream().skip(1).toList());
      nameless = known;
    }
    return known;
  }
}
