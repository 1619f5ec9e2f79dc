package dev.reduct.conformance.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.internal.Node;
import dev.reduct.cell.CellProgram;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Network;
import dev.reduct.metatheory.CellGenerator;
import dev.reduct.metatheory.ChoreographyGenerator;
import dev.reduct.metatheory.ProcGenerator;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.session.internal.Parts;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What generic code relies on in every node, generated or not. */
class NodeLawsTest {
  private static final int SAMPLES = 40;

  static Stream<Named<List<Node>>> languages() {
    return Stream.of(
        nodes("core", TermGenerator.wellTyped(Reduct.core()).stream(0)),
        nodes("sessions", ProcGenerator.wellTyped().stream(0).map(it -> it.body().get())),
        nodes("cells", CellGenerator.wellTyped().stream(0).map(CellProgram::process)),
        nodes("choreographies", ChoreographyGenerator.wellTyped().stream(0)),
        nodes(
            "networks",
            ChoreographyGenerator.projectable().stream(0).flatMap(NodeLawsTest::programs)));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aNodeWithItsOwnPartsIsNotCopied(List<Node> nodes) {
    assertThat(nodes).isNotEmpty().allMatch(node -> node.withChildren(node.children()) == node);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theClassTheDataAndThePartsDecideEqualityAndTheHash(List<Node> nodes) {
    List<Node> cases =
        nodes.stream().filter(it -> !it.getClass().getName().contains("Binder")).toList();
    for (Node one : cases) {
      for (Node other : cases) {
        if (one.getClass() == other.getClass()) {
          boolean isAlike =
              one.data().equals(other.data()) && one.children().equals(other.children());
          assertThat(one.equals(other)).isEqualTo(isAlike);
          assertThat(!isAlike || one.hashCode() == other.hashCode()).isTrue();
        }
      }
    }
  }

  private static Stream<?> programs(Choreography choreography) {
    Network network = Reduct.choreographies().project(choreography).get();
    return network.locations().stream().map(network::at);
  }

  private static Named<List<Node>> nodes(String language, Stream<?> roots) {
    return Named.of(language, Parts.within(roots.limit(SAMPLES).toList()));
  }
}
