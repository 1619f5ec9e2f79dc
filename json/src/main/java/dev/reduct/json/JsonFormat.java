package dev.reduct.json;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.binding.internal.derived.Slot;
import dev.reduct.core.Calculus;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import io.vavr.control.Either;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stores the syntax of one sort as JSON, and reads it back. It is immutable.
 *
 * {@snippet :
 * JsonFormat<Term> terms = JsonFormat.of(Term.class);
 * String json = terms.write(term("lambda x:Nat. succ x"));
 * orThrow(terms.read(json))   // lambda x:Nat. succ x
 * }
 *
 * <p>What is written comes back equal, with the hints of its binders, and shared parts stay shared.
 * No depth overflows the stack. What equality ignores is otherwise not stored: spans are gone, and
 * each {@link Aside} comes back empty.
 *
 * <p>A {@linkplain Name#isFresh fresh} name equals only itself, so one that is free comes back as a
 * new fresh name. Its occurrences still agree, and distinct names stay distinct; but the result is
 * equal only up to that renaming.
 *
 * <p>Later releases read what this one writes. The manual's page on storing defines the format.
 */
public final class JsonFormat<T> {
  private final Class<T> sort;
  private final @Nullable DerivedSyntax<T> derived;
  private final @Nullable Calculus hosts;

  private JsonFormat(Class<T> sort, @Nullable DerivedSyntax<T> derived, @Nullable Calculus hosts) {
    this.sort = sort;
    this.derived = derived;
    this.hosts = hosts;
  }

  /**
   * Returns the format of a sort of Reduct's languages, such as {@code Term} or {@code Behaviour};
   * of one of its cases; or of a {@code ProcDef}, a {@code SessionProgram} or a {@code
   * CellProgram}.
   *
   * @throws IllegalArgumentException for any other class
   */
  public static <T> JsonFormat<T> of(Class<T> sort) {
    if (!BuiltInForms.covers(sort)) {
      throw new IllegalArgumentException(
          "%s is no sort of Reduct's; for your own records, pass their Syntax"
              .formatted(sort.getSimpleName()));
    }
    return new JsonFormat<>(sort, null, null);
  }

  /**
   * Returns the format of a syntax, such as one from {@link Syntax#derive}. The simple names of
   * your records and of their components are stored, so renaming one changes your format.
   */
  public static <T> JsonFormat<T> of(Syntax<T> syntax) {
    return syntax instanceof DerivedSyntax<T> own && !BuiltInForms.covers(own.sort())
        ? new JsonFormat<>(own.sort(), own, null)
        : of(syntax.sort());
  }

  /**
   * Returns a format that also stores the Java functions that {@code calculus} {@linkplain
   * Calculus#define defines}, by name and type, and looks them up there when it reads. A closure
   * that such a function has returned has no name, and is still refused.
   */
  public JsonFormat<T> withFunctionsOf(Calculus calculus) {
    return new JsonFormat<>(sort, derived, Objects.requireNonNull(calculus));
  }

  /**
   * Returns the document for {@code value}, in ASCII.
   *
   * @throws DiagnosticException of the kind {@code cannot-store}, naming what cannot be: a Java
   *     function, a null in a record, or a sorted collection with a comparator
   */
  public String write(T value) {
    Object root =
        derived == null ? sort.cast(Objects.requireNonNull(value)) : derived.nodeOf(value);
    return Rejection.orThrow(() -> new TreeWriter(forms()).textOf(root, shape()));
  }

  /** Does as {@link #read(Source)}, for a text that is called {@code <json>}. */
  public Either<Diagnostics, T> read(String json) {
    return read(Source.of("<json>", json));
  }

  /**
   * Returns the value that {@code source} holds, or a fault in it with its place. The result is
   * well scoped, and has passed the checks of its factories or constructors. Its types are not
   * checked.
   */
  public Either<Diagnostics, T> read(Source source) {
    return Rejection.caught(
        () -> {
          Object root = new TreeReader(forms(), source).read(shape());
          return derived == null ? sort.cast(root) : derived.valueOf((Node) root);
        });
  }

  private Shape shape() {
    return new Shape(Slot.of(sort), derived != null);
  }

  private Forms forms() {
    return new Forms(derived == null ? null : new Mirrors(derived), new JavaFunctions(hosts));
  }
}
