package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.*;
import dev.reduct.cell.*;
import dev.reduct.choreography.*;
import dev.reduct.core.*;
import dev.reduct.metatheory.*;
import dev.reduct.session.*;
import java.util.*;
import java.util.function.UnaryOperator;
import java.util.stream.*;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws that a pass relies on, for every sort of the four languages. */
class SyntaxLawsTest {
  private static final List<Syntax<?>> SYNTAXES =
      List.of(
          Term.SYNTAX,
          Type.SYNTAX,
          Pattern.SYNTAX,
          Proc.SYNTAX,
          SessionType.SYNTAX,
          DataExpr.SYNTAX,
          Channel.SYNTAX,
          Choreography.SYNTAX,
          ChoreographyType.SYNTAX,
          Local.SYNTAX,
          LocalType.SYNTAX,
          Behaviour.SYNTAX,
          BehaviourType.SYNTAX,
          Part.SYNTAX,
          CellProc.SYNTAX,
          CellType.SYNTAX,
          CellPattern.SYNTAX);

  private static final List<Class<?>> FORMS =
      Stream.<Class<?>>concat(
              SYNTAXES.stream().map(Syntax::sort),
              Stream.of(
                  Term.Arm.class,
                  ProcCall.class,
                  CellProc.Reaction.class,
                  CellProc.Join.class,
                  CellType.Element.class))
          .flatMap(Cases::of)
          .distinct()
          .toList();

  private static final List<Object> NODES = Cases.within(Samples.ofAllLanguages(), FORMS);

  private static final Map<Class<?>, Optional<Cases.Recipe>> RECIPES =
      FORMS.stream().collect(Collectors.toMap(form -> form, SyntaxLawsTest::recipeFor));

  static Stream<Named<Syntax<?>>> syntaxes() {
    return SYNTAXES.stream().map(syntax -> Named.of(syntax.sort().getSimpleName(), syntax));
  }

  @Test
  void theSamplesHaveEveryCase() {
    assertThat(FORMS).filteredOn(form -> NODES.stream().noneMatch(form::isInstance)).isEmpty();
  }

  @Test
  void everyCaseHasAFactoryThatRebuildsItsNodesFromTheirAccessors() {
    assertThat(FORMS).filteredOn(form -> RECIPES.get(form).isEmpty()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  <T> void thePartsRebuildTheWhole(Syntax<T> syntax) {
    for (T whole : samples(syntax)) {
      Parts<T> parts = syntax.parts(whole);

      assertThat(parts.rebuild(parts)).isSameAs(whole);
      assertThat(parts.map(copy(syntax))).isEqualTo(whole);
      for (int i = 0; i < parts.size(); i++) {
        Set<Name<?>> inScope = new HashSet<>(syntax.freeNames(whole));
        inScope.addAll(parts.boundIn(i));
        assertThat(inScope.containsAll(syntax.freeNames(parts.get(i)))).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  <T> void aFoldIsTheRecursionOverParts(Syntax<T> syntax) {
    for (T whole : samples(syntax)) {
      assertThat(syntax.<String>fold(whole, SyntaxLawsTest::outline))
          .isEqualTo(outline(syntax, whole));
    }
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  <T> void aRewriteThatChangesNothingGivesTheWhole(Syntax<T> syntax) {
    for (T whole : samples(syntax)) {
      assertThat(syntax.rewrite(whole, part -> part)).isSameAs(whole);
      assertThat(syntax.rewriteTopDown(whole, part -> part)).isSameAs(whole);
      assertThat(syntax.rewrite(whole, copy(syntax))).isEqualTo(whole);
      assertThat(syntax.rewriteTopDown(whole, copy(syntax))).isEqualTo(whole);
    }
  }

  @ParameterizedTest
  @MethodSource("syntaxes")
  <T> void aPathLeadsToWhatWasPutThere(Syntax<T> syntax) {
    Random random = new Random(TRIALS.seed());
    List<T> samples = samples(syntax);
    for (T whole : samples) {
      List<Integer> path = new ArrayList<>();
      T part = whole;
      while (!syntax.parts(part).isEmpty() && (path.isEmpty() || random.nextInt(3) > 0)) {
        path.add(random.nextInt(syntax.parts(part).size()));
        part = syntax.parts(part).get(path.getLast());
      }
      // Some places take only one form, and the successor of a numeral is no successor.
      Class<?> form = part.getClass();
      T other = samples.stream().filter(form::isInstance).findFirst().orElse(part);

      assertThat(outline(syntax, syntax.at(whole, path))).isEqualTo(outline(syntax, part));
      assertThat(syntax.updateAt(whole, path, copy(syntax))).isEqualTo(whole);
      assertThat(syntax.at(syntax.replaceAt(whole, path, other), path)).isEqualTo(other);
    }
  }

  private static Optional<Cases.Recipe> recipeFor(Class<?> form) {
    List<Object> nodes = NODES.stream().filter(form::isInstance).toList();
    return Cases.recipes(form).stream()
        .filter(recipe -> nodes.stream().allMatch(recipe::rebuilds))
        .findFirst();
  }

  /** Returns some nodes of each case of the sort. */
  private static <T> List<T> samples(Syntax<T> syntax) {
    return Cases.of(syntax.sort())
        .flatMap(form -> NODES.stream().filter(form::isInstance).limit(TRIALS.count() / 10))
        .map(syntax.sort()::cast)
        .toList();
  }

  /** Makes an equal node that is not the same, so that all above it must be rebuilt. */
  private static <T> UnaryOperator<T> copy(Syntax<T> syntax) {
    return node ->
        Stream.of(node.getClass().getInterfaces())
            .filter(RECIPES::containsKey)
            .map(form -> syntax.sort().cast(RECIPES.get(form).orElseThrow().rebuild(node)))
            .findFirst()
            .orElseThrow();
  }

  private static <T> String outline(Syntax<T> syntax, T whole) {
    return outline(whole, syntax.parts(whole).stream().map(part -> outline(syntax, part)).toList());
  }

  private static String outline(Object node, List<String> parts) {
    return node.getClass().getSimpleName() + parts;
  }
}
