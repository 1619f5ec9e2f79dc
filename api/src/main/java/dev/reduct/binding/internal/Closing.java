package dev.reduct.binding.internal;

import dev.reduct.stack.Depth;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the name of a {@link NamedBinder} into an index, and those of the ones it meets inside. */
final class Closing extends Traversal {
  private final NameMap<Integer> levels = new NameMap<>();
  private @Nullable Set<Node> entered;
  private @Nullable Object scope;
  private int filter;
  private int binders;

  Closing(Depth depth) {
    super(depth);
  }

  <V, B> PlainBinder<V, B> close(NamedBinder<V, B> binder) {
    Atom<V> name = binder.label();
    Object outerScope = scope;
    int outerFilter = filter;
    Integer hidden = levels.put(name, binders);
    scope = new Object();
    filter |= Atom.filterOf(name);
    binders++;

    Node body = mapped(binder.body);

    binders--;
    filter = outerFilter;
    scope = outerScope;
    levels.put(name, hidden);
    return new PlainBinder<>(name, body);
  }

  @Override
  protected boolean affects(Node node) {
    return (node.filter() & filter) != 0;
  }

  @Override
  protected int level() {
    return binders;
  }

  @Override
  protected @Nullable Object scope() {
    return scope;
  }

  @Override
  protected Node visit(Node node) {
    if (node.isVariable()) {
      Occurrence variable = (Occurrence) node;
      Integer level = levels.get(variable.name());
      return level == null ? node : variable.asBound(binders - 1 - level);
    }
    if (node instanceof NamedBinder<?, ?> named) {
      // A shared binder is closed on its own, or each path to it would be a new scope.
      return named.isClosedAlready() || isShared(named) ? under(named.plain(depth)) : close(named);
    }
    return node instanceof BinderNode<?, ?> binder ? under(binder) : node.map(this);
  }

  private Node under(BinderNode<?, ?> binder) {
    binders++;
    Node result = binder.map(this);
    binders--;
    return result;
  }

  private boolean isShared(Node binder) {
    if (!memo.isLargeWalk()) {
      return false;
    }
    if (entered == null) {
      entered = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    return !entered.add(binder);
  }
}
