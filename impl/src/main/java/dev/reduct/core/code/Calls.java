package dev.reduct.core.code;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The statements that apply the first of their locals to the others, one for each signature. */
public final class Calls {
  public static final Statement RETURN_FIRST = new Statement.Return(new Expression.Local(0, null));

  private static final List<Statement.Bind> AFTER_FUNCTION =
      IntStream.range(Signature.EMPTY, 2 << Signature.MAX_ARITY).mapToObj(Calls::make).toList();

  private Calls() {}

  /** Returns the site of a frame that has arguments, and waits for their function. */
  public static Statement.Bind awaitingFunction(int signature) {
    return AFTER_FUNCTION.get(signature - Signature.EMPTY);
  }

  private static Statement.Bind make(int signature) {
    Expression[] arguments = new Expression[Signature.arity(signature)];
    Arrays.setAll(arguments, i -> new Expression.Local(i + 1, null));
    Statement call = new Statement.Call(new Expression.Local(0, null), arguments, signature);
    return new Statement.Bind(0, new Statement.Halt(), call);
  }
}
