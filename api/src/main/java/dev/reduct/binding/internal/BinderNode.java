package dev.reduct.binding.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * A binder in one of three states. A {@link PlainBinder} holds its body with indices. A {@link
 * WaitingBinder} owes an instantiation, and a {@link NamedBinder} owes a closing; both are always
 * locally closed, and both turn into a plain binder, once, when their body must be read.
 */
public abstract sealed class BinderNode<V, B> extends Node implements Binder<V, B>
    permits PlainBinder, WaitingBinder, NamedBinder {

  BinderNode(long summary) {
    super(summary);
  }

  public static <V, B> BinderNode<V, B> of(Binder<V, B> binder) {
    return (BinderNode<V, B>) binder;
  }

  /** Returns the binder around a body in which its variable already has the index 0. */
  public static <V, B> Binder<V, B> indexed(Name<V> hint, B body) {
    return new PlainBinder<>((Atom<V>) hint, (Node) body);
  }

  /** Returns the binder of the free {@code name} in a locally closed {@code body}. */
  public static <V, B> Binder<V, B> closing(Name<V> name, B body) {
    Atom<V> atom = (Atom<V>) name;
    Node node = (Node) body;
    boolean mayOccur = (node.filter() & Atom.filterOf(name)) != 0 || node.mayHoldPlaceholder();
    return mayOccur ? new NamedBinder<>(atom, node) : new PlainBinder<>(atom, node);
  }

  /** Returns the body, in which the bound variable has the index 0. */
  @SuppressWarnings("unchecked") // The body was a B when the binder was made.
  public final B indexedBody() {
    return (B) plain().body;
  }

  /** Returns a fresh name for the bound variable, with a {@linkplain Atom#meaningOf meaning}. */
  public final Name<V> freshName(Object meaning) {
    return label().freshened(meaning);
  }

  /** Returns an object that this binder shares with the copies that instantiation makes of it. */
  public final Object origin() {
    return bodyAsHeld();
  }

  /** Does as {@link #map}, but a closing that is still owed also binds what the mapper puts in. */
  public final Node mapBeforeClosing(Mapper mapper) {
    if (!(this instanceof NamedBinder<V, B> named)) {
      return map(mapper);
    }
    Node body = mapper.mapped(named.body);
    return body == named.body ? this : (Node) closing(label(), body);
  }

  /** Returns {@link #indexedBody} without the cast to its sort, which a hot loop would feel. */
  public final Node indexedNode() {
    return (this instanceof PlainBinder<V, B> plain ? plain : plain()).body;
  }

  /** Returns a binder of the same sort and hint around {@code body}, which has indices. */
  public final Binder<V, B> around(B body) {
    return new PlainBinder<>(label(), (Node) body);
  }

  /** Returns a fresh name with the sort and the hint of the bound variable. */
  public final Name<V> freshName() {
    return label().freshened();
  }

  /**
   * Returns the body that {@link #argumentsWith} is for. Other indices than 0 may be loose in it.
   */
  public final Node unfilledBody() {
    return this instanceof WaitingBinder<V, B> waiting ? waiting.origin.body : indexedNode();
  }

  /** Returns the arguments that wait here, and a node or a name for the bound variable. */
  public final Arguments argumentsWith(Object argument) {
    return waitingArguments().taking(argument);
  }

  /** Instantiates with no {@link Trimming}, which is lost on a caller that keeps every instance. */
  public final Node instantiateUntrimmed(Node argument) {
    return new Arguments(argument, waitingArguments()).fill(unfilledBody());
  }

  private Arguments waitingArguments() {
    return this instanceof WaitingBinder<V, B> waiting ? waiting.arguments() : Arguments.NONE;
  }

  /** Returns the first node under this binder and those directly in it: good only for its class. */
  public final Node innermostAsHeld() {
    Node inner = bodyAsHeld();
    while (inner instanceof BinderNode<?, ?> binder) {
      inner = binder.bodyAsHeld();
    }
    return inner;
  }

  /**
   * Opens this binder. If it still holds its variable as a name that it may {@code keep}, the body
   * is the very node that was closed.
   */
  public final Opened<V, Node> open(Predicate<Name<?>> keep) {
    if (this instanceof NamedBinder<V, B> named && keep.test(label())) {
      return new Opened<>(label(), named.body);
    }
    Name<V> name = freshName();
    return new Opened<>(name, filled(name));
  }

  /** Returns the body with {@code name} in place of the bound variable. */
  public final B openWith(Name<V> name) {
    return fill(name);
  }

  @Override
  public final String hint() {
    return label().text();
  }

  @Override
  public final B instantiate(V argument) {
    return fill((Node) Objects.requireNonNull(argument));
  }

  @Override
  public final Opened<V, B> open() {
    Name<V> name = label().freshened();
    return new Opened<>(name, fill(name));
  }

  @Override
  public final Node map(Mapper mapper) {
    PlainBinder<V, B> plain = plain();
    Node body = mapper.mapped(plain.body);
    return body == plain.body ? this : new PlainBinder<>(label(), body);
  }

  @Override
  protected final boolean matches(Node other, Comparison parts) {
    return other instanceof BinderNode<?, ?> that
        && label().sort() == that.label().sort()
        && parts.same(plain().body, that.plain().body);
  }

  @Override
  protected final int dataHash() {
    return '.';
  }

  @Override
  public final String toString() {
    return BinderText.of(this, body -> body);
  }

  /** Returns a name with the sort and the hint of the bound variable. */
  abstract Atom<V> label();

  abstract PlainBinder<V, B> plain();

  /** Returns the body without the work that is owed: good only for reading its shape. */
  abstract Node bodyAsHeld();

  /** Returns the body with a node or a name in place of the bound variable. */
  abstract Node filled(Object argument);

  @SuppressWarnings("unchecked") // Instantiation keeps the sort of the body.
  private B fill(Object argument) {
    return (B) filled(argument);
  }
}
