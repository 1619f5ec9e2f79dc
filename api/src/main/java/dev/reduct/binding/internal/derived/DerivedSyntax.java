package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.NodeBacked;
import dev.reduct.binding.internal.Substitution;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The syntax of a user's sort: each operation encodes, does as for any node, and decodes. */
public final class DerivedSyntax<T> extends NodeBacked<T> {
  final Assemblies assemblies;

  public DerivedSyntax(Class<T> sort, MethodHandles.Lookup lookup) {
    super(sort);
    this.assemblies = new Assemblies(sort, Objects.requireNonNull(lookup));
  }

  @Override
  public T variable(Name<T> name) {
    RecordAssembly assembly = assemblies.variableOf(sort());
    if (assembly == null) {
      throw new IllegalStateException(
          "%1$s has no variables; give it a record that implements Variable<%1$s>"
              .formatted(sort().getSimpleName()));
    }
    return sort().cast(assembly.variable(Atom.ofSort(sort(), name), null));
  }

  @Override
  public <V> Binder<V, T> close(Name<V> name, T body) {
    return binder(name, body);
  }

  @Override
  public <V, W> Binder<V, Binder<W, T>> close(Name<V> name, Binder<W, T> body) {
    return binder(name, body);
  }

  @Override
  public <V> MultiBinder<V, T> close(List<Name<V>> names, T body) {
    return new DerivedMultiBinder<>(
        MultiBinderNode.of(MultiBinderNode.closing(names, nodeOf(body))), assemblies);
  }

  @Override
  public <V> T substitute(T target, Map<Name<V>, ? extends V> replacements) {
    Substitution substitution = new Substitution();
    replacements.forEach(
        (name, replacement) -> {
          Substitution.requireSort(name, replacement);
          if (replacement instanceof Node || assemblies.reaches(name.sort())) {
            substitution.withNode(name, Encoder.lazily(replacement, assemblies));
          }
        });
    return valueOf(substitution.apply(nodeOf(target)));
  }

  @Override
  protected UnaryOperator<Node> onNodes(UnaryOperator<T> rule) {
    Encoder encoder = new Encoder(assemblies);
    return part -> rewritten(part, rule, encoder);
  }

  // The encoder hears of every part, so that it reads only what is new in the rule's result.
  private Node rewritten(Node part, UnaryOperator<T> rule, Encoder encoder) {
    Object value = Decoder.valueOf(part, assemblies);
    if (value == null) {
      return part;
    }
    encoder.remember(value, part);
    Object result = sort().isInstance(value) ? ruled(rule, sort().cast(value)) : value;
    return result == value ? part : encoder.nodeOf(result);
  }

  private <V, B> Binder<V, B> binder(Name<V> name, B body) {
    return new DerivedBinder<>(BinderNode.of(BinderNode.closing(name, nodeOf(body))), assemblies);
  }

  @Override
  public Node nodeOf(Object value) {
    return new Encoder(assemblies).nodeOf(Objects.requireNonNull(value));
  }

  @Override
  public T valueOf(Node node) {
    return sort().cast(Objects.requireNonNull(Decoder.valueOf(node, assemblies)));
  }

  @Override
  public T copyOf(T value) {
    if (!(value instanceof Record)) {
      return value;
    }
    Assembly assembly = assemblies.of(value);
    return sort().cast(assembly.join(assembly.split(value)));
  }

  @Override
  protected Node lazyNodeOf(T value) {
    return Encoder.lazily(value, assemblies);
  }

  @Override
  protected Node shallowNodeOf(T value) {
    return new Encoder(assemblies).leavingUnread(sort()).nodeOf(value);
  }

  @Override
  public boolean isOfSort(Node node) {
    return node instanceof Mirror mirror ? mirror.standsFor(sort()) : sort().isInstance(node);
  }
}
