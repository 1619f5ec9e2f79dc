package dev.reduct.print.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.Openings;
import dev.reduct.print.Doc;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The cases of {@link Doc}. Reduct's own languages may also use a {@link Symbol} as a piece, and so
 * print a binder's body with its indices, without opening it.
 */
public sealed interface Sketch extends Doc {
  /** The level of what reaches as far right as it can, which is below every {@code Precedence}. */
  int OPEN = -1;

  /** The level of what never needs parentheses. */
  int ATOMIC = Integer.MAX_VALUE;

  /** Pieces in a row, which stand in parentheses where a tighter level is wanted. */
  @SuppressWarnings("ArrayRecordComponent") // Docs are never compared, and a list costs a copy.
  record Group(int level, Object[] pieces) implements Sketch {}

  /** A place that wants a piece of some level, or a tighter one. */
  record Operand(int wanted, Object piece) implements Sketch {}

  /** A list, whose items are turned into pieces only as far as they are written. */
  record Separated<T>(Iterable<T> items, String separator, Function<? super T, ?> piece)
      implements Sketch {}

  /** A body in the scope of binders, the innermost last. It has the level of the body. */
  record Scope(List<Symbol> binders, Object body) implements Sketch {}

  /** A binder of either kind that the pen opens, and the form for its variables and its body. */
  record Opening(Object binder, BiFunction<List<Doc>, Named, Doc> form) implements Sketch {
    /** Returns the form, with fresh names but for those that the binder holds and {@code keeps}. */
    Doc opened(Predicate<Name<?>> keeps) {
      MultiOpened<?, ?> opened = Openings.of(binder, keeps);
      List<Symbol> symbols =
          Symbol.distinct(opened.names().stream().map(Name::text).toList(), hint -> hint);
      List<Doc> variables = symbols.stream().map(it -> Doc.seq(it.withoutIndex())).toList();
      return form.apply(variables, new Named(symbols, opened.names(), opened.body()));
    }
  }

  /** A body in which the binders stand for these names. It has the level of the body. */
  record Named(List<Symbol> binders, List<? extends Name<?>> names, Object body) implements Sketch {
    /** Returns the same scope around {@code piece}. */
    public Doc around(Object piece) {
      return new Named(binders, names, piece);
    }
  }

  /** A binder in the context of a judgment. It stands for {@code name} in the rest of the text. */
  record Assumed(Symbol binder, Name<?> name) implements Sketch {}

  /** A variable of the syntax, bound or free. */
  record Occurrence(Node variable) implements Sketch {}

  /** The use of a name. Different fresh names are spelled differently. */
  record Use(Name<?> name) implements Sketch {}

  /** A word that no binder may hide: a global, or a keyword that is not reserved. */
  record Constant(String word) implements Sketch {}

  record Literal(String text) implements Sketch {}

  /** A number that is left out, and ends the text, if its digits cannot fit. */
  record Numeral(BigInteger value) implements Sketch {}

  record Highlighted(Object piece) implements Sketch {}

  /** A doc that is built when the pen reaches it, for a recursion that needs more than syntax. */
  record Deferred(Supplier<Doc> doc) implements Sketch {}

  /** Returns {@code piece}, in parentheses if {@code condition} holds, whatever its level. */
  static Doc wrappedIf(boolean condition, Object piece) {
    return condition ? Doc.seq("(", piece, ")") : Doc.seq(piece);
  }

  /** Returns {@code piece} at its own level, for a node that prints as nothing. */
  static Doc just(Object piece) {
    return new Scope(List.of(), piece);
  }

  /** Returns the body of {@code binder}, whose variable is written elsewhere as {@code x}. */
  static Doc under(Symbol x, Binder<?, ?> binder) {
    return new Scope(List.of(x), BinderNode.of(binder).indexedNode());
  }

  static Doc under(List<Symbol> variables, MultiBinder<?, ?> binder) {
    return new Scope(variables, MultiBinderNode.of(binder).indexedBody());
  }

  /** Returns {@code x}, a piece outside its scope, and the body of {@code binder}. */
  static Doc binder(Symbol x, Object between, Binder<?, ?> binder) {
    return Doc.seq(x, between, under(x, binder));
  }

  static Doc variable(Object variable) {
    return new Occurrence((Node) variable);
  }

  static Doc constant(String word) {
    return new Constant(word);
  }

  static Doc deferred(Supplier<Doc> doc) {
    return new Deferred(doc);
  }

  /** Returns {@code piece} highlighted; if {@code form} is a group, inside its parentheses. */
  static Doc highlighted(Object piece, Doc form) {
    Doc marked = new Highlighted(piece);
    return form instanceof Group group ? new Group(group.level(), new Object[] {marked}) : marked;
  }
}
