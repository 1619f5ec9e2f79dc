package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.ifThenElse;
import static dev.reduct.dsl.Terms.inert;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.arrow;
import static dev.reduct.dsl.Types.refType;
import static dev.reduct.dsl.Types.type;
import static dev.reduct.testkit.ReductAssertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Feature;
import dev.reduct.core.Type;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.generate.RandomTypes;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubtypingLawsTest {
  private final RandomTypes types = new RandomTypes(Reduct.core(), new Dice(TRIALS.seed()));

  @Test
  void subtypingIsReflexiveAndTransitive() {
    forEachType(
        types,
        middle -> {
          Type lower = types.below(middle);
          Type upper = types.above(middle);

          assertThat(middle).isEquivalentTo(type(middle.toString())).isSubtypeOf(upper);
          assertThat(lower).isSubtypeOf(middle).isSubtypeOf(upper);
        });
  }

  @Test
  void subtypingIsAntisymmetricUpToEquivalence() {
    forEachType(
        types,
        type -> {
          Type lower = types.below(type);
          if (Reduct.core().deriveSubtype(type, lower).isRight()) {
            assertThat(refType(lower)).isEquivalentTo(refType(type));
          } else {
            assertThat(refType(lower)).isNotSubtypeOf(refType(type));
          }
        });
  }

  @Test
  void joinIsAboveBothAndMeetBelowBoth() {
    forEachType(
        types,
        type -> {
          Type s = types.above(types.below(type));
          Type t = types.below(type);

          assertThat(s).isSubtypeOf(join(s, t));
          assertThat(t).isSubtypeOf(join(s, t));
          assertThat(meet(s, t)).isSubtypeOf(s).isSubtypeOf(t);
        });
  }

  @Test
  void joinAndMeetCommuteAndAbsorb() {
    forEachType(
        types,
        type -> {
          Type s = types.below(type);
          Type t = types.below(type);

          assertThat(join(s, t)).isEquivalentTo(join(t, s));
          assertThat(meet(s, t)).isEquivalentTo(meet(t, s));
          assertThat(join(s, meet(s, t))).isEquivalentTo(s);
          assertThat(meet(s, join(s, t))).isEquivalentTo(s);
        });
  }

  /** Two cells have a Source and a Sink above them, and neither is below the other. */
  @Test
  void joinIsLeastAndMeetGreatestWithoutReferences() {
    Set<Feature> features = new HashSet<>(Reduct.core().features());
    features.remove(Feature.REFERENCES);
    RandomTypes pure = new RandomTypes(features, false, new Dice(TRIALS.seed()));

    forEachType(
        pure,
        type -> {
          assertThat(join(pure.below(type), pure.below(type))).isSubtypeOf(type);
          assertThat(type).isSubtypeOf(meet(pure.above(type), pure.above(type)));
        });
  }

  private static void forEachType(RandomTypes source, Consumer<Type> law) {
    Stream.generate(() -> source.any(4)).limit(10L * TRIALS.count()).forEach(law);
  }

  private static Type join(Type s, Type t) {
    return Reduct.core().typeOf(ifThenElse(TRUE, inert(s), inert(t))).get();
  }

  private static Type meet(Type s, Type t) {
    return ((Type.Arrow) join(arrow(s, NAT), arrow(t, NAT))).parameter();
  }
}
