package dev.reduct.choreography.typing;

import dev.reduct.binding.Variable;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.print.Printing;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import org.jspecify.annotations.Nullable;

/** What can be wrong with a term that was built in Java. */
public final class TypeErrors {
  private static final int LONGEST_QUOTE = 200;

  private TypeErrors() {}

  public static Report selfSend(@Nullable Span place, Role location) {
    return Report.of("self-send", place, location + " cannot send to itself")
        .withLabel("both ends are at " + location);
  }

  /** Rejects with a report about {@code term}, which is shown in place of a position. */
  public static Rejection about(Object term, Report report) {
    return new Rejection(() -> report.withSubject(quote(term)));
  }

  static Rejection mismatch(Object term, Object found, Object needed) {
    String wanted = needed instanceof String words ? words : "`" + quote(needed) + "`";
    return error(
        "type-mismatch",
        term,
        "this has the type `%s`, but %s is needed".formatted(quote(found), wanted));
  }

  static Rejection unbound(Variable<?> x, @Nullable Role location) {
    return error(
        "unbound",
        x,
        "there is no variable `%s` %s"
            .formatted(x.name(), location == null ? "here" : "at " + location));
  }

  static Rejection arity(Local.HostCall call) {
    return error(
        "type-mismatch",
        call,
        "the host function `%s` needs all its arguments, and no more".formatted(call.signature()));
  }

  static Rejection hiddenParticipant(Choreography.Fun function, Role location) {
    return error(
        "type-mismatch",
        function,
        "%s takes part in this function, but not in its type `%s`"
            .formatted(location, quote(function.type())));
  }

  /** Returns {@code found} as the case of types that is needed. */
  static <T> T expect(Object term, Object found, Class<T> form, String needed) {
    if (!form.isInstance(found)) {
      throw mismatch(term, found, needed);
    }
    return form.cast(found);
  }

  static void expect(Object term, Object found, Object needed) {
    if (!found.equals(needed)) {
      throw mismatch(term, found, needed);
    }
  }

  private static Rejection error(String kind, Object term, String message) {
    return about(term, Report.of(kind, PlacedNode.spanOf(term), message));
  }

  private static String quote(Object syntax) {
    return Printing.abridged(syntax, LONGEST_QUOTE);
  }
}
