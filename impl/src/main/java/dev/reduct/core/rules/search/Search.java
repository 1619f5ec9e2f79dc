package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Labels;
import dev.reduct.core.rules.tree.Sort;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search with backtracking. The agenda is a stack of goals; each change to the state is
 * logged, and undone when the search returns to an earlier choice.
 */
final class Search {
  /** A rule for the form, T-Sub, and one to spare. */
  private static final int RULES_PER_LEVEL = 3;

  private record Agenda(Goal first, @Nullable Agenda rest) {}

  /** A point to come back to, with the options that are left to try there. */
  private record Choice<T>(
      @Nullable Agenda agenda, int trailSize, Iterator<T> options, Predicate<T> way) {}

  private final List<Runnable> trail = new ArrayList<>();
  private final List<Choice<?>> choices = new ArrayList<>();
  private final List<Unknown> unknowns = new ArrayList<>();
  private @Nullable Agenda agenda;
  private final Budget budget;
  private long workLeft;
  private int level;
  private boolean isExhaustive = true;

  Search(Budget budget) {
    this.budget = budget;
    this.workLeft = budget.work();
  }

  /** Tells whether all {@code goals} can be met. If so, the state is left at the first solution. */
  boolean solve(Goal... goals) {
    pushAll(List.of(goals));
    boolean isOnTrack = true;
    while (true) {
      spend();
      Agenda next = agenda;
      if (!isOnTrack) {
        if (choices.isEmpty()) {
          return false;
        }
        isOnTrack = resume(choices.getLast());
      } else if (next == null) {
        return true;
      } else {
        agenda = next.rest;
        isOnTrack = next.first.run();
      }
    }
  }

  /** Counts a unit of work. */
  void spend() {
    if (--workLeft < 0) {
      throw new OutOfDepth();
    }
  }

  /**
   * Returns the result of {@code work}, one level deeper. Each recursion must pass through here.
   */
  <T> T descend(Supplier<T> work) {
    if (++level > budget.levels()) {
      throw budget.tooDeep();
    }
    T result = work.get();
    level--;
    return result;
  }

  /** Ends the search if a derivation is higher than any that a tree within the budget needs. */
  void allowHeight(int height) {
    if (height / RULES_PER_LEVEL > budget.levels()) {
      throw budget.tooDeep();
    }
  }

  void renewBudget() {
    workLeft = budget.work();
  }

  boolean isSpent() {
    return workLeft < 0;
  }

  /** Fails this branch without refuting it, so the search is no longer exhaustive. */
  boolean giveUp() {
    isExhaustive = false;
    return false;
  }

  /** Tells whether every failed branch was refuted, and none was given up. */
  boolean isExhaustive() {
    return isExhaustive;
  }

  /** Makes {@code goal} the next one. */
  boolean push(Goal goal) {
    agenda = new Agenda(goal, agenda);
    return true;
  }

  boolean pushAll(List<Goal> goals) {
    for (int i = goals.size() - 1; i >= 0; i--) {
      push(goals.get(i));
    }
    return true;
  }

  /** Makes a choice point: tries the first option now, and the next one on each backtrack. */
  <T> boolean choose(Iterable<T> options, Predicate<T> way) {
    return push(
        () -> {
          Choice<T> choice = new Choice<>(agenda, trail.size(), options.iterator(), way);
          return choice.options.hasNext() && choices.add(choice) && resume(choice);
        });
  }

  /** Returns a goal that discards the choice points made from now on, like Prolog's cut. */
  Goal commit() {
    int height = choices.size();
    return () -> {
      choices.subList(Math.min(height, choices.size()), choices.size()).clear();
      return true;
    };
  }

  void commitToAll() {
    choices.clear();
  }

  void onUndo(Runnable undo) {
    trail.add(undo);
  }

  <T> boolean append(List<T> list, T item) {
    list.add(item);
    onUndo(list::removeLast);
    return true;
  }

  <K, V> void put(Map<K, V> map, K absentKey, V value) {
    map.put(absentKey, value);
    onUndo(() -> map.remove(absentKey));
  }

  Unknown unknown(Sort sort) {
    Unknown unknown = new Unknown(sort);
    append(unknowns, unknown);
    return unknown;
  }

  /** Returns the holes made so far, oldest first. Some are filled. */
  List<Unknown> unknowns() {
    return unknowns;
  }

  boolean whenFilled(Unknown unknown, Goal goal) {
    return append(unknown.waiting, goal);
  }

  /** Requires {@code property} of each label of the set, now and as it grows. */
  boolean forEach(Labels labels, Predicate<String> property) {
    if (labels.isOpen()) {
      append(labels.watchers(), property);
    }
    for (int i = 0, size = labels.known().size(); i < size; i++) {
      if (!property.test(labels.known().get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Requires that the set holds {@code label}. */
  boolean include(Labels labels, String label) {
    if (labels.known().contains(label)) {
      return true;
    }
    if (!labels.isOpen()) {
      return false;
    }
    append(labels.known(), label);
    return descend(() -> announce(labels, label));
  }

  private static boolean announce(Labels labels, String label) {
    for (int i = 0, size = labels.watchers().size(); i < size; i++) {
      if (!labels.watchers().get(i).test(label)) {
        return false;
      }
    }
    return true;
  }

  boolean includeAll(Labels labels, List<String> more) {
    for (String label : more) {
      if (!include(labels, label)) {
        return false;
      }
    }
    return true;
  }

  /** Backtracks to {@code choice}, and tries its next option. */
  private <T> boolean resume(Choice<T> choice) {
    while (trail.size() > choice.trailSize) {
      trail.removeLast().run();
    }
    agenda = choice.agenda;
    T option = choice.options.next();
    if (!choice.options.hasNext()) {
      choices.removeLast();
    }
    return choice.way.test(option);
  }
}
