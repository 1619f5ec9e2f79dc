package dev.reduct.conformance.toolkit;

import static dev.reduct.conformance.toolkit.Lambda.TEXT;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.conformance.toolkit.Lambda.Expr;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.dsl.Types;
import dev.reduct.metatheory.Generator;
import dev.reduct.metatheory.RecordGenerator;
import dev.reduct.metatheory.Trials;
import io.vavr.Tuple2;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OwnGeneratorTest {
  sealed interface Kind {}

  enum Base implements Kind {
    INT,
    BOOL
  }

  record KindVar(Name<Kind> name) implements Kind, Variable<Kind> {}

  record Pair<A, B>(A first, B second) {}

  sealed interface Rich {}

  record Ref(Aside<String> at, Name<Rich> name) implements Rich, Variable<Rich> {}

  record Big(Binder<Kind, Binder<Rich, Pair<Kind, Rich>>> body) implements Rich {}

  record Holders(
      Map<String, Rich> fields,
      Set<Rich> members,
      Optional<Rich> optional,
      Vector<Either<Integer, Rich>> items,
      Tuple2<Double, Option<Rich>> pair)
      implements Rich {}

  record Definitions(List<Rich> all) {}

  record Group(MultiBinder<Rich, Definitions> body) implements Rich {
    Group {
      if (body.arity() != body.open().body().all().size()) {
        throw new IllegalArgumentException("one definition for each variable");
      }
    }
  }

  sealed interface Shape {}

  sealed interface Round extends Shape {}

  enum Mark implements Shape {
    DOT
  }

  record Circle() implements Round {}

  record Square() implements Shape {}

  record Clause(List<Boolean> holes, MultiBinder<Expr, Expr> body) {
    Clause {
      if (holes.size() != body.arity()) {
        throw new IllegalArgumentException("one variable for each hole");
      }
    }
  }

  record Typed(Type type) {}

  record Endless(Endless next) {}

  private static final Syntax<Rich> RICH = Syntax.derive(Rich.class, MethodHandles.lookup());
  private static final Syntax<Definitions> DEFINITIONS =
      Syntax.derive(Definitions.class, MethodHandles.lookup());

  @Test
  void anEnumAndASealedInterfaceTakeWeights() {
    RecordGenerator<Shape> shapes =
        Generator.of(Syntax.derive(Shape.class, MethodHandles.lookup()));

    assertThat(shapes.withWeight(Mark.class, 0).stream(0).limit(50))
        .containsOnly(new Circle(), new Square());
    assertThat(shapes.withWeight(Round.class, 0).stream(0).limit(50))
        .containsOnly(Mark.DOT, new Square());
    assertThatThrownBy(() -> shapes.withWeight(Base.class, 0))
        .hasMessage("Base is no case of this syntax");
  }

  @Test
  void valuesAreClosedBoundedAndOfEveryCase() {
    List<Rich> values = Generator.of(RICH).withMaxSize(12).stream(0).limit(300).toList();
    Set<Class<?>> met = new HashSet<>();
    for (Rich value : values) {
      int size =
          RICH.<Integer>fold(
              value,
              (part, sizes) -> {
                met.add(part.getClass());
                return sizes.stream().reduce(1, Integer::sum);
              });
      assertThat(size).isLessThanOrEqualTo(12);
      assertThat(RICH.freeNames(value)).isEmpty();
    }

    assertThat(met).containsExactlyInAnyOrder(Ref.class, Big.class, Holders.class, Group.class);
    assertThat(Set.copyOf(values)).hasSizeGreaterThan(280);
    assertThat(Generator.of(RICH).withMaxSize(12).stream(0).limit(300)).isEqualTo(values);
  }

  @Test
  void shrinkingKeepsValuesClosedAndEnds() {
    Generator<Rich> generator = Generator.of(RICH).withMaxSize(8);
    for (Rich start : generator.stream(1).limit(15).toList()) {
      List<Rich> smaller = generator.shrink(start).toList();
      for (int rounds = 0; !smaller.isEmpty(); rounds++) {
        assertThat(rounds).isLessThan(200);
        assertThat(smaller).allMatch(it -> RICH.freeNames(it).isEmpty());
        smaller = generator.shrink(smaller.get(smaller.size() / 3)).toList();
      }
    }
  }

  @Test
  void aFailureIsShrunkAndShownInTheNotation() {
    assertThatThrownBy(
            () ->
                Generator.of(TEXT)
                    .withMaxSize(40)
                    .check(Trials.DEFAULT, e -> assertThat(TEXT.print(e)).doesNotContain(", ")))
        .hasMessageContaining("after shrinking on\n  <'a', 'a'>\n");
  }

  @Test
  void aVariableGoesTogetherWithItsPartner() {
    List<Name<Rich>> names = List.of(Name.fresh(Rich.class, "a"), Name.fresh(Rich.class, "b"));
    Rich a = RICH.variable(names.getFirst());
    Rich two = new Group(DEFINITIONS.close(names, new Definitions(List.of(a, a))));

    assertThat(Generator.of(RICH).shrink(two))
        .contains(new Group(DEFINITIONS.close(names.subList(0, 1), new Definitions(List.of(a)))));
  }

  @Test
  void weightsValuesAndFreeNamesAreHeeded() {
    RecordGenerator<Expr> generator =
        Generator.of(TEXT)
            .withWeight(Lambda.Tuple.class, 0)
            .withValues(String.class, List.of("only"))
            .withFreeNames(List.of(Name.of(Expr.class, "prelude")));

    assertThat(generator.stream(0).limit(200).map(TEXT::print).toList())
        .noneMatch(it -> it.contains("<") || it.contains("'a'"))
        .anyMatch(it -> it.contains("'only'"))
        .anyMatch(it -> it.contains("prelude"));
  }

  @Test
  void aBinderIsFittedToItsPattern() {
    Syntax<Clause> clauses = Syntax.derive(Clause.class, MethodHandles.lookup());

    assertThat(Generator.of(clauses).stream(0).limit(200).filter(it -> it.holes().size() > 1))
        .hasSizeGreaterThan(70);
  }

  @Test
  void whatCannotBeMadeIsNamed() {
    RecordGenerator<Typed> typed = Generator.of(Syntax.derive(Typed.class, MethodHandles.lookup()));
    Syntax<Endless> endless = Syntax.derive(Endless.class, MethodHandles.lookup());

    assertThatThrownBy(() -> typed.stream(0).findFirst())
        .hasMessageContaining("withValues(Type.class");
    assertThat(typed.withValues(Type.class, List.of(Types.NAT)).stream(0).findFirst())
        .contains(new Typed(Types.NAT));
    assertThatThrownBy(() -> Generator.of(endless).stream(0).findFirst())
        .hasMessage("no closed Endless has a size of 20 or less");
    assertThatThrownBy(() -> Generator.of(TEXT).withValues(Long.class, List.of(1L)).stream(0))
        .hasMessageContaining("values for Long");
    assertThatThrownBy(() -> Generator.of(Term.SYNTAX)).hasMessageContaining("TermGenerator");
  }

  @Test
  void aDiscardIsNoTrial() {
    List<Expr> tried = new ArrayList<>();
    Generator.of(TEXT)
        .check(
            Trials.DEFAULT.withCount(20),
            e -> {
              Generator.assume(e instanceof Lambda.Fun);
              tried.add(e);
            });

    assertThat(tried).hasSize(20);
  }

  @Test
  void aPropertyThatShowsNothingFails() {
    Generator<Expr> tiny = Generator.of(TEXT).withMaxSize(1).withWeight(Lambda.Tuple.class, 0);

    assertThatThrownBy(() -> tiny.check(Trials.DEFAULT.withCount(2), e -> Generator.assume(false)))
        .hasMessageContaining("discarded 200 of 200");
    assertThatThrownBy(() -> tiny.filter(e -> false).stream(0).findFirst())
        .hasMessageContaining("refused 100,000");
  }
}
