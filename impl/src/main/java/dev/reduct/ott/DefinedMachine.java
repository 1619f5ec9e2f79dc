package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.hunt.Machine;
import dev.reduct.ott.compile.Running;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Stepping;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The runs of a defined language, for a hunt. */
record DefinedMachine(DefinedLanguage language, Running running) implements Machine {
  @Override
  public List<Node> start(Node program) {
    return running.start().apply(program);
  }

  @Override
  public @Nullable Node programOf(List<Node> state) {
    List<Node> way = running.towardsProgram(state);
    boolean isReached = way.size() == running.path().size() + 1;
    return isReached
            && start(way.getLast()).equals(state)
            && running.program().admits(way.getLast())
        ? way.getLast()
        : null;
  }

  @Override
  public Stepping stepping() {
    return running.stepping();
  }

  @Override
  public boolean isBigStep() {
    return running.isBigStep();
  }

  @Override
  public Prover.Question<Boolean> isEnd(List<Node> state) {
    return running.isEnd(state);
  }

  @Override
  public boolean isIdle(String rule) {
    return language.semantics.theorems().idleRules().contains(rule);
  }

  @Override
  public String textOf(List<Node> state) {
    return language.shown(state.size() == 1 ? state.getFirst() : running.stateOf(state));
  }

  @Override
  public String textOfType(List<Node> type) {
    Constructor several = Objects.requireNonNull(language.semantics.typing()).results();
    return language.shown(
        several == null ? type.getFirst() : Form.of(several, type.toArray(Node[]::new)));
  }
}
