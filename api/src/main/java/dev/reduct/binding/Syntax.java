package dev.reduct.binding;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The binding operations of a sort {@code T}.
 *
 * <p>None overflows the stack, and none walks a shared part once for each path to it.
 */
public sealed interface Syntax<T> permits NodeSyntax, DerivedSyntax {
  /**
   * Returns the syntax of your own sealed interface of records, or of one record.
   *
   * {@snippet :
   * sealed interface Expr {}
   * record Use(Name<Expr> name) implements Expr, Variable<Expr> {}
   * record Call(Expr function, Expr argument) implements Expr {}
   * record Fun(Binder<Expr, Expr> body) implements Expr {}
   *
   * static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());
   * }
   *
   * <p>A component may be:
   *
   * <ul>
   *   <li>a record, a sealed interface of records and enums, or a term or type of Reduct's
   *   <li>a {@link Binder} or {@link MultiBinder}. To bind names in several parts, as {@code
   *       letrec} does, put the parts in a record and derive its syntax too.
   *   <li>a {@link List}, {@link java.util.Optional}, Vavr {@code Option}, or a {@link Map} whose
   *       keys are plain data. A map's values are visited in the order of their keys.
   *   <li>plain data: a primitive or its box, a string, an enum, a big integer or decimal
   *   <li>a {@link Name}, but only as the one component of a {@link Variable}
   * </ul>
   *
   * <p>The records' own {@code equals} is alpha-equivalence, but it recurses as far as the next
   * binder; {@link #equivalent} takes any depth. Records do not know their free names, so each
   * operation here reads all of its target that is outside binders. Derive once, and keep the
   * result.
   *
   * @param lookup one that may call the records' constructors and accessors
   * @throws IllegalArgumentException naming the component, if one is of any other type
   */
  static <T> Syntax<T> derive(Class<T> sort, MethodHandles.Lookup lookup) {
    return new DerivedSyntax<>(sort, lookup);
  }

  /** Returns the variable called {@code name}. */
  T variable(Name<T> name);

  /**
   * Returns the binder whose body is what {@code body} makes of a fresh variable. The function runs
   * once, at once, on the calling thread.
   */
  default Binder<T, T> bind(String hint, Function<? super T, ? extends T> body) {
    Name<T> name = Name.fresh(sort(), hint);
    T built = Lambdas.body(List.of(name), () -> body.apply(variable(name)));
    return close(name, built);
  }

  /** Returns the binder that binds each free {@code name} of {@code body}; undoes {@code open}. */
  <V> Binder<V, T> close(Name<V> name, T body);

  /** Returns the binder that binds {@code name} around another binder, perhaps of another sort. */
  <V, W> Binder<V, Binder<W, T>> close(Name<V> name, Binder<W, T> body);

  /** Returns the binder that binds all {@code names}. Of two equal names, the later one binds. */
  <V> MultiBinder<V, T> close(List<Name<V>> names, T body);

  /**
   * Returns {@code target} with {@code replacement} in place of each free {@code name}. No binder
   * captures a variable of the replacement, and parts that do not mention the name are shared.
   */
  default <V> T substitute(T target, Name<V> name, V replacement) {
    return substitute(target, Map.of(name, replacement));
  }

  /** Returns {@code target} with all replacements made at once: none is applied to another. */
  <V> T substitute(T target, Map<Name<V>, ? extends V> replacements);

  /** Returns the free names of every sort, in the order of their first occurrences. */
  Set<Name<?>> freeNames(T target);

  /** Tells whether {@code name} is free in {@code target}. */
  boolean mentions(T target, Name<?> name);

  /**
   * Returns {@code target} with {@code rule} applied to every part of sort {@code T}, from the
   * leaves up. Binders are opened on the way down and closed on the way up.
   *
   * <p>The rule should be pure: it may be called only once for a shared part. It runs on the
   * calling thread. A shared part with bound variables in it is rewritten once for each way to
   * spell the binders around it.
   */
  T rewrite(T target, UnaryOperator<T> rule);

  /** Tells whether the two differ at most in the names of bound variables. */
  boolean equivalent(T left, T right);

  /** Returns the class of this sort. */
  Class<T> sort();
}
