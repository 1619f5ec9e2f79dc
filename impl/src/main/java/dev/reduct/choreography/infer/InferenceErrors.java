package dev.reduct.choreography.infer;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Role;
import dev.reduct.lex.ReadErrors;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What can be wrong with the names and types of a text. */
final class InferenceErrors {
  static final String MISMATCH = "type-mismatch";

  private static final Pattern SYSTEM_CALL =
      Pattern.compile("(sys|err)_\\w+|filenm_\\w*temp\\w*|digest_file|exit_hook");

  private InferenceErrors() {}

  /** If two locations clash, they come in the order in which the text first names them. */
  static Rejection mismatch(Span place, PartialType found, PartialType needed, List<Role> clash) {
    Report report =
        Report.of(
                MISMATCH,
                place,
                "this has the type `%s`, but `%s` is needed".formatted(found, needed))
            .withLabel("this has type " + found);
    if (!clash.isEmpty()) {
      report =
          Suggestions.suggesting(
              report, clash.getLast().toString(), List.of(clash.getFirst().toString()));
    }
    return new Rejection(report);
  }

  static Rejection infiniteType(Span place, PartialType found) {
    return new Rejection(
        Report.of(MISMATCH, place, "the type of this would have to contain itself")
            .withLabel("this has type " + found)
            .withNote("a type cannot contain itself"));
  }

  /** The location is that of the argument, if there is one and it is known. */
  static Rejection hostWithoutLocation(Span place, String name, @Nullable Role location) {
    String message = "`%s` runs at one location, which must stand before it".formatted(name);
    return new Rejection(
        Report.of("unbound", place, message)
            .withLabel("this has no location")
            .withHelp(
                location == null
                    ? "write a location before it, as in `A.%s`".formatted(name)
                    : "write `%s.%s`".formatted(location, name)));
  }

  static Rejection noHostCall(Span place) {
    return new Rejection(
        Report.of(MISMATCH, place, "only a host function can be called inside a local expression")
            .withNote("a choreography's function is called outside, as in `F A.x`"));
  }

  static Rejection arity(Span place, HostSignature function, int given) {
    return new Rejection(
        Report.of(
                MISMATCH,
                place,
                "the host function `%s` needs all its arguments, and no more".formatted(function))
            .withLabel("this gives " + given));
  }

  static Rejection unbound(Span place, String name, Scope scope) {
    if (scope.hosts().containsKey(name) && holdersOf(name, scope).isEmpty()) {
      return hostWithoutLocation(place, name, null);
    }
    Report report = ReadErrors.unbound(place, "variable", scope.variables().keySet()).report();
    List<String> holders = holdersOf(name, scope);
    return new Rejection(
        holders.size() == 1
            ? report.withHelp("did you mean `%s.%s`?".formatted(holders.getFirst(), name))
            : report);
  }

  static Rejection notAt(Span place, String name, Role location, Scope scope) {
    Report report =
        Report.of("unbound", place, "there is no variable `%s` at %s".formatted(name, location))
            .withLabel("nothing binds this at " + location);
    List<String> holders = holdersOf(name, scope);
    if (!holders.isEmpty()) {
      String note =
          "%s has `%s`, but only a send gives %s its value"
              .formatted(holders.getFirst(), name, location);
      return new Rejection(
          Suggestions.suggesting(report.withNote(note), location.toString(), holders));
    }
    if (SYSTEM_CALL.matcher(name).matches()) {
      return new Rejection(
          report
              .withNote("what the compiler's library asks of the system is not built in")
              .withHelp("declare it with `foreign`, and supply it from Java"));
    }
    String prefix = location + ".";
    Iterable<String> known =
        scope
            .variables()
            .keySet()
            .map(key -> key.startsWith(prefix) ? key.substring(prefix.length()) : key)
            .addAll(scope.hosts().keySet())
            .addAll(List.of("true", "false"));
    return new Rejection(Suggestions.suggesting(report, name, known));
  }

  /** Returns the locations that have a variable of this name, sorted. */
  private static List<String> holdersOf(String name, Scope scope) {
    return scope
        .variables()
        .keySet()
        .toJavaStream()
        .filter(key -> key.endsWith("." + name))
        .map(key -> key.substring(0, key.indexOf('.')))
        .sorted()
        .toList();
  }

  static Rejection signatureAlone(Span place, String name, Iterable<String> defined) {
    String message = "no definition of `%s` follows this signature".formatted(name);
    return new Rejection(
        Suggestions.suggesting(Report.of("unbound", place, message), name, defined));
  }

  static Rejection illFormed(Span place, String problem) {
    return new Rejection(Report.of("ill-formed-type", place, problem));
  }

  static Report ambiguousLocation(Span place) {
    return Report.of(
            "ambiguous-location", place, "nothing fixes where the value is that this needs")
        .withHelp("write its type, as in `(X : A.bool)`");
  }
}
