package dev.reduct.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Transition;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplorerTest {
  private static Transition<Integer> step(String rule, int target) {
    return new Transition<>(rule, target);
  }

  private static Function<Integer, List<Transition<Integer>>> upTo(int most) {
    return n ->
        Stream.of(step("succ", n + 1), step("double", 2 * n))
            .filter(step -> step.target() <= most)
            .toList();
  }

  @Test
  void aPathIsAsShortAsCanBe() {
    StateGraph<Integer> graph = TransitionSystem.<Integer>of(upTo(13)).explore(3, Limits.DEFAULT);

    assertThat(graph.pathTo(13).rules()).containsExactly("double", "double", "succ");
    assertThat(graph.pathTo(3).steps()).isEmpty();
    assertThat(graph.finalStates()).containsExactly(13);
    assertThat(graph.isComplete()).isTrue();
    assertThat(graph.hasCycle()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> graph.pathTo(2));
  }

  @Test
  void twoRulesBetweenTheSameStatesAreTwoEdgesAndOneTransition() {
    List<Transition<Integer>> steps = List.of(step("a", 1), step("b", 1), step("a", 1));
    StateGraph<Integer> graph =
        TransitionSystem.<Integer>of(n -> n == 0 ? steps : List.of()).explore(0, Limits.DEFAULT);

    assertThat(graph.edgesFrom(0))
        .containsExactly(new StateGraph.Edge(0, "a", 1), new StateGraph.Edge(0, "b", 1));
    assertThat(graph.transitionCount()).isEqualTo(1);
  }

  @Test
  void aStepToItselfAndALongRingAreCycles() {
    assertThat(TransitionSystem.<Integer>of(upTo(4)).explore(0, Limits.DEFAULT).hasCycle())
        .isTrue();

    StateGraph<Integer> ring =
        TransitionSystem.<Integer>of(n -> List.of(step("succ", (n + 1) % 1_000_000)))
            .explore(0, Limits.DEFAULT);
    assertThat(ring.isComplete()).isTrue();
    assertThat(ring.hasCycle()).isTrue();
    assertThat(ring.pathTo(999_999).steps()).hasSize(999_999);
  }

  @Test
  void aStateThatWasNotExpandedIsNotFinal() {
    StateGraph<Integer> graph =
        TransitionSystem.<Integer>of(upTo(13)).explore(3, Limits.DEFAULT.withMaxStates(4));

    assertThat(graph.limit().get()).isEqualTo(Limit.STATES);
    assertThat(graph.states()).containsExactly(3, 4, 6, 5);
    assertThat(graph.finalStates()).isEmpty();
    assertThat(graph.pathTo(5).rules()).containsExactly("succ", "succ");
    assertThat(graph.edgesFrom(3)).isEmpty();
  }

  @Test
  void aSearchStopsAtTheNearestWantedState() {
    StateGraph<Integer> graph =
        TransitionSystem.<Integer>of(upTo(1000)).search(3, n -> n > 10, Limits.DEFAULT);

    assertThat(graph.states().getLast()).isEqualTo(12);
    assertThat(graph.isComplete()).isFalse();
    assertThat(graph.pathTo(12).rules()).containsExactly("double", "double");
  }
}
