package dev.reduct.core.engine.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Local;
import dev.reduct.core.engine.code.Statement.Bind;
import dev.reduct.core.engine.code.Statement.Call;
import dev.reduct.core.engine.code.Statement.If;
import dev.reduct.core.engine.code.Statement.Let;
import dev.reduct.core.engine.code.Statement.Return;
import dev.reduct.core.engine.code.Statement.Try;
import dev.reduct.stack.Depth;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** A frame weighs the boxes that may have been made on the way to its site, and no others. */
class BoxTallyTest {
  private static final int LETS = 30;
  private static final int FIRST_FREE = 2;
  private static final int SLOTS = FIRST_FREE + LETS + 1;
  private static final Local N = new Local(1, null);
  private static final Expression SUM = new Binary(BinaryOperation.PLUS, N, N);
  private static final Statement RETURN = new Return(N);

  private final Call site = selfCall();
  private final Statement recursion = recursionInto(FIRST_FREE);

  @Test
  void anotherBranchAddsNothing() {
    Statement cold = lets(SUM, RETURN);

    assertThat(boxes(new If(N, cold, recursion))).isEqualTo(2);
    assertThat(boxes(new If(N, recursion, cold))).isEqualTo(2);
    assertThat(boxes(new Bind(FIRST_FREE, new If(N, cold, site), RETURN))).isEqualTo(2);
    assertThat(boxes(new If(N, new Return(nestedSums(5)), recursion))).isEqualTo(2);
  }

  @Test
  void laterCodeAddsNothing() {
    assertThat(boxes(new Bind(FIRST_FREE, site, lets(SUM, RETURN)))).isEqualTo(2);
  }

  @Test
  void slotsCountAfterTheirScopeHasEnded() {
    Statement perhaps = new If(N, lets(SUM, RETURN), RETURN);

    assertThat(boxes(new Bind(FIRST_FREE, perhaps, recursion))).isEqualTo(1 + LETS);
    assertThat(boxes(new Try(perhaps, true, FIRST_FREE, recursion))).isEqualTo(1 + LETS);
    assertThat(boxes(new Let(FIRST_FREE, nestedSums(5), recursion))).isEqualTo(2 + 5);
  }

  @Test
  void earlierTurnsOfALoopCount() {
    assertThat(boxes(new If(N, lets(SUM, selfCall()), recursion))).isEqualTo(1 + LETS);
    assertThat(boxes(new If(N, lets(SUM, RETURN), new If(N, selfCall(), recursion)))).isEqualTo(2);
  }

  @Test
  void remainderOfASmallDivisorHasNoBoxOfItsOwn() {
    Statement last = recursionInto(SLOTS - 1);

    assertThat(boxes(lets(remainder(128), last))).isEqualTo(2);
    assertThat(boxes(lets(remainder(129), last))).isEqualTo(2 + LETS);
  }

  private Statement recursionInto(int slot) {
    Expression sum = new Binary(BinaryOperation.PLUS, N, new Local(slot, null));
    return new Bind(slot, site, new Return(sum));
  }

  private static Call selfCall() {
    return new Call(new Local(0, null), new Expression[] {N}, Signature.ONE_TERM);
  }

  private static Expression remainder(long divisor) {
    return new Binary(BinaryOperation.REMAINDER, N, new Constant(divisor));
  }

  /** Returns a sum that needs so many scratch slots. */
  private static Expression nestedSums(int depth) {
    return depth == 0 ? SUM : new Binary(BinaryOperation.PLUS, SUM, nestedSums(depth - 1));
  }

  private static Statement lets(Expression value, Statement last) {
    Statement rest = last;
    for (int i = LETS - 1; i >= 0; i--) {
      rest = new Let(FIRST_FREE + i, value, rest);
    }
    return rest;
  }

  /** Returns the boxes that a frame is charged for at the site, in a function with this body. */
  private int boxes(Statement body) {
    Lambda lambda =
        new Lambda(
            Signature.ONE_TERM,
            new Lambda.Origin() {
              @Override
              public Lambda.Body translate(Lambda self) {
                return Assembler.body(self, body, SLOTS, new Depth());
              }

              @Override
              public Lambda unrolled(Lambda self, int given) {
                throw new UnsupportedOperationException();
              }
            });
    int bytes = Objects.requireNonNull(Assembler.listing(lambda).sites().get(site)).frameBytes();
    int empty = FrameSize.bytes(lambda.body().size(), 0);
    return (bytes - empty) / (FrameSize.bytes(0, 1) - FrameSize.bytes(0, 0));
  }
}
