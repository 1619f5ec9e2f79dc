package dev.reduct.print;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.print.internal.Sketch;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One form of a grammar, before parentheses and names are chosen.
 *
 * <p>A doc is made of <em>pieces</em>. A piece is a string, for a keyword or a sign; another doc;
 * or syntax, whose form the {@link Notation} gives when it gets there. A piece stands in
 * parentheses only where {@link #atom} or a {@link Precedence} asks for a tighter level than it
 * has.
 *
 * <p>A line break in a string starts a line that is indented like the one on which the form began.
 * So a block is {@code seq("begin\n ", separated(statements, ";\n"), "\nend")}.
 */
public sealed interface Doc permits Sketch {
  /** Returns pieces in a row that never need parentheses, such as a list in its brackets. */
  static Doc seq(Object... pieces) {
    return new Sketch.Group(Sketch.ATOMIC, pieces);
  }

  /**
   * Returns a form that reaches as far right as it can, such as a lambda or a {@code let}. It is
   * looser than every {@link Precedence}.
   */
  static Doc open(Object... pieces) {
    return new Sketch.Group(Sketch.OPEN, pieces);
  }

  /** Returns {@code piece}, in parentheses unless it never needs any. */
  static Doc atom(Object piece) {
    return new Sketch.Operand(Sketch.ATOMIC, piece);
  }

  /** Returns the pieces with {@code separator} between them. */
  static Doc separated(Iterable<?> pieces, String separator) {
    return separated(pieces, separator, piece -> piece);
  }

  /** Returns the piece of each item, with {@code separator} between them. */
  static <T> Doc separated(Iterable<T> items, String separator, Function<? super T, ?> piece) {
    return new Sketch.Separated<>(items, separator, piece);
  }

  /** Returns the {@code toString} of a constant. A notation breaks no line within it. */
  static Doc literal(Object value) {
    return new Sketch.Literal(value.toString());
  }

  /** Returns the use of a variable. Different fresh names are spelled differently. */
  static Doc name(Name<?> name) {
    return new Sketch.Use(Objects.requireNonNull(name));
  }

  /**
   * Returns the bound variable, then pieces that are outside its scope, and then the body. So
   * {@code open("let ", bound(body, " = ", subject, " in "))} is the form of a {@code let}.
   */
  static Doc bound(Binder<?, ?> binder, Object... between) {
    return new Sketch.Opening(binder, (names, body) -> open(names.getFirst(), seq(between), body));
  }

  /**
   * Returns what {@code form} makes of the bound variable and the opened body. All of it counts as
   * the variable's scope, so a name may take a prime that it does not need.
   */
  static <B> Doc binding(Binder<?, B> binder, BiFunction<Doc, ? super B, Doc> form) {
    return Doc.<B>opening(binder, (names, body) -> form.apply(names.getFirst(), body));
  }

  /** Does the same for the variables of a pattern or a {@code letrec}, which all differ. */
  static <B> Doc binding(MultiBinder<?, B> binder, BiFunction<List<Doc>, ? super B, Doc> form) {
    return opening(binder, form);
  }

  @SuppressWarnings("unchecked") // The binder has a body of the sort B.
  private static <B> Doc opening(Object binder, BiFunction<List<Doc>, ? super B, Doc> form) {
    return new Sketch.Opening(
        binder, (names, scope) -> scope.around(form.apply(names, (B) scope.body())));
  }
}
