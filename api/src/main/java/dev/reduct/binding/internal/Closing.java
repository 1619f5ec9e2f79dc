package dev.reduct.binding.internal;

import dev.reduct.stack.Depth;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the name of a {@link NamedBinder} into an index, and those of the ones it meets inside. */
final class Closing extends Walk {
  /** A name that is being closed: the level that it hides, and the bits of all such names. */
  private record Scope(Node binder, @Nullable Integer hidden, int filter, @Nullable Scope outer) {}

  private final NamedBinder<?, ?> root;
  private final Depth depth;
  private final NameMap<Integer> levels = new NameMap<>();
  private @Nullable Set<Node> met;
  private @Nullable Scope scope;
  private int binders;

  private Closing(NamedBinder<?, ?> root, Depth depth, int recursiveLevels) {
    super(recursiveLevels);
    this.root = root;
    this.depth = depth;
  }

  static <V, B> PlainBinder<V, B> of(NamedBinder<V, B> binder) {
    return new Closing(binder, new Depth(), RECURSIVE_LEVELS)
        .<BinderNode<V, B>>apply(binder)
        .plain();
  }

  @Override
  protected boolean affects(Node node) {
    return scope == null || (node.filter() & scope.filter) != 0;
  }

  @Override
  protected int level() {
    return binders;
  }

  @Override
  protected @Nullable Object scope(Node node) {
    return scope;
  }

  @Override
  protected Node enter(Node node) {
    if (!(node instanceof BinderNode<?, ?>)) {
      return node;
    }
    binders++;
    if (!(node instanceof NamedBinder<?, ?> named)) {
      return node;
    }
    if (named != root && (named.isClosedAlready() || closedOnItsOwn(named))) {
      return named;
    }
    Atom<?> name = named.label();
    int filter = Atom.filterOf(name) | (scope == null ? 0 : scope.filter);
    Node entered = new PlainBinder<>(name, named.body);
    scope = new Scope(entered, levels.put(name, binders), filter, scope);
    return entered;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (node.isVariable()) {
      Occurrence variable = (Occurrence) node;
      Integer level = levels.get(variable.name());
      return level == null ? node : variable.asBound(binders - level);
    }
    if (node instanceof BinderNode<?, ?> binder) {
      binders--;
      Scope inner = Objects.requireNonNull(scope);
      if (inner.binder == entered) {
        levels.put(binder.label(), inner.hidden);
        scope = inner.outer;
      }
    }
    return rebuilt;
  }

  /** Closes a binder that is met again, since each path to it would be a new scope. */
  private <V, B> boolean closedOnItsOwn(NamedBinder<V, B> binder) {
    if (!memo.isLargeWalk()) {
      return false;
    }
    if (met == null) {
      met = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    if (met.add(binder)) {
      return false;
    }
    BinderNode<V, B> closed =
        depth.descend(() -> new Closing(binder, depth, 0).<BinderNode<V, B>>apply(binder));
    binder.closeAs(closed.plain());
    return true;
  }
}
