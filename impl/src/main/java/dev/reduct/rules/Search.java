package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search with backtracking. The agenda is a stack of tasks in the heap. Each change to
 * an unknown is logged, and undone when the search returns to an earlier choice.
 */
public abstract sealed class Search permits Solver {
  /** Something to do. It tells whether the search may go on from here. */
  abstract static class Task {
    final @Nullable Task next;

    Task(@Nullable Task next) {
      this.next = next;
    }

    abstract boolean run();
  }

  /** A point to come back to. It is on the stack until {@link #retry} has no other way left. */
  abstract class Choice {
    private final @Nullable Choice earlier = choice;
    private final @Nullable Task agendaThen = agenda;
    private final int trailThen = trail.size();
    private final int waitingThen = waiting;
    private final int sizeThen = size;
    private final int progressThen = progress;
    private final int count = earlier == null ? 1 : earlier.count + 1;

    abstract boolean retry();

    final void push() {
      effort.meter.checkStack(count);
      choice = this;
    }

    final void drop() {
      choice = earlier;
    }
  }

  /** A goal that waits for an unknown. If nothing fills that, the goal's {@code force} may. */
  static final class Suspension {
    final BooleanSupplier resume;
    final @Nullable BooleanSupplier force;
    final @Nullable Goal goal;
    List<Unknown> wakers = List.of();
    boolean isOver;

    /** The unknown that a built-in needs, and that forcing it makes up. */
    @Nullable Unknown awaited;

    Suspension(BooleanSupplier resume, @Nullable BooleanSupplier force, @Nullable Goal goal) {
      this.resume = resume;
      this.force = force;
      this.goal = goal;
    }
  }

  final Effort effort;
  @Nullable Task agenda;
  @Nullable Choice choice;

  /** How many rules this branch has used; and which, if the effort watches that. */
  int size;

  final List<Rule> used = new ArrayList<>(0);

  /** How far a {@link Blame} has seen this branch get, or how much an enumeration has made up. */
  int progress;

  /** How many branches were given up without being refuted. */
  int doubts;

  /** How many goals wait now. */
  int waiting;

  /** The goals that have had to wait on this branch, oldest first. */
  final List<Suspension> suspended = new ArrayList<>();

  /** After so many turns in doubt, the search asks whether it can be refuted in another way. */
  long patience = Long.MAX_VALUE;

  BooleanSupplier isHopeless = () -> false;

  private int firstLive;

  /** Unknowns to empty, and other things to run. */
  private final List<Object> trail = new ArrayList<>();

  Search(Effort effort) {
    this.effort = effort;
  }

  /** Goes on to the next solution, after the last task has said whether it {@code isOnTrack}. */
  final boolean solve(boolean isOnTrack) {
    while (true) {
      spend();
      if (doubts > 0 && --patience == 0 && isHopeless.getAsBoolean()) {
        doubts = 0;
        return false;
      }
      Task task = agenda;
      if (!isOnTrack) {
        if (choice == null) {
          return false;
        }
        isOnTrack = backtrack(choice);
      } else if (task != null) {
        agenda = task.next;
        isOnTrack = task.run();
      } else {
        Suspension stalled = suspended.isEmpty() ? null : nextToForce();
        if (stalled == null) {
          effort.noteUses(used);
          return true;
        }
        end(stalled);
        isOnTrack = Objects.requireNonNull(stalled.force).getAsBoolean();
      }
    }
  }

  /** Forgets all but the bindings, to start on another goal. */
  final void reset() {
    agenda = null;
    choice = null;
    doubts = 0;
    waiting = 0;
    size = 0;
    firstLive = 0;
    trail.clear();
    used.clear();
    suspended.clear();
  }

  /** Returns the oldest goal that can be forced; a judgment before any condition. */
  @Nullable Suspension nextToForce() {
    int before = firstLive;
    while (firstLive < suspended.size()
        && (suspended.get(firstLive).isOver || suspended.get(firstLive).force == null)) {
      firstLive++;
    }
    onUndo(() -> firstLive = before);
    for (Suspension it : suspended.subList(firstLive, suspended.size())) {
      spend();
      if (!it.isOver && it.goal != null) {
        return it;
      }
    }
    return firstLive < suspended.size() ? suspended.get(firstLive) : null;
  }

  private boolean backtrack(Choice latest) {
    while (trail.size() > latest.trailThen) {
      Object change = trail.removeLast();
      if (change instanceof Unknown unknown) {
        unknown.value = null;
      } else {
        ((Runnable) change).run();
      }
    }
    agenda = latest.agendaThen;
    waiting = latest.waitingThen;
    size = latest.sizeThen;
    progress = latest.progressThen;
    return latest.retry();
  }

  /** Counts a unit of work. */
  public final void spend() {
    effort.spend(isInVain());
  }

  boolean isInVain() {
    return doubts > 0;
  }

  /**
   * Returns the result of {@code work}, one level deeper. Each recursion must pass through here.
   */
  public final <T extends @Nullable Object> T descend(Supplier<T> work) {
    spend();
    return effort.depth.descend(work);
  }

  public final Effort effort() {
    return effort;
  }

  /** Makes {@code goal} the next task. */
  public final boolean push(BooleanSupplier goal) {
    agenda =
        new Task(agenda) {
          @Override
          boolean run() {
            return goal.getAsBoolean();
          }
        };
    return true;
  }

  /** Tries one option now, and another on each backtrack. Only a generator changes their order. */
  public final <T> boolean choose(Iterable<T> options, Predicate<T> way) {
    return chooseInOrder(ordered(options), way);
  }

  abstract <T> Iterable<T> ordered(Iterable<T> options);

  public final <T> boolean chooseInOrder(Iterable<T> options, Predicate<T> way) {
    Iterator<T> rest = options.iterator();
    Choice among =
        new Choice() {
          @Override
          boolean retry() {
            T option = rest.next();
            if (!rest.hasNext()) {
              drop();
            }
            return way.test(option);
          }
        };
    if (!rest.hasNext()) {
      return false;
    }
    among.push();
    return among.retry();
  }

  public final boolean either(BooleanSupplier first, BooleanSupplier second) {
    return choose(List.of(first, second), BooleanSupplier::getAsBoolean);
  }

  /** Gives up all other ways than the one taken so far. */
  final boolean commitToBranch() {
    choice = null;
    return true;
  }

  /** Returns a goal that gives up the other ways of each choice from now on, like Prolog's cut. */
  public final BooleanSupplier commitment() {
    Choice now = choice;
    return () -> {
      choice = now;
      return true;
    };
  }

  /** Fills {@code unknown}, and wakes what waits for it. */
  final boolean fill(Unknown unknown, Node value) {
    unknown.value = value;
    if (choice != null) {
      trail.add(unknown);
    }
    for (Unknown.Waiting it = unknown.waiting; it != null; it = it.earlier()) {
      if (!it.suspension().isOver) {
        end(it.suspension());
        push(it.suspension().resume);
      }
    }
    return true;
  }

  final boolean suspend(List<Unknown> awaited, Suspension suspension) {
    waiting++;
    suspension.wakers = awaited;
    suspended.add(suspension);
    onUndo(suspended::removeLast);
    for (Unknown unknown : awaited) {
      Unknown.Waiting earlier = unknown.waiting;
      unknown.waiting = new Unknown.Waiting(suspension, earlier);
      onUndo(() -> unknown.waiting = earlier);
    }
    return true;
  }

  /** Returns each unknown that a goal waits for, as often as one does, the oldest goal's first. */
  public final List<Unknown> awaited() {
    List<Unknown> all = new ArrayList<>();
    for (Suspension it : suspended) {
      if (!it.isOver) {
        all.addAll(it.wakers);
      }
    }
    return all;
  }

  final void end(Suspension suspension) {
    waiting--;
    suspension.isOver = true;
    onUndo(() -> suspension.isOver = false);
  }

  final void onUndo(Runnable undo) {
    if (choice != null) {
      trail.add(undo);
    }
  }
}
