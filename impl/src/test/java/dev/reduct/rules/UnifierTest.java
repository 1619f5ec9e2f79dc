package dev.reduct.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.binding.internal.Node;
import dev.reduct.meter.Meter;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Marks;
import dev.reduct.signature.Sort;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The laws of unification up to bound names, on a signature that no definition gives. */
class UnifierTest {
  private static final Sort NAME = new Sort("x");
  private static final Sort TERM = new Sort("t");
  private static final Constructor UNIT = new Constructor("unit", 3, List.of());
  private static final Constructor APP = new Constructor("app", 4, List.of(TERM, TERM));
  private static final Constructor LAM = new Constructor("lam", 5, List.of(NAME, TERM));

  static {
    NAME.setLeaves(Sort.Leaves.NAMES);
    TERM.include(NAME);
    Stream.of(UNIT, APP, LAM).forEach(it -> TERM.add(new Sort.Shape(it, it.parts())));
    LAM.setBinding(
        new Binding(LAM.parts(), List.of(new Binding.Scope(new Binding.Site(0, 0, null), 1))));
    Sort.seal(List.of(TERM), new Marks());
  }

  private final Random random = new Random(18);

  @Test
  void twoGeneralisationsOfATermUnifyAndComeOutEqual() {
    for (int i = 0; i < 500; i++) {
      Node term = term(4, List.of(Leaf.spelled(NAME, "free", null)));
      Node left = withUnknowns(term);
      Node right = withUnknowns(term);
      Solver solver = solver();

      assertThat(
              solver.solve(
                  solver.unify(left, right) && solver.push(() -> solver.unify(left, term))))
          .isTrue();
      assertThat(solver.resolve(left)).isEqualTo(term);
      assertThat(solver.resolve(right)).isEqualTo(term);
    }
  }

  @Test
  void whatUnifiesIsEqualAfterwardsAndTheOrderDoesNotMatter() {
    int unified = 0;
    for (int i = 0; i < 500; i++) {
      Node ground = term(2, List.of());
      Node other = term(2, List.of());
      long seed = random.nextLong();
      List<Boolean> results = new ArrayList<>();
      for (boolean isSwapped : List.of(false, true)) {
        random.setSeed(seed);
        Node pattern = withUnknowns(other);
        Solver solver = solver();
        results.add(
            solver.solve(
                isSwapped ? solver.unify(ground, pattern) : solver.unify(pattern, ground)));
        assertThat(results.getLast() && solver.resolve(pattern).equals(ground))
            .isEqualTo(results.getLast());
      }
      assertThat(results.getFirst()).isEqualTo(results.getLast());
      unified += results.getFirst() ? 1 : 0;
    }
    assertThat(unified).isBetween(50, 450);
  }

  @Test
  void anUnknownCannotHoldItself() {
    Unknown t = new Unknown(TERM);

    assertThat(solver().unify(t, Form.of(APP, Form.of(UNIT), t))).isFalse();
  }

  @Test
  void aBinderCapturesNoFreeName() {
    Node x = Leaf.spelled(NAME, "x", null);
    Node constant = Form.of(LAM, Var.fresh(NAME, "y"), x);
    Solver solver = solver();

    assertThat(solver.solve(solver.unify(Form.of(LAM, x, new Unknown(TERM)), constant))).isFalse();
  }

  @Test
  void backtrackingEmptiesWhatAChoiceFilled() {
    Unknown t = new Unknown(TERM);
    Solver solver = solver();

    assertThat(solver.solve(solver.either(() -> !solver.unify(t, Form.of(UNIT)), () -> true)))
        .isTrue();
    assertThat(Unknown.follow(t)).isSameAs(t);
  }

  private static Solver solver() {
    return new Solver(new Effort(new Meter(Limits.DEFAULT), false, Map.of()), Solver.Bounds.FIRST);
  }

  private Node term(int depth, List<Node> scope) {
    int form = depth == 0 ? 0 : random.nextInt(3);
    if (form == 0) {
      return scope.isEmpty() || random.nextInt(4) == 0
          ? Form.of(UNIT)
          : scope.get(random.nextInt(scope.size()));
    }
    Node x = Var.fresh(NAME, "x");
    return form == 1
        ? Form.of(APP, term(depth - 1, scope), term(depth - 1, scope))
        : Form.of(LAM, x, term(depth - 1, Stream.concat(scope.stream(), Stream.of(x)).toList()));
  }

  private Node withUnknowns(Node term) {
    if (random.nextInt(4) == 0) {
      return new Unknown(TERM);
    }
    if (!(term instanceof Form form)) {
      return term;
    }
    Node[] parts = form.opened();
    Arrays.setAll(
        parts, i -> form.constructor() == LAM && i == 0 ? parts[i] : withUnknowns(parts[i]));
    return Form.of(form.constructor(), parts);
  }
}
