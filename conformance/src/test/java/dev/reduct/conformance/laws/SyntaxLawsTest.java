package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.protocol;
import static dev.reduct.dsl.Sessions.sending;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.binding.Syntax;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Part;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Outcome;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  private static final Map<Class<?>, List<Object>> NODES = nodesByForm();

  private static final Map<Class<?>, Optional<Cases.Recipe>> RECIPES =
      FORMS.stream().collect(Collectors.toMap(form -> form, SyntaxLawsTest::recipeFor));

  static Stream<Named<Syntax<?>>> syntaxes() {
    return SYNTAXES.stream().map(syntax -> Named.of(syntax.sort().getSimpleName(), syntax));
  }

  @Test
  void theSamplesHaveEveryCase() {
    assertThat(FORMS).filteredOn(form -> NODES.get(form).isEmpty()).isEmpty();
  }

  @Test
  void everyCaseHasAFactoryThatRebuildsItsNodesFromTheirAccessors() {
    assertThat(FORMS).filteredOn(form -> RECIPES.get(form).isEmpty()).isEmpty();
  }

  @Test
  void aCallOfJavaIsRebuiltAroundItsLeaf() {
    Calculus shop = Reduct.core().define("vat", Codec.function(Codec.LONG, Codec.LONG), n -> n / 5);
    Outcome.Returned vat = (Outcome.Returned) shop.evaluator().evaluate(term("vat"));
    Term copy =
        vat.value().rewrite(it -> it instanceof Term.StringLit ? it : copy(Term.SYNTAX).apply(it));

    assertThat(copy).isEqualTo(vat.value()).isNotSameAs(vat.value());
    assertThat(shop.toJava(copy.apply(nat(10)), Codec.LONG).get()).isEqualTo(2);
  }

  @Test
  void aCallAndANamedTypeWithOtherArgumentsKeepTheirDefinitions() {
    SessionType.Named box =
        (SessionType.Named)
            protocol("box", "a", (self, a) -> sending(a, END)).apply(sending(END, END));
    ProcDef drop =
        process("drop").uses("x", END).provides("y", END).as((self, x, y) -> x.await(y.close()));
    ProcDef caller =
        process("caller")
            .uses("x", END)
            .provides("y", END)
            .as((self, x, y) -> y.call(drop.on().withChannels(x)));
    ProcDef wrap =
        process("wrap")
            .uses("x", END)
            .provides("y", box.withArguments(END))
            .as((self, x, y) -> y.send(x, y.close()));

    assertThat(Reduct.sessions().check(caller).swap()).isEmpty();
    assertThat(Reduct.sessions().check(wrap).swap()).isEmpty();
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

  private static Map<Class<?>, List<Object>> nodesByForm() {
    Map<Class<?>, List<Object>> nodes = new HashMap<>();
    FORMS.forEach(form -> nodes.put(form, new ArrayList<>()));
    Cases.collect(Samples.ofAllLanguages(), nodes);
    return nodes;
  }

  private static Optional<Cases.Recipe> recipeFor(Class<?> form) {
    return Cases.recipes(form).stream()
        .filter(recipe -> NODES.get(form).stream().allMatch(recipe::rebuilds))
        .findFirst();
  }

  /** Returns some nodes of each case of the sort. */
  private static <T> List<T> samples(Syntax<T> syntax) {
    return Cases.of(syntax.sort())
        .flatMap(form -> NODES.get(form).stream().limit(TRIALS.count() / 10))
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
