package dev.reduct.source.internal;

import dev.reduct.source.Diagnostic;
import dev.reduct.source.Span;
import dev.reduct.transition.Limit;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link Diagnostic}.
 *
 * @param subject the offending term as text, shown when there is no span
 * @param label the words beside the underline
 */
public record Report(
    String kind,
    String message,
    Option<Span> span,
    Option<String> subject,
    String label,
    List<Remark> remarks,
    Option<String> rule,
    List<String> notes,
    Option<String> help,
    boolean isWarning)
    implements Diagnostic {

  private static final Set<String> KINDS_OF_LIMITS =
      Set.of(
          Limit.FUEL.kind(),
          Limit.TIME.kind(),
          Limit.STACK.kind(),
          Limit.ALLOCATION.kind(),
          Limit.STATES.kind(),
          Limit.JOURNAL.kind(),
          Limit.INTERRUPT.kind(),
          Sizes.TOO_LARGE);

  /** Words about a second place. */
  public record Remark(Span span, String label) {}

  public static Report of(String kind, @Nullable Span span, String message) {
    Option<String> none = Option.none();
    return new Report(
        kind, message, Option.of(span), none, "", List.empty(), none, List.empty(), none, false);
  }

  public static Report warning(String kind, @Nullable Span span, String message) {
    return of(kind, span, message).asWarning();
  }

  public Report asWarning() {
    return new Report(kind, message, span, subject, label, remarks, rule, notes, help, true);
  }

  /** Returns this report, placed at {@code fallback} unless it has a place. */
  public Report orAt(@Nullable Span fallback) {
    Option<Span> place = span.orElse(Option.of(fallback));
    return new Report(kind, message, place, subject, label, remarks, rule, notes, help, isWarning);
  }

  /** Returns this report with another place and another first line. */
  public Report at(Span place, String words) {
    return new Report(
        kind, words, Option.some(place), subject, label, remarks, rule, notes, help, isWarning);
  }

  /** Returns this report with {@code change} made to all that it says. */
  public Report reworded(UnaryOperator<String> change) {
    return new Report(
        kind,
        change.apply(message),
        span,
        subject,
        change.apply(label),
        remarks.map(it -> new Remark(it.span, change.apply(it.label))),
        rule,
        notes.map(change),
        help.map(change),
        isWarning);
  }

  @Override
  public Report withSubject(String text) {
    return new Report(
        kind, message, span, Option.some(text), label, remarks, rule, notes, help, isWarning);
  }

  @Override
  public Report withLabel(String text) {
    return new Report(kind, message, span, subject, text, remarks, rule, notes, help, isWarning);
  }

  @Override
  public Report withLabel(@Nullable Span place, String text) {
    if (place == null) {
      return this;
    }
    List<Remark> more = remarks.append(new Remark(place, text));
    return new Report(kind, message, span, subject, label, more, rule, notes, help, isWarning);
  }

  @Override
  public Report withRule(String text) {
    return new Report(
        kind, message, span, subject, label, remarks, Option.some(text), notes, help, isWarning);
  }

  @Override
  public Report withNote(String text) {
    return new Report(
        kind, message, span, subject, label, remarks, rule, notes.append(text), help, isWarning);
  }

  @Override
  public Report withHelp(String text) {
    return new Report(
        kind, message, span, subject, label, remarks, rule, notes, Option.some(text), isWarning);
  }

  @Override
  public boolean isLimit() {
    return KINDS_OF_LIMITS.contains(kind);
  }

  @Override
  public String render() {
    return new Layout(this).text();
  }

  @Override
  public String toString() {
    return render();
  }
}
