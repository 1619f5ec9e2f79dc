package dev.reduct.binding.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.Term;
import org.junit.jupiter.api.Test;

class MemoTest {
  private static final Object SCOPE = new Object();

  private final Memo<String> memo = new Memo<>();
  private final Node node = pair();

  @Test
  void aSmallWalkKeepsNothing() {
    startVisits(1_999);
    visit(node, 100);

    assertThat(memo.recall(node, SCOPE, 0)).isNull();
  }

  @Test
  void aLargeWalkKeepsOnlyWhatTookSomeWork() {
    Node cheap = pair();
    startVisits(2_000);
    visit(cheap, 31);
    visit(node, 32);

    assertThat(memo.recall(cheap, SCOPE, 0)).isNull();
    assertThat(memo.recall(node, SCOPE, 0)).isEqualTo("result");
  }

  @Test
  void workThatAKeptResultCoversIsNotCountedAgain() {
    Node outer = pair();
    startVisits(2_000);
    long mark = memo.start();
    visit(node, 100);
    memo.finish(mark, outer, SCOPE, 0, "outer");

    assertThat(memo.recall(outer, SCOPE, 0)).isNull();
  }

  @Test
  void aResultIsForOneNodeInOnePlace() {
    startVisits(2_000);
    visit(node, 32);

    assertThat(memo.recall(node, SCOPE, 1)).isNull();
    assertThat(memo.recall(node, new Object(), 0)).isNull();
    assertThat(memo.recall(pair(), SCOPE, 0)).isNull();
  }

  private void startVisits(int count) {
    for (int i = 0; i < count; i++) {
      memo.start();
    }
  }

  private void visit(Node visited, int parts) {
    long mark = memo.start();
    for (int i = 0; i < parts; i++) {
      memo.recall(pair(), SCOPE, 0);
    }
    memo.finish(mark, visited, SCOPE, 0, "result");
  }

  private static Node pair() {
    return (Node) Term.UnitLit.of().apply(Term.UnitLit.of());
  }
}
