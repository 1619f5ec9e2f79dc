package dev.reduct.core.engine.machine;

import static dev.reduct.core.Strategy.CALL_BY_VALUE;
import static dev.reduct.core.engine.Runs.evaluator;
import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Evaluator;
import dev.reduct.core.Frame;
import dev.reduct.core.Machine;
import dev.reduct.core.MachineState;
import dev.reduct.core.Step;
import dev.reduct.core.Term;
import dev.reduct.core.engine.ArbitraryTerms;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.scope.Globals;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KMachineTest {
  private final Machine machine = new KMachine(Globals.NONE, Heap.EMPTY);

  @Test
  void pushesEveryOperandEvenAValue() {
    assertThat(lines("{0, !(ref 1)}"))
        .containsExactly(
            "eps |> {0, !(ref 1)}",
            "eps ; {[], !(ref 1)} |> 0  K-Push",
            "eps ; {[], !(ref 1)} <| 0  K-Value",
            "eps ; {0, []} |> !(ref 1)  K-Next",
            "eps ; {0, []} ; ![] |> ref 1  K-Push",
            "eps ; {0, []} ; ![] ; ref [] |> 1  K-Push",
            "eps ; {0, []} ; ![] ; ref [] <| 1  K-Value",
            "eps ; {0, []} ; ![] |> <loc #0> || #0 = 1  E-RefV",
            "eps ; {0, []} ; ![] <| <loc #0> || #0 = 1  K-Value",
            "eps ; {0, []} |> 1 || #0 = 1  E-DerefLoc",
            "eps ; {0, []} <| 1 || #0 = 1  K-Value",
            "eps <| {0, 1} || #0 = 1  K-Build");
  }

  @Test
  void unwindsToTheNearestHandler() {
    assertThat(lines("try succ error catch 2"))
        .endsWith(
            "eps ; try [] catch 2 ; (succ []) <<| error  K-Throw",
            "eps ; try [] catch 2 <<| error  K-Pop",
            "eps |> 2  E-TryCatch",
            "eps <| 2  K-Value");
  }

  @Test
  void stateStaysValidAfterItsSuccessorIsMade() {
    MachineState allocating = machine.states(term("ref 1")).toList().get(2);

    assertThat(allocating.next().get().store()).hasToString("#0 = 1");
    assertThat(allocating.next().get().store()).hasToString("#0 = 1");
    assertThat(allocating.store().isEmpty()).isTrue();
  }

  @Test
  void stuckStateIsNotFinal() {
    MachineState last = machine.states(term("pred (1 + true)")).toList().getLast();

    assertThat(last.isFinal()).isFalse();
    assertThat(last.stack()).map(Frame::toString).containsExactly("1 + []", "pred []");
    assertThat(last.toTerm()).isEqualTo(term("pred (1 + true)"));
  }

  @Test
  void statesPassThroughTheTermsOfTheSmallSteps() {
    Evaluator evaluator = evaluator(CALL_BY_VALUE);
    for (Term term : ArbitraryTerms.stream(4, 2_000).toList()) {
      Stream<MachineState> afterSteps =
          machine.states(term).filter(it -> it.rule().exists(rule -> rule.matches("E-.*|K-Pop")));

      assertThat(afterSteps.limit(20).map(MachineState::toTerm))
          .as("%s", term)
          .isEqualTo(evaluator.steps(term).limit(20).map(Step::after).toList());
    }
  }

  private List<String> lines(String program) {
    return machine
        .states(term(program))
        .map(it -> it + it.rule().map(rule -> "  " + rule).getOrElse(""))
        .toList();
  }
}
