package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Node;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of values, of any depth and any sharing. One instance serves one job. */
final class Encoder {
  /** Before so many compounds are made, looking for shared ones would cost more than it saves. */
  private static final int SMALL_JOB = 256;

  /** A value whose parts before {@code next} have their nodes. */
  private static final class Visit {
    final Object value;
    final Assembly assembly;
    final @Nullable Object[] parts;
    final Node[] nodes;
    final @Nullable Visit parent;
    int next;

    Visit(Object value, Assembly assembly, @Nullable Visit parent) {
      this.value = value;
      this.assembly = assembly;
      this.parts = assembly.split(value);
      this.nodes = new Node[parts.length];
      this.parent = parent;
    }
  }

  private final Assemblies assemblies;
  private @Nullable IdentityHashMap<Object, Node> known;
  private @Nullable Class<?> unread;
  private int compounds;

  Encoder(Assemblies assemblies) {
    this.assemblies = assemblies;
  }

  /** Returns a node for {@code value} in constant time, by leaving a record unread. */
  static Node lazily(Object value, Assemblies assemblies) {
    return value instanceof Record record && !(value instanceof Variable<?>)
        ? new Mirror.Unread(record, assemblies)
        : new Encoder(assemblies).nodeOf(Objects.requireNonNull(value));
  }

  /** Makes this encoder stop at the records of {@code sort} below the root. */
  Encoder leavingUnread(Class<?> sort) {
    unread = sort;
    return this;
  }

  /** Notes that {@code node} stands for {@code value}. */
  void remember(Object value, Node node) {
    if (known == null) {
      known = new IdentityHashMap<>();
    }
    known.put(value, node);
  }

  Node nodeOf(Object root) {
    Node node = withoutVisit(root);
    if (node != null) {
      return node;
    }
    Visit visit = new Visit(root, assemblies.of(root), null);
    while (true) {
      if (visit.next == visit.parts.length) {
        Node compound = finish(visit);
        if (visit.parent == null) {
          return compound;
        }
        visit = visit.parent;
        visit.nodes[visit.next++] = compound;
        continue;
      }
      Object part = visit.parts[visit.next];
      Node leaf =
          part != null && unread != null && unread.isInstance(part)
              ? lazily(part, assemblies)
              : withoutVisit(part);
      if (leaf != null) {
        visit.nodes[visit.next++] = leaf;
      } else {
        visit = new Visit(Objects.requireNonNull(part), assemblies.of(part), visit);
      }
    }
  }

  private Node finish(Visit visit) {
    Node node = Mirror.Compound.of(visit.assembly, visit.nodes, visit.value);
    if (++compounds > SMALL_JOB) {
      remember(visit.value, node);
    }
    return node;
  }

  private @Nullable Node withoutVisit(@Nullable Object value) {
    if (value instanceof DerivedBinder<?, ?> binder) {
      return binder.node;
    }
    if (value instanceof Record) {
      return value instanceof Variable<?> variable
          ? new Mirror.Use((RecordAssembly) assemblies.of(value), variable.name(), value)
          : recall(value);
    }
    if (value instanceof DerivedMultiBinder<?, ?> binder) {
      return binder.node;
    }
    if (value instanceof Node node) {
      return node;
    }
    return value == null || Assemblies.isPlain(value.getClass())
        ? new Mirror.Datum(value)
        : recall(value);
  }

  private @Nullable Node recall(Object value) {
    return known == null ? null : known.get(value);
  }
}
