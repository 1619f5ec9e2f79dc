package dev.reduct.metatheory.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.Binder;
import dev.reduct.cell.CellProgram;
import dev.reduct.core.Term;
import dev.reduct.metatheory.CellGenerator;
import dev.reduct.metatheory.ChoreographyGenerator;
import dev.reduct.metatheory.syntax.Position;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final Position.Sorts ALL_BUT_BINDERS =
      new Position.Sorts(it -> !(it instanceof Binder), it -> false);

  @Test
  void puttingAPhraseBackAtItsPositionChangesNothing() {
    Stream.<Object>concat(
            ChoreographyGenerator.wellTyped().stream(1).limit(20),
            CellGenerator.wellTyped().stream(1).limit(20).map(CellProgram::process))
        .forEach(
            root ->
                assertThat(Position.allOf(root, ALL_BUT_BINDERS))
                    .allSatisfy(at -> assertThat(at.rootWith(at.phrase())).isEqualTo(root)));
  }

  @Test
  void cutsComeFromTheRootDownAndKeepOuterBinders() {
    Shrinker toChildren =
        new Shrinker(Position.TERMS, at -> at.children().stream().map(Position::term), it -> 1);

    assertThat(toChildren.smaller(term("f (lambda x:Nat. pred x)")))
        .startsWith(term("f"), term("lambda x:Nat. pred x"))
        .endsWith(term("f (lambda x:Nat. x)"));
  }

  @Test
  void aCutThatIsNoLighterIsLeftOut() {
    Shrinker toY = new Shrinker(Position.TERMS, at -> Stream.of(term("y")), it -> 1);

    assertThat(toY.smaller(term("f x"))).containsExactly(term("y"));
  }

  private static Term term(String text) {
    return Reduct.core().parse(text).get();
  }
}
