package dev.reduct.binding.internal.derived;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.internal.BinderText;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binder of many variables that takes and gives a user's values. */
public final class DerivedMultiBinder<V, B> implements MultiBinder<V, B> {
  final MultiBinderNode<V, ?> node;
  final Assemblies assemblies;

  DerivedMultiBinder(MultiBinderNode<V, ?> node, Assemblies assemblies) {
    this.node = node;
    this.assemblies = assemblies;
  }

  @Override
  public int arity() {
    return node.arity();
  }

  @Override
  public List<String> hints() {
    return node.hints();
  }

  @Override
  @SuppressWarnings("unchecked") // The node takes the nodes of the arguments.
  public B instantiate(List<? extends V> arguments) {
    List<Node> nodes = arguments.stream().map(it -> Encoder.lazily(it, assemblies)).toList();
    return valueOf(node.instantiate((List<V>) nodes));
  }

  @Override
  public MultiOpened<V, B> open() {
    MultiOpened<V, ?> opened = node.open();
    return new MultiOpened<>(opened.names(), valueOf(opened.body()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DerivedMultiBinder<?, ?> that && node.equals(that.node);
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
  private B valueOf(Object body) {
    return (B) Objects.requireNonNull(Decoder.valueOf((Node) body, assemblies));
  }
}
