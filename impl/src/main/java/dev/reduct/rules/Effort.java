package dev.reduct.rules;

import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.signature.Membership;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all searches of one job share: the limits, the stack, and the meanings that Java gives. */
public final class Effort {
  /** Ends a search that has gone on for too long without being able to refute anything. */
  static final class Exhausted extends RuntimeException {
    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Work in vain is allowed up to this much, and so many times the other work. */
  private static final long SEARCH = 3_000_000;

  private static final long SEARCH_PER_WORK = 8;

  Meter meter;
  final Depth depth = new Depth();
  final Membership membership = new Membership(depth);
  final Map<Relation, Primitive> hosted;
  private final boolean usesFuel;
  private final Map<Class<?>, Object> caches = new HashMap<>();
  private @Nullable Consumer<List<Rule>> watcher;
  private long work;
  private long workAtStart;
  private long inVain;
  private long stop = Long.MAX_VALUE;
  private boolean isHeeding = true;
  int negations;

  /** Whether negations have nested too deep. Those around the deepest then start no others. */
  boolean isNegationLooping;

  /**
   * Makes the effort of a job.
   *
   * @param usesFuel whether each use of a rule is a step
   */
  public Effort(Meter meter, boolean usesFuel, Map<Relation, Primitive> hosted) {
    this.meter = meter;
    this.usesFuel = usesFuel;
    this.hosted = hosted;
  }

  /** Returns an effort with the same deadline, for work that is no part of the user's question. */
  public Effort withoutFuel() {
    Effort other = new Effort(meter.withSameDeadline(), false, hosted);
    other.work = work;
    return other;
  }

  /** Shows {@code listener} the rules of judgments that each solution uses, from now on. */
  public Effort watching(Consumer<List<Rule>> listener) {
    watcher = listener;
    return this;
  }

  boolean watchesUses() {
    return watcher != null;
  }

  void noteUses(List<Rule> rules) {
    if (watcher != null) {
      watcher.accept(rules);
    }
  }

  void spend(boolean isDoubtful) {
    if (++work % Meter.STEPS_PER_POLL == 0 && isHeeding) {
      meter.poll();
    }
    if (isDoubtful && ++inVain > SEARCH + SEARCH_PER_WORK * (work - workAtStart - inVain)) {
      throw new Exhausted();
    }
    if (work > stop) {
      throw new Exhausted();
    }
  }

  void useRule(boolean isNamed) {
    meter.allocate(1);
    if (usesFuel && isNamed) {
      meter.step();
    }
  }

  /**
   * Returns the result of a little {@code work} that must be done even after a limit or an
   * interrupt.
   */
  <T> T withoutLimits(Supplier<T> job) {
    Meter limited = meter;
    boolean wasHeeding = isHeeding;
    meter = new Meter(Limits.DEFAULT.withMaxStack(Limits.UNBOUNDED));
    isHeeding = false;
    try {
      return job.get();
    } finally {
      meter = limited;
      isHeeding = wasHeeding;
    }
  }

  /** Starts the allowance for search again, for another question. */
  void renew() {
    workAtStart = work;
    inVain = 0;
  }

  public long work() {
    return work;
  }

  /** Returns what {@code search} gives within so much work, or else {@code instead}. */
  <T> T within(long allowance, Supplier<T> search, T instead) {
    long outer = stop;
    stop = Math.min(outer, work + allowance);
    try {
      return search.get();
    } catch (Exhausted exhausted) {
      return instead;
    } finally {
      stop = outer;
    }
  }

  /** Does the same for a question of its own, which also gives up where it runs out of memory. */
  public <T> T attempt(long allowance, Supplier<T> search, T instead) {
    renew();
    try {
      return within(allowance, search, instead);
    } catch (LimitReached reached) {
      if (reached.limit() == Limit.TIME || reached.limit() == Limit.INTERRUPT) {
        throw reached;
      }
      return instead;
    }
  }

  public Meter meter() {
    return meter;
  }

  /** Returns the job's one object of a class, for a primitive that keeps an index. */
  public <T> T cache(Class<T> kind, Supplier<T> fresh) {
    return kind.cast(caches.computeIfAbsent(kind, it -> fresh.get()));
  }
}
