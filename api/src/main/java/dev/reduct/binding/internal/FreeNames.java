package dev.reduct.binding.internal;

import dev.reduct.binding.Name;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A search through the free names of a node, in written order. */
public final class FreeNames extends Walk {
  private static final int EVERY_NAME = -1;

  private final int filter;
  private final Predicate<Name<?>> wanted;
  private boolean found;

  private FreeNames(int filter, Predicate<Name<?>> wanted) {
    this.filter = filter;
    this.wanted = wanted;
  }

  /** Returns the free names in the order of their first occurrences. */
  public static Set<Name<?>> of(Object node) {
    InOrder names = new InOrder();
    anyMatch(
        node,
        name -> {
          names.note(name);
          return false;
        });
    return names;
  }

  public static boolean contains(Object node, Name<?> name) {
    return search((Node) node, Atom.filterOf(name), name::equals);
  }

  public static boolean anyMatch(Object node, Predicate<Name<?>> wanted) {
    return search((Node) node, EVERY_NAME, wanted);
  }

  private static boolean search(Node node, int filter, Predicate<Name<?>> wanted) {
    if ((node.filter() & filter) == 0) {
      return false;
    }
    FreeNames search = new FreeNames(filter, wanted);
    search.mapped(node);
    return search.found;
  }

  @Override
  protected boolean affects(Node node) {
    return !found && (node.filter() & filter) != 0;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (node.isVariable()) {
      found = wanted.test(((Occurrence) node).name());
    }
    return node;
  }

  private static final class InOrder extends AbstractSet<Name<?>> {
    private final NameMap<Boolean> members = new NameMap<>();
    private final List<Name<?>> order = new ArrayList<>();

    void note(Name<?> name) {
      if (members.put(name, true) == null) {
        order.add(name);
      }
    }

    @Override
    public boolean contains(@Nullable Object candidate) {
      return candidate instanceof Name<?> name && members.get(name) != null;
    }

    @Override
    public Iterator<Name<?>> iterator() {
      return Collections.unmodifiableList(order).iterator();
    }

    @Override
    public int size() {
      return order.size();
    }
  }
}
