package dev.reduct.session.typing;

import static dev.reduct.source.internal.PlacedNode.spanOf;

import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Labelled;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.session.internal.print.SessionWriter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import dev.reduct.transition.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wording of all that can be wrong with a session-typed program. */
public final class TypeErrors {
  private static final int LONGEST_LIST = 20;

  private TypeErrors() {}

  public static String quoted(Object name) {
    return "`" + name + "`";
  }

  public static Rejection providedGivenAway(Channel channel, @Nullable Span place) {
    String message =
        quoted(channel) + " is provided here, and only a client can give a channel away";
    return new Rejection(Report.of("wrong-channel", place, message));
  }

  public static Rejection missingDefinition(String process, Decl missing, @Nullable Span place) {
    String message =
        process.equals(missing.name())
            ? quoted(process) + " has a `decl` but no `proc`"
            : quoted(process) + " needs " + quoted(missing.name()) + ", which has no `proc`";
    Report report = Report.of("missing-definition", place, message);
    return new Rejection(report.withLabel(missing.span(), "only declared, here"));
  }

  public static Rejection wrongSort(DataExpr expression, DataSort found, DataSort expected) {
    String text = quoted(SessionWriter.brief(expression));
    String message = text + " is a " + found + ", but a " + expected + " is expected";
    return new Rejection(Report.of("type-mismatch", spanOf(expression), message));
  }

  public static Diagnostics stopped(String subject, Limit limit, @Nullable Span place) {
    return Diagnostics.of(Rejection.stopped(subject, limit, place).report());
  }

  static Rejection unbound(
      String thing, String name, Iterable<String> known, @Nullable Span place) {
    String message = "there is no " + thing + " " + quoted(name) + " here";
    return new Rejection(Suggestions.suggesting(Report.of("unbound", place, message), name, known));
  }

  static Rejection undeclared(String process, Iterable<String> known, @Nullable Span place) {
    Report report = Report.of("unbound", place, "there is no `decl` of " + quoted(process));
    return new Rejection(Suggestions.suggesting(report, process, known));
  }

  static Rejection definedTwice(
      String keyword, String name, @Nullable Span again, @Nullable Span first) {
    String message = "there is already a " + quoted(keyword) + " of " + quoted(name);
    return new Rejection(
        Report.of("duplicate-name", again, message).withLabel(first, "first here"));
  }

  static Rejection parameterTwice(String name, @Nullable Span place) {
    String message = "two parameters are called " + quoted(name);
    return new Rejection(Report.of("duplicate-name", place, message));
  }

  static Rejection labelTwice(String label, @Nullable Span again, @Nullable Span first) {
    String message = "the label " + quoted(label) + " occurs twice";
    return new Rejection(
        Report.of("duplicate-label", again, message).withLabel(first, "first here"));
  }

  static Rejection arity(String name, String thing, int expected, int found, @Nullable Span place) {
    String wanted = expected + " " + thing + (expected == 1 ? "" : "s");
    String message = quoted(name) + " takes " + wanted + ", but has " + found + " here";
    return new Rejection(Report.of("arity", place, message));
  }

  static Report notContractive(TypeDef type) {
    String reason =
        type.body() instanceof SessionType.Var
            ? " is only its parameter"
            : " leads back to itself before any message";
    String message = "the definition of " + quoted(type.name()) + reason;
    return Report.of("not-contractive", type.span(), message);
  }

  static Rejection unused(List<Typed> left, Proc lastAction) {
    String message =
        "the process ends, but has not used up "
            + listed(left.stream().map(Typed::channel).toList(), "and");
    Report report = at("unused-channel", lastAction, message);
    for (Typed typed : left.subList(0, Math.min(left.size(), LONGEST_LIST))) {
      report = report.withNote(quoted(typed.channel()) + " still has type " + text(typed.type()));
    }
    return new Rejection(report);
  }

  static Rejection reused(Channel channel, Proc action, Proc lastUse) {
    if (action == lastUse) {
      String message = quoted(channel) + " is used twice in one action";
      return new Rejection(at("reused-channel", action, message));
    }
    String how =
        switch (lastUse) {
          case Proc.Wait it -> "waited for";
          case Proc.SendChannel it -> "sent on " + quoted(it.channel());
          case Proc.Spawn it -> "passed to " + quoted(it.call().name());
          default -> "used up";
        };
    Report report = at("reused-channel", action, quoted(channel) + " was already " + how);
    return new Rejection(report.withLabel(spanOf(lastUse), "used up here"));
  }

  static Rejection shadowed(String name, Span place) {
    String message = "the new channel would hide " + quoted(name) + ", which is still in use";
    return new Rejection(Report.of("shadowed-channel", place, message));
  }

  static Rejection notProvided(Channel channel, Channel provided, @Nullable Span place) {
    String message = "this process provides " + quoted(provided) + ", not " + quoted(channel);
    Report report =
        Report.of("wrong-channel", place, message)
            .withNote("the provided channel stands on the left of a forward or a tail call");
    return new Rejection(
        Suggestions.suggesting(report, channel.name().text(), List.of(provided.name().text())));
  }

  static Rejection wrongMove(Move move, End end, SessionType head, @Nullable Span place) {
    Move asked = Move.askedBy(head, end.isProvider());
    String party =
        "the " + (end.isProvider() ? "provider" : "client") + " of " + quoted(end.channel());
    String message =
        asked == null
            ? party + " cannot " + move + ", since its type is the variable " + text(head)
            : party + " must " + asked + " here, not " + move;
    String kind = asked == move.dual() ? "wrong-direction" : "protocol-mismatch";
    String unfolded = head.equals(end.type()) ? "" : ", which is " + text(head);
    return new Rejection(Report.of(kind, place, message).withNote(typeOf(end) + unfolded));
  }

  static Rejection unknownLabel(String label, End end, List<String> labels, @Nullable Span place) {
    String allowed = labels.isEmpty() ? "none" : listed(labels, "or");
    String message =
        quoted(end.channel()) + " has no label " + quoted(label) + " here; it allows " + allowed;
    Report report = Report.of("unknown-label", place, message).withNote(typeOf(end));
    return new Rejection(Suggestions.suggesting(report, label, labels));
  }

  static Rejection missingBranches(List<String> labels, End end, @Nullable Span place) {
    String message =
        "the `case` on " + quoted(end.channel()) + " has no branch for " + listed(labels, "or");
    return new Rejection(Report.of("missing-branch", place, message).withNote(typeOf(end)));
  }

  static Rejection notSubtype(
      String subject, Subtyping.Goal goal, Subtyping.Goal failed, @Nullable Span place) {
    String message =
        "%s has type %s, which is no subtype of %s"
            .formatted(subject, text(goal.sub()), text(goal.sup()));
    Report report = Report.of("type-mismatch", place, message);
    if (!failed.equals(goal)) {
      report = report.withNote("that needs " + text(failed.sub()) + " <= " + text(failed.sup()));
    }
    if (failed.sub() instanceof SessionType.Plus a && failed.sup() instanceof SessionType.Plus b) {
      report = report.withNote(surplus(a, b) + " may be sent, but is not expected");
    }
    if (failed.sub() instanceof SessionType.With a && failed.sup() instanceof SessionType.With b) {
      report = report.withNote(surplus(b, a) + " may be asked for, but is not offered");
    }
    return new Rejection(report);
  }

  static Rejection undecided(Subtyping.Goal goal, @Nullable Span place) {
    String message = "cannot tell whether " + text(goal.sub()) + " <= " + text(goal.sup());
    return new Rejection(
        Report.of("undecided", place, message)
            .withNote(
                "the comparison unfolded %d nested types without an answer"
                    .formatted(Subtyping.MOST_NESTED_UNFOLDINGS))
            .withNote("it may assume any `eqtype` with variables, such as `eqtype s[a] <= t[a]`"));
  }

  private static String surplus(SessionType.Choice wide, SessionType.Choice narrow) {
    Alternatives<SessionType> others = Alternatives.of(narrow.alternatives());
    Stream<String> labels = wide.alternatives().stream().map(Labelled::label);
    return listed(labels.filter(label -> !others.has(label)).toList(), "or");
  }

  private static Report at(String kind, Proc action, String message) {
    Report report = Report.of(kind, spanOf(action), message);
    return report.span().isDefined() ? report : report.withSubject(SessionWriter.brief(action));
  }

  private static String typeOf(End end) {
    return quoted(end.channel()) + " has type " + text(end.type());
  }

  private static String text(SessionType type) {
    return SessionWriter.brief(type);
  }

  private static String listed(List<?> names, String conjunction) {
    List<String> words = new ArrayList<>();
    names.stream().limit(LONGEST_LIST).forEach(name -> words.add(quoted(name)));
    if (names.size() > LONGEST_LIST) {
      words.add((names.size() - LONGEST_LIST) + " more");
    }
    String last = words.removeLast();
    return words.isEmpty() ? last : String.join(", ", words) + " " + conjunction + " " + last;
  }
}
