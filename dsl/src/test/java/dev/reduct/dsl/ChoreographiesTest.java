package dev.reduct.dsl;

import static dev.reduct.choreography.LocalCodec.BOOLEAN;
import static dev.reduct.choreography.LocalCodec.LONG;
import static dev.reduct.choreography.LocalCodec.STRING;
import static dev.reduct.dsl.Choreographies.choreography;
import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.role;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.transition.Limits;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.control.Either;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChoreographiesTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Role A = role("A");
  private static final Role B = role("B");

  @Test
  void aCodecReadsBackWhatItWrites() {
    LocalCodec<List<Either<Boolean, Tuple2<Long, String>>>> codec =
        LocalCodec.list(LocalCodec.either(BOOLEAN, LocalCodec.pair(LONG, STRING)));
    List<Either<Boolean, Tuple2<Long, String>>> value =
        List.of(Either.left(true), Either.right(Tuple.of(-3L, "a")));

    assertThat(PIROUETTE.check(codec.toLocal(value)).get()).isEqualTo(codec.type());
    assertThat(codec.fromLocal(codec.toLocal(value))).isEqualTo(value);
    assertThatThrownBy(() -> codec.fromLocal(local(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aMapIsAListOfPairsWhoseFirstKeyCounts() {
    LocalCodec<Map<String, Long>> maps = LocalCodec.mapOf(STRING, LONG);
    LocalCodec<List<Tuple2<String, Long>>> lists = LocalCodec.list(LocalCodec.pair(STRING, LONG));
    List<Tuple2<String, Long>> pairs =
        List.of(Tuple.of("b", -1L), Tuple.of("a", 2L), Tuple.of("b", 3L));

    Map<String, Long> map = maps.fromLocal(lists.toLocal(pairs));

    assertThat(map).containsExactly(Map.entry("b", -1L), Map.entry("a", 2L));
    assertThat(maps.toLocal(map)).isEqualTo(lists.toLocal(pairs.subList(0, 2)));
  }

  @Test
  void aHostFunctionGetsItsArgumentsInOrder() {
    HostFunction two = HostFunction.of("two", STRING, LONG, STRING, (text, n) -> text + n);
    HostFunction three =
        HostFunction.ofMany("three", List.of(STRING, LONG, BOOLEAN), STRING, List::toString);
    Local call =
        three.signature().call(two.signature().call(local("a"), local(1)), local(2), local(true));

    ChoreographyOutcome outcome =
        PIROUETTE.define(two).define(three).run(A.computes(call), Limits.DEFAULT).get();

    assertThat(outcome.valueAt(A)).isEqualTo(Part.Data.of(local("[a1, 2, true]")));
  }

  @Test
  void aProjectionEqualsTheProgramBuiltByHand() {
    Network network = PIROUETTE.project(choreography("A[GO] ~> B; A.1 ~> B")).get();
    Name<Local> x = Name.fresh(Local.class, "x");
    Behaviour received =
        Behaviour.Receive.of(
            A,
            LocalType.INT,
            Behaviour.SYNTAX.close(x, Behaviour.Ret.of(Local.SYNTAX.variable(x))));

    assertThat(network.at(A))
        .isEqualTo(
            Behaviour.Choose.of("GO", B, Behaviour.Send.of(local(1), B, Behaviour.Unit.of())));
    assertThat(network.at(B))
        .isEqualTo(
            Behaviour.Allow.of(A, BehaviourType.Box.of(LocalType.INT), Map.of("GO", received)));
    assertThat(PIROUETTE.endpoint(network, A).peers()).containsExactly(B);
  }

  @Test
  void aRepairSaysWhoTellsWhom() {
    Amendment amendment = PIROUETTE.amend(choreography("if A.true then B.1 else B.2")).get();

    assertThat(amendment.repairs().getFirst().sender()).isEqualTo(A);
    assertThat(amendment.repairs().getFirst().receivers()).containsExactly(B);
  }
}
