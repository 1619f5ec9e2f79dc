package dev.reduct.cell.parse;

import dev.reduct.lex.ReadErrors;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import org.jspecify.annotations.Nullable;

/** What is wrong with the use of an identifier. */
final class ScopeErrors {
  private ScopeErrors() {}

  static Rejection declaredTwice(Span again, @Nullable Span first) {
    String problem = first == null ? " is predeclared" : " is declared twice";
    Report report = Report.of("duplicate-name", again, ReadErrors.quoted(again) + problem);
    return new Rejection(report.withLabel(first, "first here"));
  }

  static Rejection notAName(Span found, Span use, boolean isVariable) {
    String problem = isVariable ? " is a variable, but a name must stand here" : " is not a name";
    Report report = Report.of("not-a-name", found, ReadErrors.quoted(found) + problem);
    if (isVariable) {
      report = report.withNote("a received name can be called, compared, or put before a dot");
    }
    return new Rejection(found.equals(use) ? report : report.withLabel(use, "it lands here"));
  }

  static Rejection arity(Span name, int parameters, int arguments) {
    String message =
        "%s takes %d argument%s, but has %d"
            .formatted(ReadErrors.quoted(name), parameters, parameters == 1 ? "" : "s", arguments);
    return new Rejection(Report.of("arity", name, message));
  }
}
