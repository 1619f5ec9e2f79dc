package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.hunt.Run.Visit;
import dev.reduct.hunt.Theorem.Failure;
import dev.reduct.hunt.Theorem.Result;
import dev.reduct.hunt.Theorem.Survived;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Resolution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The standard theorems, each tested along the whole run of a program. An instance is a program,
 * and then the parts of its type if the language has types.
 */
public final class Safety {
  private record Standard(String name, Domain domain, BiFunction<List<Node>, Judge, Result> check)
      implements Theorem {
    @Override
    public Result test(List<Node> instance, Judge judge) {
      return check.apply(instance, judge);
    }
  }

  private final Machine machine;
  private final Domain programs;
  private final long fuel;

  /** The theorems take turns on one program, and share its run. */
  private @Nullable Node latest;

  private @Nullable Run run;

  /** Makes the theorems, which follow a program through at most {@code fuel} states. */
  public Safety(Machine machine, Domain programs, long fuel) {
    this.machine = machine;
    this.programs = programs;
    this.fuel = fuel;
  }

  /**
   * Returns one of {@code progress}, {@code preservation}, {@code determinism} and {@code
   * termination}.
   */
  public Theorem theorem(String name) {
    return new Standard(
        name,
        programs,
        switch (name) {
          case "progress" -> this::progress;
          case "preservation" -> this::preservation;
          case "determinism" -> this::determinism;
          case "termination" -> this::termination;
          default -> throw new IllegalArgumentException(name);
        });
  }

  private Run runOf(List<Node> instance, Judge judge) {
    if (run == null || latest != instance.getFirst()) {
      latest = instance.getFirst();
      run = new Run(machine, judge, latest, fuel);
    }
    return run;
  }

  //  ⊢ t : T  and  t ⟶* t'  give:  t' is a value, or t' ⟶ t''
  private Result progress(List<Node> instance, Judge judge) {
    Run states = runOf(instance, judge);
    Result result = Survived.HOLDS;
    for (int i = 0; states.reaches(i); i++) {
      Visit visit = states.visit(i);
      List<Visit> next = states.steps(i).targets();
      if (!next.stream().allMatch(it -> machine.isIdle(it.rule()))) {
        continue;
      }
      Finding<Boolean> isEnd = judge.first(machine.isEnd(visit.state()));
      if (isEnd instanceof Finding.Found<Boolean>) {
        continue;
      }
      // A program that has lost its type refutes only preservation.
      Node program = machine.programOf(visit.state());
      Finding<?> typing =
          program == null || i == 0 ? new Finding.Found<>(true) : typeOf(program, judge);
      if (isEnd instanceof Finding.Refuted<Boolean>
          && states.steps(i).areAll()
          && typing instanceof Finding.Found<?>) {
        return failure(
            instance,
            visit,
            lines -> {
              lines.add(
                  subject(visit)
                      + " is not a value, and "
                      + (next.isEmpty()
                          ? "no rule steps it."
                          : "it steps only to itself, by " + next.getFirst().rule() + "."));
              lines.add("So a well-typed term gets stuck, and progress fails.");
            });
      }
      result = typing instanceof Finding.Refuted<?> ? result : Survived.UNDECIDED;
    }
    return result;
  }

  //  ⊢ t : T  and  t ⟶ t'  give  ⊢ t' : T
  private Result preservation(List<Node> instance, Judge judge) {
    Run states = runOf(instance, judge);
    Set<List<Node>> typed = new HashSet<>(List.of(machine.start(instance.getFirst())));
    Result result = Survived.HOLDS;
    boolean hasUntyped = false;
    for (int i = 0; states.reaches(i); i++) {
      Visit visit = states.visit(i);
      if (!typed.contains(visit.state())) {
        continue;
      }
      result = states.steps(i).areAll() ? result : Survived.UNDECIDED;
      for (Visit next : states.steps(i).targets()) {
        Node program = machine.programOf(next.state());
        hasUntyped |= program == null;
        if (program != null && !typed.contains(next.state())) {
          switch (judge.holds(programs.premises(), withProgram(instance, program))) {
            case Finding.Found<Boolean> it -> typed.add(next.state());
            case Finding.Undecided<Boolean> it -> result = Survived.UNDECIDED;
            case Finding.Refuted<Boolean> it -> {
              return failure(
                  instance, visit, lines -> explainLoss(lines, instance, next, program, judge));
            }
          }
        }
      }
    }
    return hasUntyped && typed.size() == 1 ? Survived.SKIPPED : result;
  }

  private void explainLoss(
      List<String> lines, List<Node> instance, Visit next, Node program, Judge judge) {
    String after = "`" + machine.textOf(next.state()) + "`";
    String lost = "no derivation gives " + after + " the type `" + typeIn(instance) + "`";
    lines.add(subject(Objects.requireNonNull(next.from())) + " takes the step");
    lines.add(step(next));
    lines.add(
        "but "
            + switch (typeOf(program, judge)) {
              case Finding.Found<List<Node>> it ->
                  lost + "; it has type `" + typeIn(it.answer()) + "`.";
              case Finding.Refuted<List<Node>> it -> after + " has no type at all.";
              case Finding.Undecided<List<Node>> it -> lost + ".";
            });
    lines.add("So a step does not keep the type, and preservation fails.");
  }

  //  t ⟶ t'  and  t ⟶ t''  give  t' = t''
  private Result determinism(List<Node> instance, Judge judge) {
    Run states = runOf(instance, judge);
    Result result = Survived.HOLDS;
    for (int i = 0; states.reaches(i); i++) {
      Visit visit = states.visit(i);
      List<Visit> next = states.steps(i).targets();
      if (next.size() > 1) {
        return failure(
            instance,
            visit,
            lines -> {
              lines.add(
                  subject(visit) + " takes both of these steps, which have different results:");
              next.subList(0, 2).forEach(it -> lines.add(step(it)));
              lines.add("So evaluation is not deterministic.");
            });
      }
      result = states.steps(i).areAll() ? result : Survived.UNDECIDED;
    }
    return result;
  }

  /** Only a state that comes back refutes this. A run that is merely long is undecided. */
  private Result termination(List<Node> instance, Judge judge) {
    Run states = runOf(instance, judge);
    boolean isSure = true;
    for (int i = 0; states.reaches(i); i++) {
      Visit visit = states.visit(i);
      isSure &= states.steps(i).areAll();
      if (machine.isBigStep()) {
        return !states.steps(i).targets().isEmpty()
            ? Survived.HOLDS
            : !isSure
                ? Survived.UNDECIDED
                : failure(
                    instance,
                    visit,
                    lines -> lines.add("No derivation gives it a result, so termination fails."));
      }
      for (Visit next : states.steps(i).targets()) {
        if (states.leadsBack(next, i)) {
          return failure(
              instance,
              visit,
              lines -> {
                lines.add(subject(visit) + " takes the step");
                lines.add(step(next));
                lines.add("From there the run can take that step again, so termination fails.");
              });
        }
      }
    }
    return isSure && !states.isCut() ? Survived.HOLDS : Survived.UNDECIDED;
  }

  private Finding<List<Node>> typeOf(Node program, Judge judge) {
    return judge.first(
        solver -> {
          @Nullable Node[] arguments = new Node[programs.names().size()];
          arguments[0] = program;
          solver.askFor(programs.premises(), arguments);
          return () ->
              Stream.of(arguments)
                  .map(Objects::requireNonNull)
                  .map(Resolution.lasting(solver)::of)
                  .toList();
        });
  }

  private static List<Node> withProgram(List<Node> instance, Node program) {
    return Stream.concat(Stream.of(program), instance.stream().skip(1)).toList();
  }

  private Failure failure(List<Node> instance, Visit visit, Consumer<List<String>> fault) {
    Node program = visit.from() == null ? null : machine.programOf(visit.state());
    Supplier<List<String>> explanation =
        () -> {
          String term = "`" + machine.textOf(instance.subList(0, 1)) + "`";
          List<String> lines = new ArrayList<>();
          lines.add(
              instance.size() == 1
                  ? "Take the term " + term + "."
                  : "The term " + term + " has type `" + typeIn(instance) + "`.");
          if (visit.from() != null) {
            lines.add("It runs to a state:");
            visit.path().forEach(it -> lines.add(step(it)));
          }
          fault.accept(lines);
          return lines;
        };
    return new Failure(explanation, program == null ? List.of() : List.of(program));
  }

  private String typeIn(List<Node> instance) {
    return machine.textOfType(instance.subList(1, instance.size()));
  }

  private static String subject(Visit visit) {
    return visit.from() == null ? "It" : "That state";
  }

  private String step(Visit visit) {
    return "  --> " + machine.textOf(visit.state()) + "  [" + visit.rule() + "]";
  }
}
