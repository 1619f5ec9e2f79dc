package dev.reduct.measure;

import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Engine;
import dev.reduct.core.Strategy;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RefereeTest {
  @Test
  void enginesMustGiveEqualTermsUnderOneStrategy() {
    Referee referee = new Referee(Limits.DEFAULT);
    List<Referee.Standing> standings = new ArrayList<>();
    Map.of(Engine.SMALL_STEP, "pred 1", Engine.BIG_STEP, "0")
        .forEach(
            (engine, result) -> {
              Transcript run = new Transcript();
              run.add(term(result), Reduct.core());
              Contender row = new Contender.OnEngine("row", Strategy.CALL_BY_NAME, engine);
              standings.add(referee.admit(row, run).standing());
            });

    assertThat(standings).containsExactly(Referee.Standing.FIRST, Referee.Standing.FAULT);
  }
}
