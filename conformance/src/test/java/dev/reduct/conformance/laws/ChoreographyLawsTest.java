package dev.reduct.conformance.laws;

import static dev.reduct.dsl.Choreographies.choreography;
import static dev.reduct.dsl.Choreographies.role;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.Reduct;
import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.metatheory.ChoreographyGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChoreographyLawsTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();
  private static final ChoreographyGenerator TYPED = ChoreographyGenerator.wellTyped();
  private static final ChoreographyGenerator PROJECTABLE = ChoreographyGenerator.projectable();
  private static final Trials TRIALS = Trials.DEFAULT.withCount(Integer.getInteger("trials", 200));
  private static final List<Role> LOCATIONS = Stream.of("A", "B", "C", "D").map(Role::of).toList();

  @Test
  void printedChoreographiesParseBackToThemselves() {
    TYPED.check(TRIALS, c -> assertThat(choreography(c.toString())).isEqualTo(c));
  }

  @Test
  void aTypeProjectsToUnitExactlyWhereItIsAbsent() {
    TYPED.check(
        TRIALS,
        c -> {
          ChoreographyType type = PIROUETTE.check(c).get();
          for (Role l : LOCATIONS) {
            assertThat(PIROUETTE.project(type, l).equals(BehaviourType.UNIT))
                .isEqualTo(!type.locations().contains(l));
          }
        });
  }

  @Test
  void aLocationThatIsNotInvolvedDoesNothing() {
    AtomicInteger absences = new AtomicInteger();
    PROJECTABLE
        .withMaxSize(10)
        .check(
            TRIALS,
            c -> {
              for (Role l : LOCATIONS) {
                if (!PIROUETTE.locations(c).get().contains(l)) {
                  assertThat(c).projectsTo(l, "()");
                  absences.incrementAndGet();
                }
              }
            });

    assertThat(absences).hasValueGreaterThan(50);
  }

  @Test
  void projectionsAreWellTypedAndStaySo() {
    PROJECTABLE.check(TRIALS.withSeed(1), c -> assertThat(c).hasWellTypedProjections());
  }

  @Test
  void stepsPreserveTheType() {
    TYPED.check(TRIALS.withSeed(2), c -> assertThat(c).keepsItsType());
  }

  @Test
  void theNetworkDoesWhatTheChoreographyDoesUnderEverySchedule() {
    PROJECTABLE.check(TRIALS.withSeed(3), c -> assertThat(c).agreesWithItsNetwork());
  }

  @Test
  void mergeIsIdempotentAndCommutative() {
    PROJECTABLE.check(
        TRIALS.withSeed(4),
        c -> {
          Role chooser = role("P");
          for (Role l : LOCATIONS) {
            Behaviour one = PIROUETTE.project(c.andThen(chooser.selects("L", l, c)), l).get();
            Behaviour other = PIROUETTE.project(c.andThen(chooser.selects("R", l, c)), l).get();
            Behaviour stranger =
                PIROUETTE
                    .project(chooser.computes(Local.UnitLit.of()).sendTo(l).andThen(c), l)
                    .get();

            assertThat(
                    PIROUETTE
                        .merge(
                            one, PIROUETTE.project(c.andThen(chooser.selects("L", l, c)), l).get())
                        .get())
                .isEqualTo(one);
            assertThat(PIROUETTE.merge(one, other).get())
                .isEqualTo(PIROUETTE.merge(other, one).get())
                .isNotEqualTo(one);
            assertThat(
                    PIROUETTE.merge(one, stranger).isEmpty()
                        && PIROUETTE.merge(stranger, one).isEmpty())
                .isTrue();
          }
        });
  }

  @Test
  void amendIsIdempotentAndOnlyAddsSelections() {
    TYPED.check(
        TRIALS.withSeed(5),
        c -> {
          Amendment amendment = PIROUETTE.amend(c).get();
          Choreography amended = amendment.choreography();

          assertThat(PIROUETTE.project(c).<String>fold(it -> it.first().kind(), it -> "projects"))
              .isEqualTo(amendment.repairs().isEmpty() ? "projects" : "knowledge-of-choice");
          assertThat(PIROUETTE.project(amended).get().type())
              .isEqualTo(PIROUETTE.check(amended).get());
          assertThat(PIROUETTE.amend(amended).get().choreography()).isEqualTo(amended);
          assertThat(withoutSelections(amended)).isEqualTo(withoutSelections(c));
        });
  }

  @Test
  void theGeneratedChoreographiesUseEveryRule() {
    Set<String> rules = new TreeSet<>();
    PROJECTABLE.stream(3)
        .limit(200)
        .forEach(
            c -> {
              PIROUETTE.steps(c, Limits.DEFAULT).forEach(step -> rules.add(step.get().rule()));
              PIROUETTE
                  .steps(PIROUETTE.project(c).get(), Interleaving.DEFAULT, Limits.DEFAULT)
                  .forEach(step -> rules.add(step.get().rule()));
            });

    String shared =
        "Def Rec Let App Fst Snd IfTrue IfFalse MatchLeft MatchRight CaseLeft CaseRight Send";
    assertThat(rules)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(
                    named("L-", "Op Host If Let Fst Snd Match"),
                    named("C-", shared + " Sync"),
                    named("N-", shared + " Receive Choose Allow"))
                .flatMap(names -> names)
                .toList());
  }

  @Test
  void aFalseLawIsRefutedByASmallChoreography() {
    assertThatThrownBy(() -> TYPED.check(TRIALS, c -> assertThat(c).sends()))
        .isInstanceOf(AssertionError.class)
        .satisfies(
            failure ->
                assertThat(failure.getMessage().lines().toList().get(1)).containsOnlyOnce("~>"));
  }

  private static Stream<String> named(String prefix, String names) {
    return Stream.of(names.split(" ", -1)).map(name -> prefix + name);
  }

  private static Choreography withoutSelections(Choreography c) {
    return Choreography.SYNTAX.rewrite(
        c, it -> it instanceof Choreography.Sync sync ? sync.next() : it);
  }
}
