package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.compile.Typing;
import dev.reduct.rules.Blame;
import dev.reduct.rules.Premise;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Hole;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.source.internal.Report;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words why a phrase has no derivation by {@code relation}. */
record Failures(DefinedLanguage language, DefinedPhrase phrase, Relation relation) {
  private static final int LONGEST = 120;
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");

  Report report(Blame.@Nullable Failure failure, boolean isRefuted) {
    Report report = failure == null ? unmatched(phrase.node(), phrase.place()) : explain(failure);
    if (isRefuted) {
      return report;
    }
    return Report.of(
            "undecided",
            report.span().getOrNull(),
            "the search gave up on `"
                + text(phrase.node())
                + "`, which may or may not have a derivation")
        .withLabel("it got furthest here")
        .withNote(report.message())
        .withRule(report.rule().getOrElse("none"));
  }

  private Report explain(Blame.Failure failure) {
    Premise premise = failure.premise();
    Span around = placeOf(failure.subject(), phrase.place());
    Report report;
    if (premise.relation() == relation) {
      Node subject = failure.asked().get(relation.subject());
      List<Node> found = failure.found();
      report =
          found == null
              ? unmatched(subject, placeOf(subject, around))
              : mismatch(subject, failure.asked(), found, placeOf(subject, around));
    } else if (premise.isDerived()
        && premise.relation().form() == null
        && premise.relation().primitive() != null
        && failure.asked().size() == 3) {
      Node wanted = failure.asked().get(failure.asked().get(1) instanceof Hole ? 2 : 1);
      report =
          of(
              around,
              "`%s` needs `%s` among `%s`"
                  .formatted(
                      text(failure.subject()), text(wanted), text(failure.asked().getFirst())));
    } else if (premise.isDerived()) {
      report =
          of(
              around,
              "`%s` does not fit `%s`"
                  .formatted(text(failure.subject()), premise.place().text().strip()));
    } else {
      Constructor form = premise.relation().form();
      String claim =
          form == null
              ? premise.place().text().strip()
              : text(Form.of(form, failure.asked().toArray(Node[]::new)));
      report =
          of(
              around,
              "`%s` needs `%s`, which does not hold".formatted(text(failure.subject()), claim));
    }
    int position = premise.position();
    String which =
        position == 0
            ? "conclusion"
            : position <= ORDINALS.size()
                ? ORDINALS.get(position - 1) + " premise"
                : "premise " + position;
    return report
        .withLabel(premise.place(), "`" + failure.rule().name() + "` needs this")
        .withRule(failure.rule().name() + ", " + which);
  }

  private Report mismatch(Node subject, List<Node> asked, List<Node> found, @Nullable Span place) {
    int differing =
        IntStream.range(relation.subject() + 1, asked.size())
            .filter(i -> !asked.get(i).equals(found.get(i)))
            .findFirst()
            .orElse(asked.size() - 1);
    Typing typing = language.semantics.typing();
    String has =
        (typing != null && typing.relation().sorts().getLast() == relation.sorts().get(differing)
                ? "has type `"
                : "gives `")
            + text(found.get(differing))
            + "`";
    return of(
            place,
            "`%s` %s, but `%s` is needed".formatted(text(subject), has, text(asked.get(differing))))
        .withLabel("this " + has);
  }

  private Report unmatched(Node subject, @Nullable Span place) {
    boolean isQuestion = subject == phrase.node() && phrase.isJudgment();
    String judgment =
        language.grammar().productionOf(Objects.requireNonNull(relation.form())).toString();
    return of(
        place,
        isQuestion
            ? "no rule concludes `" + text(subject) + "`"
            : "no rule of `%s` applies to `%s`".formatted(judgment, text(subject)));
  }

  private Report of(@Nullable Span place, String message) {
    return Report.of("no-derivation", place, message).withSubject(phrase.excerpt());
  }

  private static @Nullable Span placeOf(Node node, @Nullable Span around) {
    Span own = node instanceof PlacedNode placed ? placed.spanOrNull() : null;
    return own != null && (around == null || own.source() == around.source()) ? own : around;
  }

  private String text(Node node) {
    return language.printer.abridge(node, LONGEST);
  }
}
