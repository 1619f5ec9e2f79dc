package dev.reduct.binding.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * What the loose indices of a body stand for, innermost first: locally closed nodes, or names.
 *
 * <p>As a mapper it instantiates a light node by plain recursion, and leaves the work waiting at
 * each binder.
 *
 * <p>It is a linked list, since most variables are near their binders. For the others, the first
 * far lookup builds a {@link Ladder} beside it.
 */
public final class Arguments extends Mapper {
  static final int NEAR = 64;

  public static final Arguments NONE = new Arguments();

  /** The argument, or the rung that holds it. A thread that misses a rung builds another. */
  private Object first;

  private final Arguments rest;
  final int filter;

  private Arguments() {
    this.first = Ladder.ground();
    this.rest = this;
    this.filter = 0;
  }

  Arguments(Object first, Arguments rest) {
    this.first = first;
    this.rest = rest;
    this.filter = rest.filter | filterOf(first);
  }

  /** Returns these arguments inside one more binder, which {@code innermost} stands for. */
  public Arguments with(Name<?> innermost) {
    return new Arguments(innermost, this);
  }

  /** Does the same for a node or a name that an instantiation brings. */
  Arguments taking(Object argument) {
    if (argument instanceof Node node && !node.isVariable()) {
      Trimming.nowAndThen(node);
    }
    return new Arguments(argument, this);
  }

  /** Returns {@code body} with these arguments in place of its loose indices. */
  public Node fill(Node body) {
    return body.isLight() ? mapped(body) : Instantiation.untilBinders(this).mapped(body);
  }

  @Override
  protected Node mapped(Node node) {
    return node.isLocallyClosed() ? node : node.instantiated(this);
  }

  /** Does as {@link #apply}, without its casts. */
  public <V, B> Binder<V, B> waitAt(Binder<V, B> binder) {
    return binder instanceof PlainBinder<V, B> plain && !plain.isLocallyClosed()
        ? plain.instantiated(this)
        : binder;
  }

  /** Returns what {@code variable} becomes, given that it stands for the argument {@code index}. */
  public Node replace(Node variable, int index) {
    Object argument = get(index);
    return argument instanceof Node node
        ? node
        : ((Occurrence) variable).asFree((Atom<?>) argument);
  }

  /** Returns the node or the name that is the argument {@code index}. */
  public Object get(int index) {
    Object held = held(index);
    Object argument = held instanceof Ladder<?> rung ? rung.element() : held;
    if (argument == null) {
      throw new IllegalStateException("a binder with loose indices was instantiated");
    }
    return argument;
  }

  /** Returns the arguments from the index {@link #NEAR} on. */
  Arguments beyondNear() {
    Arguments link = this;
    for (int i = 0; i < NEAR; i++) {
      link = link.rest;
    }
    return link;
  }

  private Object held(int index) {
    if (index >= NEAR) {
      return ladder().down(index);
    }
    Arguments link = this;
    for (int i = index; i != 0; i--) {
      link = link.rest;
    }
    return link.first;
  }

  @SuppressWarnings("unchecked") // Only this method makes rungs.
  private Ladder<Object> ladder() {
    Deque<Arguments> without = new ArrayDeque<>();
    Arguments link = this;
    for (; !(link.first instanceof Ladder); link = link.rest) {
      without.push(link);
    }
    Ladder<Object> top = (Ladder<Object>) link.first;
    for (Arguments above : without) {
      Object held = above.first;
      top = held instanceof Ladder ? (Ladder<Object>) held : top.under(held);
      above.first = top;
    }
    return top;
  }

  private static int filterOf(Object argument) {
    return argument instanceof Node node ? node.filter() : Atom.filterOf((Atom<?>) argument);
  }
}
