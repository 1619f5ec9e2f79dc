package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.BinderText;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binder that takes and gives a user's values. */
public final class DerivedBinder<V, B> implements Binder<V, B> {
  final BinderNode<V, ?> node;
  final Assemblies assemblies;

  DerivedBinder(BinderNode<V, ?> node, Assemblies assemblies) {
    this.node = node;
    this.assemblies = assemblies;
  }

  @Override
  public String hint() {
    return node.hint();
  }

  @Override
  public B instantiate(V argument) {
    return fill(Encoder.lazily(argument, assemblies));
  }

  @Override
  public Opened<V, B> open() {
    Name<V> name = node.freshName();
    return new Opened<>(name, fill(name));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DerivedBinder<?, ?> that && node.equals(that.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  @Override
  public String toString() {
    return BinderText.of(node, body -> Decoder.valueOf(body, assemblies));
  }

  @SuppressWarnings("unchecked") // The body was a B when the binder was made.
  private B fill(Object argument) {
    Object body = Decoder.filled(node.unfilledBody(), node.argumentsWith(argument), assemblies);
    return (B) Objects.requireNonNull(body);
  }
}
