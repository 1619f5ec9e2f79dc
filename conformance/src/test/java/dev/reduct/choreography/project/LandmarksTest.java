package dev.reduct.choreography.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.reduct.Reduct;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.typing.Checked;
import dev.reduct.choreography.typing.ChoreographyTyping;
import dev.reduct.choreography.typing.Typed;
import dev.reduct.metatheory.ChoreographyGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.meter.Watch;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projection skips what concerns only other locations. */
class LandmarksTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final Trials TRIALS = Trials.DEFAULT.withCount(Integer.getInteger("trials", 300));

  @Test
  void skippingChangesNoProjectionAndHidesNoFault() {
    for (ChoreographyGenerator generator :
        List.of(ChoreographyGenerator.wellTyped(), ChoreographyGenerator.projectable())) {
      generator.check(TRIALS, LandmarksTest::projectsAsByEveryRule);
    }
  }

  /** Four times the clients would take sixteen times as much if each visited all. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "S.1 ~> C%1$d.x; C%1$d.(x + 1) ~> S._; ",
        "let S.y := S.1 ~> C%d ~> S in ",
        "S[GO] ~> C%d; ",
        "let F%1$d X := X ~> C%1$d ~> S in let S.y := F%1$d S.1 in "
      })
  void aServerAndItsClientsTakeLinearMemory(String exchange) {
    assertThat(bytesToProject(exchange, 2_000)).isLessThan(8 * bytesToProject(exchange, 500));
  }

  private static void projectsAsByEveryRule(Choreography c) {
    Watch watch = new Watch("projection", null);
    Checked checked = ChoreographyTyping.check(c, watch);
    for (Role l : checked.named()) {
      Option<Behaviour> expected =
          plain(checked.root(), l, new Projection(l, new Depth(), watch)).map(Piece::program);

      assertThat(PIROUETTE.project(c, l).toOption()).isEqualTo(expected);
    }
  }

  /** Applies the rule of every subterm, but for those of a function that l takes no part in. */
  private static Option<Piece> plain(Typed c, Role l, Projection rules) {
    if (c.term() instanceof FunctionNode.OfChoreography && !c.involves(l)) {
      return Option.some(Piece.UNIT);
    }
    return Option.traverse(c.parts(), part -> plain(part, l, rules))
        .flatMap(parts -> Option.of(rules.rule(c, parts.toJavaArray(Piece[]::new))));
  }

  private static long bytesToProject(String exchange, int clients) {
    String text =
        IntStream.range(0, clients).mapToObj(exchange::formatted).collect(Collectors.joining());
    Choreography c = PIROUETTE.parse(text + "S.0").get();
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getTotalThreadAllocatedBytes();

    assertThat(PIROUETTE.project(c).get().locations()).hasSize(clients + 1);
    return threads.getTotalThreadAllocatedBytes() - before;
  }
}
