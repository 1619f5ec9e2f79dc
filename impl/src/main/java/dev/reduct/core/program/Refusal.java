package dev.reduct.core.program;

import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.core.Context;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.rules.compile.RuleBook;
import dev.reduct.core.rules.compile.Typer;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.rules.Finding;
import dev.reduct.source.internal.Report;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says why the rules give a term no type. It knows nothing of how they are searched: it asks about
 * ever smaller parts, and then about rules with ever fewer premises.
 */
record Refusal(RuleBook book, Oracle oracle) {
  private static final int MOST_SUSPECTS = 200;
  private static final int MOST_NOTES = 4;
  private static final Style BRIEF = Style.LIBRARY.abridgedTo(60);
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");

  interface Oracle {
    Finding<Typer.Proved> typeOf(RuleBook rules, Context context, Term term);
  }

  private record Suspect(Context context, Term term) {}

  /** Returns the error for a term that has no type, or not the {@code wanted} one. */
  Report of(Context context, Term term, @Nullable Type wanted) {
    Suspect whole = new Suspect(context, term);
    if (wanted != null && !hasNoType(whole)) {
      String message = "the rules do not give this definition the type `%s`".formatted(wanted);
      return withTypeOf(whole, report(term, message));
    }
    Set<Name<?>> known = term.freeNames();
    Suspect culprit = smallestWithoutType(whole, known);
    Report report = report(culprit.term, "the rules give " + words(culprit.term) + " no type");
    for (Suspect part : partsOf(culprit).stream().limit(MOST_NOTES).toList()) {
      report = isInScope(part, known) ? withTypeOf(part, report) : report;
    }
    return withPremise(culprit, report);
  }

  private Suspect smallestWithoutType(Suspect whole, Set<Name<?>> known) {
    Suspect culprit = whole;
    Deque<Suspect> pending = new ArrayDeque<>(partsOf(whole));
    for (int tries = 0; tries < MOST_SUSPECTS && !pending.isEmpty(); tries++) {
      Suspect part = pending.pop();
      if (!isInScope(part, known)) {
        partsOf(part).reversed().forEach(pending::push);
      } else if (hasNoType(part)) {
        culprit = part;
        pending = new ArrayDeque<>(partsOf(part));
      }
    }
    return culprit;
  }

  /** Returns the immediate parts, each under its binder if the rule for that is the usual one. */
  private List<Suspect> partsOf(Suspect whole) {
    Context context = whole.context;
    if (whole.term instanceof Term.Lam it
        && it.annotation().isDefined()
        && book.hasBuiltIn("T-Abs")) {
      return List.of(under(context, it.body().open(), it.annotation().get()));
    }
    if (whole.term instanceof Term.TypeLam it && book.hasBuiltIn("T-TAbs")) {
      Opened<Type, Term> body = it.body().open();
      return List.of(new Suspect(context.withTypeVariable(body.name(), it.bound()), body.body()));
    }
    if (whole.term instanceof Term.Let it && book.hasBuiltIn("T-Let")) {
      Suspect subject = new Suspect(context, it.subject());
      Type type = typeOf(subject);
      if (type != null) {
        return List.of(subject, under(context, it.body().open(), type));
      }
    }
    return whole.term.parts().stream().map(part -> new Suspect(context, part)).toList();
  }

  private static Suspect under(Context context, Opened<Term, Term> body, Type type) {
    return new Suspect(context.withVariable(body.name(), type), body.body());
  }

  private static boolean isInScope(Suspect part, Set<Name<?>> known) {
    Set<Name<?>> unknown = new HashSet<>(part.term.freeNames());
    unknown.removeAll(known);
    part.context.entries().forEach(entry -> unknown.remove(entry.name()));
    return unknown.isEmpty();
  }

  /** Names the rule for the culprit's form that gets furthest, and the premise where it stops. */
  private Report withPremise(Suspect culprit, Report report) {
    Head head = Objects.requireNonNull(Head.of(new Encoder().term(culprit.term)));
    Clause furthest = null;
    int held = -1;
    for (Clause rule : typingRules(book.rules(), head)) {
      while (held + 1 < rule.given().size() && applies(rule.weakened(held + 1), culprit)) {
        furthest = rule;
        held++;
      }
    }
    if (furthest != null) {
      String position = held < ORDINALS.size() ? ORDINALS.get(held) : "a later";
      return report
          .withRule(furthest.name() + ", " + position + " premise")
          .withNote(
              "`%s` needs `%s`".formatted(furthest.conclusion(), furthest.premises().get(held)));
    }
    return typingRules(book.changes(), head).stream()
        .findFirst()
        .map(rule -> report.withNote(rule.name() + " has been changed or removed"))
        .orElse(report);
  }

  private static List<Clause> typingRules(List<InferenceRule> rules, Head head) {
    return rules.stream()
        .filter(Clause.class::isInstance)
        .map(Clause.class::cast)
        .filter(it -> it.inferred() instanceof Claim.HasType && it.subjectHead() == head)
        .toList();
  }

  private boolean applies(Clause rule, Suspect culprit) {
    return oracle.typeOf(book.with(rule), culprit.context, culprit.term)
        instanceof Finding.Found<?>;
  }

  private Report withTypeOf(Suspect part, Report report) {
    Type type = typeOf(part);
    return type == null
        ? report
        : report.withNote("`%s` has type `%s`".formatted(BRIEF.text(part.term), BRIEF.text(type)));
  }

  private boolean hasNoType(Suspect suspect) {
    return oracle.typeOf(book, suspect.context, suspect.term) instanceof Finding.Refuted<?>;
  }

  private @Nullable Type typeOf(Suspect suspect) {
    Finding<Typer.Proved> typing = oracle.typeOf(book, suspect.context, suspect.term);
    return typing instanceof Finding.Found<Typer.Proved> it
        ? new Decoder().type(it.answer().type())
        : null;
  }

  private static Report report(Term term, String message) {
    return Report.of("type-mismatch", term.span().getOrNull(), message);
  }

  private static String words(Term term) {
    return term.span().isDefined() ? "this term" : "`" + term + "`";
  }
}
