package dev.reduct.core.rules.search;

import dev.reduct.core.rules.tree.Encoder;
import dev.reduct.core.rules.tree.TooDeep;
import dev.reduct.stack.Depth;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The limits of one search.
 *
 * @param levels how deep it may go into a tree. This bounds its own stack, and that of any
 *     recursion over its result
 * @param isFirstTry whether a search that needs more levels restarts on a larger stack, rather than
 *     give up
 */
public record Budget(long work, int levels, boolean isFirstTry) {
  private static final long WORK_OF_A_QUERY = 2_000_000;
  private static final int SHALLOW_LEVELS = 120;
  private static final int SHALLOW_STACK_BYTES = 192 << 10;

  /** Enough for a recursion over trees that takes all the work of a query. */
  private static final long DEEP_STACK_BYTES = 1L << 30;

  /** Returns the budget of a search among small terms. Run it {@link #onShallowStack}. */
  public static Budget shallow(long work) {
    return new Budget(work, SHALLOW_LEVELS, false);
  }

  /** Returns the result of shallow searches, on the caller's stack unless that is too small. */
  public static <T> T onShallowStack(Supplier<T> searches) {
    return Depth.hasRoomFor(SHALLOW_STACK_BYTES)
        ? searches.get()
        : Depth.onStackOf(SHALLOW_STACK_BYTES, searches);
  }

  /**
   * Returns the answer to a query. If it turns out to be deep, it starts again on a large stack.
   */
  public static <T> T atAnyDepth(Function<Budget, T> query) {
    try {
      return onShallowStack(() -> query.apply(new Budget(WORK_OF_A_QUERY, SHALLOW_LEVELS, true)));
    } catch (TooDeep deep) {
      Budget anyDepth = new Budget(WORK_OF_A_QUERY, Integer.MAX_VALUE, false);
      return Depth.onStackOf(DEEP_STACK_BYTES, () -> query.apply(anyDepth));
    }
  }

  /** Returns an encoder whose trees keep within this budget. */
  public Encoder encoder() {
    return new Encoder(levels);
  }

  RuntimeException tooDeep() {
    return isFirstTry ? new TooDeep() : new OutOfDepth();
  }
}
