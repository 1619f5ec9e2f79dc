package dev.reduct.binding;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.binding.internal.NodeBacked;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The binding operations of a sort {@code T}.
 *
 * <p>None overflows the stack, and none walks a shared part once for each path to it.
 */
public sealed interface Syntax<T> permits NodeBacked {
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
   *   <li>a {@link List}, {@link Set}, {@link Map}, sorted set or map, or {@link
   *       java.util.Optional}; or Vavr's {@code Option}, {@code Either}, {@code Tuple2}, {@code
   *       Tuple3}, or one of its sequences, sets and maps. The keys of a map are plain data, and
   *       its values are visited in the order of their keys.
   *   <li>an {@link Aside} of anything, which equality ignores
   *   <li>plain data: a primitive or its box, a string, an enum, a big integer or decimal
   *   <li>a {@link Name}, but only in a {@link Variable}, whose other components are asides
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

  /**
   * Does as {@link #rewrite}, from the root down: the rule is applied to a part, and then to the
   * parts of its result. So a rule that always wraps its argument never ends.
   */
  T rewriteTopDown(T target, UnaryOperator<T> rule);

  /**
   * Returns what {@code combine} makes of {@code target} and of the results for its {@link #parts}.
   *
   * {@snippet :
   * Term.SYNTAX.<Integer>fold(term("f (g 1)"), (term, heights) ->
   *     1 + heights.stream().reduce(0, Math::max))   // 3
   * }
   *
   * <p>The function should be pure: it may be called only once for a shared part. It runs on the
   * calling thread.
   */
  <R> R fold(T target, BiFunction<? super T, List<R>, ? extends R> combine);

  /**
   * Returns the nearest parts of sort {@code T} inside {@code target}, through binders, collections
   * and other sorts. The types in a term are no parts of it here, since they are of another sort.
   */
  Parts<T> parts(T target);

  /**
   * Returns the part that {@code path} leads to, where each number is a position in {@link #parts}.
   * The variables that are bound around it come out as fresh names, other ones on each call.
   *
   * @throws IllegalArgumentException if there is no such part
   */
  T at(T target, List<Integer> path);

  /**
   * Returns {@code target} with {@code replacement} at {@code path}. No binder captures a variable
   * of the replacement: to use the variables that are bound there, call {@link #updateAt}.
   *
   * @throws IllegalArgumentException if there is no such part
   */
  default T replaceAt(T target, List<Integer> path, T replacement) {
    return updateAt(target, path, old -> replacement);
  }

  /**
   * Returns {@code target} with {@code update} applied to the part at {@code path}. The binders
   * around that part are opened before, and closed after.
   *
   * @throws IllegalArgumentException if there is no such part
   */
  T updateAt(T target, List<Integer> path, UnaryOperator<T> update);

  /** Tells whether the two differ at most in the names of bound variables. */
  boolean equivalent(T left, T right);

  /** Returns the class of this sort. */
  Class<T> sort();
}
