package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.function.Supplier;

/** A claim about each instance of a domain. */
public interface Theorem {
  /** What a test shows. */
  sealed interface Result {}

  /** The test did not refute the theorem. */
  enum Survived implements Result {
    HOLDS,
    UNDECIDED,
    /** The theorem says nothing of the instance, which is then not counted. */
    SKIPPED
  }

  /**
   * The theorem fails.
   *
   * @param explanation the lines that say why, worded only when they are asked for
   * @param later other values for the first variable on which it probably fails too
   */
  record Failure(Supplier<List<String>> explanation, List<Node> later) implements Result {}

  String name();

  /** Theorems with the same domain are tested on the same instances. */
  Domain domain();

  Result test(List<Node> instance, Judge judge);
}
