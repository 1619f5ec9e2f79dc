package dev.reduct.choreography.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variable of the sort {@code T}: a free one, or a bound one, which users never see. */
public abstract class VariableNode<T> extends Phrase implements Occurrence {
  private final @Nullable Name<T> name;

  VariableNode(Name<T> name, @Nullable Span span) {
    super(Summary.free(name), span);
    this.name = name;
  }

  VariableNode(int index, @Nullable Span span) {
    super(Summary.bound(index), span);
    this.name = null;
  }

  abstract VariableNode<T> named(Name<T> name);

  @Override
  public final Name<T> name() {
    return Objects.requireNonNull(name, "a bound variable has no name");
  }

  @Override
  @SuppressWarnings("unchecked") // A binder is opened with a name of its own sort.
  public final Node asFree(Name<?> newName) {
    return named((Name<T>) newName);
  }

  @Override
  public final List<Object> data() {
    return List.of(name == null ? range() : name);
  }
}
