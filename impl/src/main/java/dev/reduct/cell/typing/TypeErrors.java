package dev.reduct.cell.typing;

import static dev.reduct.cell.typing.WrittenTypes.shown;

import dev.reduct.binding.Name;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.scope.Blame;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.Comparator;

/** Why a program has no type. */
final class TypeErrors {
  private static final String MISMATCH = "type-mismatch";
  private static final String ANNOTATION = "annotation-needed";

  private TypeErrors() {}

  static Rejection undeclared(CellProc occurrence) {
    return new Rejection(Blame.at(occurrence, "unbound", "`" + occurrence + "` is not declared"));
  }

  static Rejection nameNeedsType(Object binder, Name<?> name) {
    Report report = Blame.at(binder, ANNOTATION, "the name `" + name + "` has no type");
    return new Rejection(report.withNote("a name has the type cell, or one such as int -> {}"));
  }

  static Rejection variableNeedsType(CellPattern.Var binder) {
    Report report =
        Blame.at(
            binder, ANNOTATION, "this function is not applied here, so its variable needs a type");
    return new Rejection(report.withRule("FUN").withNote("a type is written as in \\(x : int). P"));
  }

  static Rejection needsArgument(CellProc resource, Ty type) {
    String message =
        "`%s` has the type %s, and only an argument can fix its variables"
            .formatted(resource, shown(type));
    Report report = Blame.at(resource, ANNOTATION, message);
    return new Rejection(report.withRule("NAME"));
  }

  static Rejection badType(Object binder, String law) {
    return new Rejection(Blame.at(binder, "bad-type", law));
  }

  static Rejection expected(String rule, Object phrase, String wanted, Ty found) {
    String what = found instanceof Multiset ? "a process" : "a value";
    String message = "expected %s, but this is %s of type %s".formatted(wanted, what, shown(found));
    Report report = Blame.at(phrase, MISMATCH, message).withRule(rule);
    boolean isZero = phrase instanceof CellProc.IntLit it && it.value().signum() == 0;
    return new Rejection(
        isZero && wanted.equals("a process")
            ? report.withHelp("the process that does nothing is `nil`")
            : report);
  }

  static Rejection wrongArgument(Object application, Ty parameter, Ty argument) {
    String message =
        "the argument has the type %s, but %s is expected"
            .formatted(shown(argument), shown(parameter));
    return new Rejection(Blame.at(application, MISMATCH, message).withRule("APP"));
  }

  static Rejection notAFunction(Object application, Ty found) {
    String message = "something of type " + shown(found) + " takes no argument";
    return new Rejection(Blame.at(application, MISMATCH, message).withRule("APP"));
  }

  static Rejection misfit(Object place, int items, Ty found) {
    String pattern = items == 0 ? "the pattern ()" : "a pattern of " + items + " items";
    return new Rejection(
        Blame.at(place, MISMATCH, pattern + " does not fit the type " + shown(found)));
  }

  static Rejection noUpperBound(String rule, CellProc term, String parts, Ty left, Ty right) {
    String message = "the %s have the types %s and %s".formatted(parts, shown(left), shown(right));
    return new Rejection(Blame.at(term, MISMATCH, message).withRule(rule));
  }

  static Rejection undeclaredCell(CellProc.Reaction reaction, Multiset made, Multiset allowed) {
    Multiset excess = made.minus(allowed);
    String message =
        "this reaction may make %s, but the types of its messages allow only %s"
            .formatted(shown(made), shown(allowed));
    Report report = Blame.at(reaction, "undeclared-cell", message);
    Span origin =
        excess
            .counts()
            .values()
            .minBy(Comparator.comparing(Multiset.Count::first, Blame.TEXT_ORDER))
            .get()
            .first();
    return new Rejection(report.withLabel(origin, "a cell comes from here").withRule("JOIN"));
  }

  /** Adds the rule to {@code problem}, and points at both sources of the cell. */
  static Rejection mayDuplicate(String rule, Report problem, Multiset.Count count) {
    Report report = problem.withRule(rule);
    if (count.second() == null || count.second().equals(count.first())) {
      return new Rejection(report.withLabel(count.first(), "both come from here"));
    }
    report = report.withLabel(count.first(), "one comes from here");
    return new Rejection(report.withLabel(count.second(), "another comes from here"));
  }
}
