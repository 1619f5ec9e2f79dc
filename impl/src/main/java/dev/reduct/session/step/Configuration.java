package dev.reduct.session.step;

import dev.reduct.display.Scene;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.session.Channel;
import dev.reduct.session.Observation;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionStep;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.CallNode;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.Observed;
import dev.reduct.session.typing.ConfigurationTyping;
import dev.reduct.session.typing.TypeErrors;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The class behind {@link SessionState}. A step takes time logarithmic in its size. */
public record Configuration(
    Definitions definitions, Soup soup, Observer observer, int spawns, long steps, long messages)
    implements SessionState {
  public Configuration {
    observer = passingOverInputs(observer, soup);
  }

  /** Returns {@code proc (#0 <- process) #0}, with an observer that takes so many messages. */
  public static Configuration start(Definitions definitions, String process, long appetite) {
    Channel root = Channels.numbered(0);
    SessionType type = definitions.decl(process).provides();
    Proc call = root.call(new CallNode(process, List.of(), List.of(), List.of(), Home.NOWHERE));
    Soup soup = Soup.of(ProcObject.providing(0, type, call, Bulk.NONE));
    return new Configuration(
        definitions, soup, Observer.of(new Typed(root, type), appetite), 0, 0, 0);
  }

  /** Steps on the least channel until no rule applies. */
  public Observation run(Limits limits, Consumer<? super SessionStep> listener) {
    Meter meter = new Meter(limits);
    Footprint footprint = new Footprint(meter);
    Configuration current = this;
    try {
      while (!current.enabled().isEmpty()) {
        meter.step();
        Firing step = new Rewrite(current, current.enabled().head(), meter, footprint).step();
        listener.accept(step);
        current = step.after();
      }
      return current.observation();
    } catch (LimitReached reached) {
      return current.observation(Option.some(reached.limit()));
    }
  }

  public StateGraph<SessionState> explore(Limits limits) {
    Meter meter = new Meter(limits);
    return TransitionSystem.<SessionState>of(state -> ((Configuration) state).transitions(meter))
        .explore(this, limits);
  }

  @Override
  public List<SessionJudgment> objects() {
    return soup.providers().valuesIterator().map(ProcObject::view).toJavaList();
  }

  @Override
  public List<SessionStep> successors() {
    return enabled().iterator().map(this::stepOn).toJavaList();
  }

  @Override
  public Option<SessionStep> step() {
    return enabled().headOption().map(this::stepOn);
  }

  @Override
  public Observation observation() {
    return observation(Option.none());
  }

  @Override
  public List<Typed> observed() {
    return observer.channels().toJavaList();
  }

  @Override
  public Either<Diagnostics, SessionState> check() {
    return Rejection.caught(
        () -> {
          ConfigurationTyping.check(definitions.checker, objects(), observed());
          return this;
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Configuration that) || !observer.sawTheSameAs(that.observer)) {
      return false;
    }
    List<ProcObject.Nameless> mine = namelessObjects();
    List<ProcObject.Nameless> theirs = that.namelessObjects();
    return mine.size() == theirs.size()
        && IntStream.range(0, mine.size()).allMatch(i -> mine.get(i).isLike(theirs.get(i)));
  }

  @Override
  public int hashCode() {
    int hash = observer.seenHash();
    for (ProcObject.Nameless object : namelessObjects()) {
      hash = 31 * Integer.rotateLeft(hash, 7) + object.process().hashCode();
    }
    return hash;
  }

  @Override
  public Scene scene() {
    return SessionScenes.start(this);
  }

  @Override
  public String toString() {
    return soup.providers().isEmpty()
        ? "."
        : soup.providers()
            .valuesIterator()
            .map(object -> "proc (" + object.process + ") " + Channels.numbered(object.channel))
            .mkString(", ");
  }

  Configuration afterStep(Soup newSoup) {
    return new Configuration(definitions, newSoup, observer, spawns, steps + 1, messages);
  }

  Configuration afterSpawn(Soup newSoup) {
    return new Configuration(definitions, newSoup, observer, spawns + 1, steps + 1, messages);
  }

  Configuration afterMessage(Soup newSoup, Observer newObserver) {
    return new Configuration(definitions, newSoup, newObserver, spawns, steps + 1, messages + 1);
  }

  /** Returns the channels that have a step. No channel has two. */
  private io.vavr.collection.TreeSet<Integer> enabled() {
    int watched = observer.focus();
    return watched >= 0 && soup.provider(watched).actsAsProvider()
        ? soup.active().add(watched)
        : soup.active();
  }

  private List<Transition<SessionState>> transitions(Meter meter) {
    List<Transition<SessionState>> transitions = new ArrayList<>();
    for (int channel : enabled()) {
      meter.step();
      Firing step = new Rewrite(this, channel, meter, new Footprint(meter)).step();
      transitions.add(new Transition<>(step.rule(), step.after()));
    }
    return transitions;
  }

  private SessionStep stepOn(int channel) {
    try {
      Meter meter = new Meter(Limits.DEFAULT);
      return new Rewrite(this, channel, meter, new Footprint(meter)).step();
    } catch (LimitReached reached) {
      throw TypeErrors.stopped("this step", reached.limit(), null).toException();
    }
  }

  private Observation observation(Option<Limit> limit) {
    return new Observed(observer.seen().reverse().toJavaList(), steps, messages, spawns, limit);
  }

  /**
   * Lists the objects breadth first from the observer, an order that does not depend on channel
   * names.
   */
  private List<ProcObject.Nameless> namelessObjects() {
    List<ProcObject.Nameless> objects = new ArrayList<>();
    for (Typed root : observer.channels()) {
      objects.add(soup.provider(Channels.numberOf(root.channel())).nameless());
    }
    for (int next = 0; next < objects.size(); next++) {
      objects
          .get(next)
          .clientOf()
          .forEach(channel -> objects.add(soup.provider(channel).nameless()));
    }
    return objects;
  }

  private static Observer passingOverInputs(Observer observer, Soup soup) {
    Observer current = observer;
    while (current.focus() >= 0) {
      ProcObject provider = soup.provider(current.focus());
      if (!provider.actsAsProvider() || provider.sends()) {
        break;
      }
      current = current.leavingAlone();
    }
    return current;
  }
}
