package dev.reduct.choreography.endpoint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Network;
import dev.reduct.source.Source;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Peers of different releases work together only if their fingerprints agree. */
class SurveyTest {
  private static final Network RECURSION =
      network(
          """
          main :=
            let F A.x :=
              if A.(x < 3 && not false)
              then A[GO] ~> B; A.(x, [left "s", right ()]) ~> B.y; F A.(x + 1)
              else A[STOP] ~> B; (A.x, B.(-1))
            in fst (F A.0);
          """);

  private static final Network SUMS =
      network(
          """
          foreign show : int -> string := "Stdlib:string_of_int";
          main :=
            let A.n := A.(let p = (1, true) in if snd p then fst p else 2) in
            let A.s := A.(match left n with | left i -> show i | right j -> j ^ "!") in
            let Swap := fun Y -> (snd Y, fst Y) in
            let Z := Swap (A.true, A.n) in
            let W := match A.(left 1) with | A.(left x) -> A.x | A.(right y) -> A.y in
            match left (A.s, B.()) with
            | left P -> (snd P, right B.[])
            | right Q -> (Q, left A.1);
          """);

  @Test
  void fingerprintsAreThoseOfTheFirstRelease() {
    assertThat(new Survey(RECURSION).fingerprint())
        .asHexString()
        .isEqualToIgnoringCase("902409e611e3b274080c3eeae97dff671ec842f79e02be23da876bf538509a9f");
    assertThat(new Survey(SUMS).fingerprint())
        .asHexString()
        .isEqualToIgnoringCase("4aae82429743638f18da80c42bb60a7efe4bae37c24b83354f322b4cf74219f7");
  }

  @Test
  void thePinnedNetworksHaveEveryForm() {
    List<Node> nodes =
        Stream.of(RECURSION, SUMS)
            .flatMap(network -> network.locations().stream().map(network::at))
            .flatMap(program -> within((Node) program))
            .toList();

    assertThat(Stream.of(Behaviour.class, BehaviourType.class, Local.class, LocalType.class))
        .flatMap(sort -> List.of(sort.getPermittedSubclasses()))
        .filteredOn(form -> nodes.stream().noneMatch(form::isInstance))
        .isEmpty();
  }

  private static Stream<Node> within(Node node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(SurveyTest::within));
  }

  private static Network network(String text) {
    ChoreographyCalculus pirouette = Reduct.choreographies();
    return pirouette
        .parseProgram(Source.of("pinned.pir", text))
        .flatMap(program -> pirouette.project(program.choreography()))
        .get();
  }
}
