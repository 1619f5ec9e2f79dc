package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Word;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Stepping;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the judgment that runs a program, and how a program becomes its first state. */
record RunningRole(Roles roles, List<StepRules> steps, @Nullable Typing typing) {
  @Nullable Running find() {
    Applied big = roles.declared("evaluation");
    Applied small = big == null ? roles.declared("step") : null;
    if (big == null && small == null) {
      StepGuess guess = new StepGuess(roles.theory(), steps, typing);
      small = guess.step().map(it -> roles.guessed("step", it)).orElse(null);
      big =
          small != null
              ? null
              : guess.evaluation().map(it -> roles.guessed("evaluation", it)).orElse(null);
    }
    Applied judgment = small == null ? big : small;
    if (judgment == null) {
      roles.absent("step", "programs do not run");
      return null;
    }
    return running(judgment, small == null);
  }

  /**
   * Returns a form of {@code whole} with the program as one part, and others that can start empty.
   */
  static @Nullable Applied around(Sort whole, Sort program, Grammar grammar) {
    for (Sort.Shape shape : whole.shapes()) {
      List<Sort> others = new ArrayList<>(shape.parts());
      if (others.remove(program) && Roles.startsEmpty(others) && shape.constructor().isOwn()) {
        return Roles.withVariables(grammar.productionOf(shape.constructor()));
      }
    }
    return null;
  }

  private Running running(Applied judgment, boolean isBigStep) {
    StepRules step = rulesOf(judgment);
    Mirror mirror = step.mirror();
    List<Tree> first =
        new ArrayList<>(mirror.before().stream().map(judgment.parts()::get).toList());
    int place = mirror.before().indexOf(step.subject());
    first.set(place, withProgram(first.get(place)));
    Symbol program = programIn(first.get(place));
    // This rejects a state that has a part without a first value.
    first.forEach(part -> Roles.initial(part, program, Lists.NIL));
    Relation whole = roles.theory().relationOf(judgment.production());
    whole.setStep(step.subject());
    Stepping stepping =
        new Stepping(
            whole,
            isBigStep ? whole : step.local(),
            mirror.before(),
            mirror.after(),
            contextsOf(judgment, mirror));
    Production state =
        first.size() == 1
            ? null
            : roles.theory().grammar().addForm(new Word("state", judgment.place()), mirror.state());
    Sort sort = typing != null && isTyped(program.sort()) ? typing.program() : program.sort();
    return new Running(
        stepping,
        isBigStep,
        sort,
        state,
        term -> first.stream().map(it -> Roles.initial(it, program, term)).toList(),
        pathTo(program, first, place),
        new ValueRole(roles, sort).find(isBigStep));
  }

  private StepRules rulesOf(Applied judgment) {
    String message = "this judgment does not end in a state like the one that it starts from";
    return steps.stream()
        .filter(it -> it.mirror().judgment() == judgment.production())
        .findFirst()
        .orElseThrow(() -> Quotations.error(judgment.place(), message));
  }

  private boolean isTyped(Sort sort) {
    return typing != null && sort.includes(typing.program());
  }

  /** Spells a variable for a whole configuration out, so that the program is a part of it. */
  private Tree withProgram(Tree state) {
    return typing != null && state instanceof Tree.Variable it && !isTyped(it.symbol().sort())
        ? Objects.requireNonNullElse(
            around(it.symbol().sort(), typing.program(), roles.theory().grammar()), state)
        : state;
  }

  private Symbol programIn(Tree state) {
    return state.symbols().stream()
        .max(
            Comparator.comparing((Symbol it) -> isTyped(it.sort()))
                .thenComparing(it -> it.sort().empty() == null))
        .orElseThrow(
            () -> Quotations.error(state.place(), "this state has no variable for the program"));
  }

  /** Returns the value of each argument that stands before the first state. */
  private static List<Optional<Node>> contextsOf(Applied judgment, Mirror mirror) {
    return IntStream.range(0, judgment.parts().size())
        .mapToObj(
            i ->
                i < mirror.before().getFirst()
                    ? Optional.of(Roles.initial(judgment.parts().get(i), null, null))
                    : Optional.<Node>empty())
        .toList();
  }

  private static List<Integer> pathTo(Symbol program, List<Tree> first, int place) {
    List<Integer> path = new ArrayList<>(List.of(place));
    for (Tree at = first.get(place);
        !(at instanceof Tree.Variable);
        at = at.children().get(path.getLast())) {
      List<Tree> parts = at.children();
      path.add(
          IntStream.range(0, parts.size())
              .filter(i -> parts.get(i).symbols().contains(program))
              .findFirst()
              .orElseThrow());
    }
    return path;
  }
}
