package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.FreeNames;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Rewriting;
import dev.reduct.binding.internal.Substitution;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The syntax of a user's sort: each operation encodes, does as for any node, and decodes. */
public final class DerivedSyntax<T> implements Syntax<T> {
  private final Class<T> sort;
  private final Assemblies assemblies;

  public DerivedSyntax(Class<T> sort, MethodHandles.Lookup lookup) {
    this.sort = sort;
    this.assemblies = new Assemblies(sort, Objects.requireNonNull(lookup));
  }

  @Override
  public Class<T> sort() {
    return sort;
  }

  @Override
  public T variable(Name<T> name) {
    RecordAssembly assembly = assemblies.variableOf(sort);
    if (assembly == null) {
      throw new IllegalStateException(
          "%1$s has no variables; give it a record that implements Variable<%1$s>"
              .formatted(sort.getSimpleName()));
    }
    return sort.cast(assembly.of(Atom.ofSort(sort, name)));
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
  public Set<Name<?>> freeNames(T target) {
    return FreeNames.of(nodeOf(target));
  }

  @Override
  public boolean mentions(T target, Name<?> name) {
    return FreeNames.contains(nodeOf(target), name);
  }

  @Override
  public T rewrite(T target, UnaryOperator<T> rule) {
    Encoder encoder = new Encoder(assemblies);
    return valueOf(new Rewriting(part -> rewritten(part, rule, encoder)).apply(nodeOf(target)));
  }

  @Override
  public boolean equivalent(T left, T right) {
    return left == right || nodeOf(left).equals(nodeOf(right));
  }

  // The encoder hears of every part, so that it reads only what is new in the rule's result.
  private Node rewritten(Node part, UnaryOperator<T> rule, Encoder encoder) {
    Object value = Decoder.valueOf(part, assemblies);
    if (value == null) {
      return part;
    }
    encoder.remember(value, part);
    Object result = sort.isInstance(value) ? Rewriting.ruled(rule, sort.cast(value)) : value;
    return result == value ? part : encoder.nodeOf(result);
  }

  private <V, B> Binder<V, B> binder(Name<V> name, B body) {
    return new DerivedBinder<>(BinderNode.of(BinderNode.closing(name, nodeOf(body))), assemblies);
  }

  private Node nodeOf(Object value) {
    return new Encoder(assemblies).nodeOf(Objects.requireNonNull(value));
  }

  private T valueOf(Node node) {
    return sort.cast(Objects.requireNonNull(Decoder.valueOf(node, assemblies)));
  }
}
