package dev.reduct.source;

import io.vavr.control.Either;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reasons, at least one, why a program was rejected or stopped. */
public final class Diagnostics {
  private final List<Diagnostic> all;

  private Diagnostics(List<Diagnostic> all) {
    this.all = all;
  }

  /** Returns just this diagnostic. */
  public static Diagnostics of(Diagnostic only) {
    return new Diagnostics(List.of(only));
  }

  /**
   * Returns the result, for callers to whom a bad program is a bug. It is meant for a static
   * import, and to replace {@link Either#get}, whose exception does not say what was wrong.
   *
   * {@snippet :
   * import static dev.reduct.source.Diagnostics.orThrow;
   *
   * orThrow(core.typeOf(term("succ 1")))   // Nat
   * }
   *
   * @throws DiagnosticException with the diagnostics, if there is no result
   */
  public static <T> T orThrow(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(Diagnostics::toException);
  }

  /** Returns these diagnostics, and then {@code later}. */
  public Diagnostics followedBy(List<? extends Diagnostic> later) {
    return new Diagnostics(Stream.concat(all.stream(), later.stream()).toList());
  }

  /** Returns the earliest. */
  public Diagnostic first() {
    return all.getFirst();
  }

  /** Returns all, in order. */
  public List<Diagnostic> all() {
    return all;
  }

  /** Returns the full text of each, with an empty line between them. */
  public String render() {
    return all.stream().map(Diagnostic::render).collect(Collectors.joining("\n\n"));
  }

  /** Returns an exception to throw, for callers to whom a bad program is a bug. */
  public DiagnosticException toException() {
    return new DiagnosticException(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostics that && all.equals(that.all);
  }

  @Override
  public int hashCode() {
    return all.hashCode();
  }

  @Override
  public String toString() {
    return render();
  }
}
