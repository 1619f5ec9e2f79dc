package dev.reduct.print;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The structure of a text, before parentheses and names are chosen.
 *
 * <p>A doc is made of <em>pieces</em>. A piece is a string, for the keywords and signs of the
 * grammar; another doc; a {@link Symbol}; or syntax, which the {@link Notation} turns into a doc.
 */
public sealed interface Doc {
  /** The level of what reaches as far right as it can, such as a lambda. */
  int OPEN = 0;

  /** The level of what never needs parentheses. */
  int ATOMIC = Integer.MAX_VALUE;

  /** Pieces in a row, which stand in parentheses where a tighter level is wanted. */
  @SuppressWarnings("ArrayRecordComponent") // Docs are never compared, and a list costs a copy.
  record Group(int level, Object[] pieces) implements Doc {}

  /** A place that wants a piece of some level, or a tighter one. */
  record Operand(int wanted, Object piece) implements Doc {}

  /** A list, whose items are turned into pieces only as far as they are written. */
  record Separated<T>(Iterable<T> items, String separator, Function<T, ?> piece) implements Doc {}

  /** A body in the scope of binders, the innermost last. It has the level of the body. */
  record Scope(List<Symbol> binders, Object body) implements Doc {}

  /** A binder in the context of a judgment. It stands for {@code name} in the rest of the text. */
  record Assumed(Symbol binder, Name<?> name) implements Doc {}

  /** A variable of the syntax, bound or free. */
  record Occurrence(Node variable) implements Doc {}

  /** A free name. Different fresh names are spelled differently. */
  record Free(Name<?> name) implements Doc {}

  /** A word that no binder may hide: a global, or a keyword that is not reserved. */
  record Constant(String word) implements Doc {}

  record Literal(String text) implements Doc {}

  /** A number that is left out, and ends the text, if its digits cannot fit. */
  record Numeral(BigInteger value) implements Doc {}

  record Highlighted(Object piece) implements Doc {}

  /** A doc that is built when the pen reaches it, for a recursion that needs more than syntax. */
  record Deferred(Supplier<Doc> doc) implements Doc {}

  /** Returns pieces in a row that never need parentheses. */
  static Doc seq(Object... pieces) {
    return new Group(ATOMIC, pieces);
  }

  /** Returns a form of the loosest level. */
  static Doc open(Object... pieces) {
    return new Group(OPEN, pieces);
  }

  /** Returns {@code piece}, in parentheses unless it is atomic. */
  static Doc atom(Object piece) {
    return new Operand(ATOMIC, piece);
  }

  /** Returns {@code piece}, in parentheses if {@code condition} holds, whatever its level. */
  static Doc wrappedIf(boolean condition, Object piece) {
    return condition ? seq("(", piece, ")") : seq(piece);
  }

  /** Returns {@code piece} at its own level, for a node that prints as nothing. */
  static Doc just(Object piece) {
    return new Scope(List.of(), piece);
  }

  static Doc separated(List<?> pieces, String separator) {
    return separated(pieces, separator, piece -> piece);
  }

  static <T> Doc separated(Iterable<T> items, String separator, Function<T, ?> piece) {
    return new Separated<>(items, separator, piece);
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
    return seq(x, between, under(x, binder));
  }

  static Doc variable(Object variable) {
    return new Occurrence((Node) variable);
  }

  static Doc constant(String word) {
    return new Constant(word);
  }

  static Doc literal(Object value) {
    return new Literal(value.toString());
  }

  static Doc deferred(Supplier<Doc> doc) {
    return new Deferred(doc);
  }

  /** Returns {@code piece} highlighted, inside the parentheses that {@code form} would need. */
  static Doc highlighted(Object piece, Doc form) {
    int level = form instanceof Group group ? group.level() : ATOMIC;
    return new Group(level, new Object[] {new Highlighted(piece)});
  }
}
