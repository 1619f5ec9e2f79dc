package dev.reduct.binding.internal;

import dev.reduct.binding.Name;

/**
 * What the loose indices of a body stand for, innermost first: locally closed nodes, or names.
 *
 * <p>This is Myers's random-access stack: a list in which each link can also jump ahead, so that a
 * push takes constant time and a lookup logarithmic time. As a mapper it instantiates a light node
 * by plain recursion, and leaves the work waiting at each binder.
 */
final class Arguments extends Mapper {
  private final Object first;
  private final Arguments rest;
  private final Arguments jump;
  private final int length;
  final int filter;

  Arguments(Object only) {
    this.first = only;
    this.rest = this;
    this.jump = this;
    this.length = 1;
    this.filter = filterOf(only);
  }

  Arguments(Object first, Arguments rest) {
    Arguments ahead = rest.jump;
    boolean equalStrides = rest.length - ahead.length == ahead.length - ahead.jump.length;
    this.first = first;
    this.rest = rest;
    this.jump = equalStrides ? ahead.jump : rest;
    this.length = rest.length + 1;
    this.filter = rest.filter | filterOf(first);
  }

  /** Returns {@code body} with these arguments in place of its loose indices. */
  Node fill(Node body) {
    return body.isLight() ? mapped(body) : Instantiation.untilBinders(this).mapped(body);
  }

  @Override
  protected Node mapped(Node node) {
    if (node.isLocallyClosed()) {
      return node;
    }
    if (node.isVariable()) {
      return replace(node, node.range() - 1);
    }
    if (node instanceof PlainBinder<?, ?> binder) {
      return new WaitingBinder<>(binder, this);
    }
    return node.map(this);
  }

  /** Returns what {@code variable} becomes, given that it stands for the argument {@code index}. */
  Node replace(Node variable, int index) {
    int wanted = length - index;
    if (wanted < 1) {
      throw new IllegalStateException("a binder with loose indices was instantiated");
    }
    Arguments link = this;
    while (link.length != wanted) {
      link = link.jump.length >= wanted ? link.jump : link.rest;
    }
    return link.first instanceof Node argument
        ? argument
        : ((Occurrence) variable).asFree((Name<?>) link.first);
  }

  private static int filterOf(Object argument) {
    return argument instanceof Node node ? node.filter() : Atom.filterOf((Atom<?>) argument);
  }
}
