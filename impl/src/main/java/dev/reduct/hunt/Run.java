package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Prover;
import dev.reduct.transition.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The states that a program reaches, breadth first and each once. */
final class Run {
  /** A state, and the step that first led to it. */
  record Visit(List<Node> state, @Nullable Visit from, String rule) {
    List<Visit> path() {
      return Stream.iterate(this, it -> it.from != null, it -> Objects.requireNonNull(it.from))
          .toList()
          .reversed();
    }
  }

  /**
   * The steps of a state.
   *
   * @param areAll whether the search has ruled out any other
   */
  record Steps(List<Visit> targets, boolean areAll) {}

  /** A run is left when its state outgrows this size, as when it runs out of fuel. */
  private static final int LARGEST_STATE = 400;

  private static final int MOST_STEPS = 32;
  private static final int OPEN_STEPS = 4;

  private final Machine machine;
  private final Judge judge;
  private final long fuel;
  private final List<Visit> visits = new ArrayList<>();
  private final List<Steps> steps = new ArrayList<>();
  private final Map<List<Node>, Integer> numbers = new HashMap<>();
  private boolean isCut;

  Run(Machine machine, Judge judge, Node program, long fuel) {
    this.machine = machine;
    this.judge = judge;
    this.fuel = fuel;
    visits.add(new Visit(machine.start(program), null, ""));
    numbers.put(visits.getFirst().state, 0);
  }

  /** Tells whether there is a visit with this number. They must be asked for in order. */
  boolean reaches(int index) {
    if (index == steps.size() && index < visits.size()) {
      steps.add(stepsOf(visits.get(index)));
    }
    return index < visits.size();
  }

  Visit visit(int index) {
    return visits.get(index);
  }

  Steps steps(int index) {
    return steps.get(index);
  }

  /** Tells whether the steps known so far lead from {@code start} to the visit with this number. */
  boolean leadsBack(Visit start, int index) {
    BitSet reached = new BitSet();
    for (Deque<Visit> rest = new ArrayDeque<>(List.of(start)); !rest.isEmpty(); ) {
      int number = numbers.getOrDefault(rest.pop().state, Integer.MAX_VALUE);
      if (number <= index && !reached.get(number)) {
        reached.set(number);
        rest.addAll(steps.get(number).targets);
      }
    }
    return reached.get(index);
  }

  /** Tells whether some state was left out. */
  boolean isCut() {
    return isCut;
  }

  private Steps stepsOf(Visit visit) {
    // Even if there is no end to the steps, each one that the search meets is a step.
    Set<Transition<List<Node>>> found = new LinkedHashSet<>();
    Prover.Question<Boolean> question =
        solver -> {
          Supplier<Transition<List<Node>>> step = machine.stepping().from(visit.state).ask(solver);
          return () -> found.size() < MOST_STEPS && found.add(step.get());
        };
    boolean areAll = judge.all(question) instanceof Finding.Found<?> && found.size() < MOST_STEPS;
    Map<List<Node>, Visit> targets = new LinkedHashMap<>();
    for (Transition<List<Node>> step : found) {
      Consumer<List<Node>> add =
          state -> targets.putIfAbsent(state, new Visit(state, visit, step.rule()));
      if (step.target().stream().anyMatch(Node::mayHoldPlaceholder)) {
        // The rule leaves a part open, so it may be anything.
        int most = targets.size() + OPEN_STEPS;
        areAll = false;
        judge.complete(
            step.target(),
            null,
            Judge.HASTY,
            state -> {
              if (Sizing.haveEnoughItems(state)) {
                add.accept(state);
              }
              return targets.size() < most;
            });
      } else {
        add.accept(FreshNames.spelled(step.target()));
      }
    }
    if (!machine.isBigStep()) {
      targets.values().forEach(this::add);
    }
    return new Steps(List.copyOf(targets.values()), areAll);
  }

  private void add(Visit next) {
    if (visits.size() >= fuel || Sizing.of(next.state, LARGEST_STATE) == LARGEST_STATE) {
      isCut |= !numbers.containsKey(next.state);
    } else if (numbers.putIfAbsent(next.state, visits.size()) == null) {
      visits.add(next);
    }
  }
}
