package dev.reduct.binding.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.internal.VarNode;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;

class NearIndicesTest {
  @Test
  void eachLooseIndexBelowTheLimitHasItsBit() {
    assertThat(of(index(0).apply(index(3)))).isEqualTo(0b1001);
    assertThat(of(index(63).apply(index(64)))).isEqualTo(1L << 63);
  }

  @Test
  void anIndexIsCountedFromOutsideItsBinders() {
    Term binder = lambda(index(0).apply(index(2)));

    assertThat(of(binder.apply(index(4)))).isEqualTo(0b10010);
  }

  @Test
  void aLongSearchClaimsEveryIndex() {
    assertThat(of(uses(2_000))).isEqualTo(1);
    assertThat(of(uses(2_100))).isEqualTo(-1);
  }

  @Test
  void closedPartsDoNotLengthenTheSearch() {
    Term closed = lambda(uses(3_000));

    assertThat(of(closed.apply(index(1)))).isEqualTo(0b10);
  }

  private static Term uses(int count) {
    Term term = index(0);
    for (int i = 1; i < count; i++) {
      term = term.apply(index(0));
    }
    return term;
  }

  private static Term lambda(Term body) {
    Atom<Term> label = (Atom<Term>) Name.of(Term.class, "x");
    return Term.Lam.of(Option.none(), new PlainBinder<>(label, (Node) body));
  }

  private static Term index(int index) {
    return VarNode.bound(index, null);
  }

  private static long of(Term term) {
    return NearIndices.of((Node) term);
  }
}
