package dev.reduct.hunt;

import dev.reduct.binding.internal.Node;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Stepping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the programs of a language run, as far as {@link Safety} needs to know. A state has parts.
 */
public interface Machine {
  List<Node> start(Node program);

  /** Returns the program whose first state this is, if it is one. Only such a state has a type. */
  @Nullable Node programOf(List<Node> state);

  Stepping stepping();

  /** Tells whether one step is the whole run. */
  boolean isBigStep();

  /** Returns the question whether a state is a good end of a run. */
  Prover.Question<Boolean> isEnd(List<Node> state);

  /** Tells whether the rule of this name drops the result of its premise, and changes nothing. */
  boolean isIdle(String rule);

  String textOf(List<Node> state);

  /** Returns the text of a type, which may have several parts. */
  String textOfType(List<Node> type);
}
