package dev.reduct.choreography.infer;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;

/** What can be wrong with the names and types of a text. */
final class InferenceErrors {
  private InferenceErrors() {}

  static Rejection mismatch(Span place, Shape found, Shape needed) {
    Report report =
        Report.of(
                "type-mismatch",
                place,
                "this has the type `%s`, but `%s` is needed".formatted(found, needed))
            .withLabel("this has type " + found);
    boolean isUnknown =
        found.root().kind == Shape.Kind.UNKNOWN || needed.root().kind == Shape.Kind.UNKNOWN;
    return new Rejection(isUnknown ? report.withNote("a type cannot contain itself") : report);
  }

  static Rejection noHostCall(Span place) {
    return new Rejection(
        Report.of(
                "type-mismatch",
                place,
                "only a host function can be called inside a local expression")
            .withNote("a choreography's function is called outside, as in `F A.x`"));
  }

  static Rejection arity(Span place, HostSignature function, int given) {
    return new Rejection(
        Report.of(
                "type-mismatch",
                place,
                "the host function `%s` needs all its arguments, and no more".formatted(function))
            .withLabel("this gives " + given));
  }

  static Rejection notAt(Span place, String name, Role location) {
    return new Rejection(
        Report.of("unbound", place, "there is no variable `%s` at %s".formatted(name, location))
            .withLabel("nothing binds this at " + location));
  }

  static Rejection signatureAlone(Span place, String name) {
    return new Rejection(
        Report.of(
            "unbound", place, "no definition of `%s` follows this signature".formatted(name)));
  }

  static Rejection illFormed(Span place, String problem) {
    return new Rejection(Report.of("ill-formed-type", place, problem));
  }

  static Rejection ambiguousLocation(Span place) {
    return new Rejection(
        Report.of("ambiguous-location", place, "nothing fixes where the value is that this needs")
            .withHelp("write its type, as in `(X : A.bool)`"));
  }
}
