package dev.reduct.dsl;

import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.tupleOf;
import static dev.reduct.dsl.Terms.variable;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FreshNamesTest {
  private static final int COUNT = 20_000;
  private static final long NEARLY_ALL = COUNT * 99 / 100;

  private final List<Name<Term>> names =
      Stream.generate(() -> Name.fresh(Term.class, "x")).limit(COUNT).toList();

  @Test
  void freshNamesWithOneHintHaveHashesOfTheirOwn() {
    assertThat(distinctHashes(name -> name)).isGreaterThan(NEARLY_ALL);
  }

  @Test
  void soDoTermsThatDifferOnlyInThem() {
    assertThat(distinctHashes(name -> lam("f", f -> f.apply(variable(name)))))
        .isGreaterThan(NEARLY_ALL);
  }

  @Test
  void freeNamesKeepTheirWrittenOrder() {
    Term tuple = tupleOf(names.stream().map(Terms::variable).toArray(Term[]::new));

    assertThat(List.copyOf(tuple.freeNames())).isEqualTo(names);
  }

  private long distinctHashes(Function<Name<Term>, Object> holder) {
    return names.stream().map(holder).map(Object::hashCode).distinct().count();
  }
}
