package dev.reduct.measure;

import dev.reduct.binding.Opened;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.core.internal.print.Style;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Holds the results at one size to each other. Engines must give equal results under one strategy.
 * Other contenders may stop at different forms, so they need only have the same normal form.
 */
final class Referee {
  /** How a result stands to the earlier ones, from best to worst. */
  enum Standing {
    FIRST("reference"),
    EQUAL("same"),
    CONVERTIBLE("same-normal-form"),
    UNKNOWN("not-compared"),
    DIFFERENT("differs"),
    FAULT("engines-disagree");

    final String status;

    Standing(String status) {
      this.status = status;
    }
  }

  /** A standing, with a sentence on it unless all is well. */
  record Ruling(Standing standing, String reason) {}

  private record Entry(Contender contender, Transcript transcript, Ruling ruling) {}

  private static final int EXCERPT = 60;

  /** Normal order leaves these alone, so terms that behave alike may differ in normal form. */
  private static final List<Class<? extends Term>> UNREDUCED =
      List.of(
          Term.Fix.class,
          Term.Ref.class,
          Term.Deref.class,
          Term.Assign.class,
          Term.Loc.class,
          Term.Try.class,
          Term.Catch.class);

  private final Limits limits;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Term, Option<Term>> normalForms = new HashMap<>();

  Referee(Limits limits) {
    this.limits = limits;
  }

  static String brief(Term term) {
    return Style.LIBRARY.abridgedTo(EXCERPT).text(term);
  }

  /** Rules on a run that has ended. */
  Ruling admit(Contender contender, Transcript transcript) {
    Ruling ruling = rule(contender, transcript);
    entries.add(new Entry(contender, transcript, ruling));
    return ruling;
  }

  private Ruling rule(Contender contender, Transcript transcript) {
    if (!(contender instanceof Contender.OnEngine)
        && transcript.answers.getLast().term().exists(Referee::hasHeadRedex)) {
      return new Ruling(Standing.UNKNOWN, "the result is still a call of a lambda");
    }
    if (entries.isEmpty()) {
      return new Ruling(Standing.FIRST, "");
    }
    for (Entry entry : entries) {
      if (haveOneStrategy(contender, entry.contender) && !transcript.agreesWith(entry.transcript)) {
        String other = entry.contender.name();
        return new Ruling(
            Standing.FAULT,
            "the result disagrees with that of %s, which is a fault in Reduct".formatted(other));
      }
    }
    for (Entry entry : entries) {
      if (transcript.agreesWith(entry.transcript)) {
        return entry.ruling.standing == Standing.FIRST
            ? new Ruling(Standing.EQUAL, "")
            : entry.ruling;
      }
    }
    // The first result may be one that nothing can be compared with.
    List<Ruling> rulings = entries.stream().map(it -> compare(transcript, it)).toList();
    return rulings.getFirst().standing != Standing.UNKNOWN
        ? rulings.getFirst()
        : rulings.stream()
            .filter(it -> it.standing == Standing.DIFFERENT)
            .findFirst()
            .orElse(rulings.getFirst());
  }

  /** A machine that does nothing would otherwise pass, with the same normal form. */
  private static boolean hasHeadRedex(Term term) {
    Term head = term;
    while (head instanceof Term.App app) {
      head = app.function();
    }
    return head instanceof Term.Lam && term instanceof Term.App;
  }

  private static boolean haveOneStrategy(Contender one, Contender other) {
    return one instanceof Contender.OnEngine a
        && other instanceof Contender.OnEngine b
        && a.strategy() == b.strategy()
        && a.engine() != b.engine();
  }

  private Ruling compare(Transcript transcript, Entry other) {
    return IntStream.range(0, transcript.answers.size())
        .mapToObj(
            i ->
                compare(
                    transcript.answers.get(i),
                    other.transcript.answers.get(i),
                    other.contender.name()))
        .max(Comparator.comparing(Ruling::standing))
        .orElseThrow();
  }

  private Ruling compare(Transcript.Answer ours, Transcript.Answer theirs, String other) {
    // Some strategies evaluate a definition and some do not; its uses are compared.
    if (ours.isSameAs(theirs) || ours.term().isEmpty() || theirs.term().isEmpty()) {
      return new Ruling(Standing.CONVERTIBLE, "");
    }
    Term mine = normalForm(ours).getOrNull();
    Term yours = normalForm(theirs).getOrNull();
    if (mine == null || yours == null) {
      return unknown(other, "a result has no normal form within the limits");
    }
    if (mine.equals(yours)) {
      return new Ruling(Standing.CONVERTIBLE, "");
    }
    if (hidesBehaviour(mine) || hidesBehaviour(yours)) {
      return unknown(other, "normal order leaves `fix`, cells and handlers as they are");
    }
    return new Ruling(
        Standing.DIFFERENT,
        "the result differs from that of %s: %s".formatted(other, difference(mine, yours)));
  }

  private static Ruling unknown(String other, String why) {
    return new Ruling(Standing.UNKNOWN, "could not be compared with %s: %s".formatted(other, why));
  }

  private Option<Term> normalForm(Transcript.Answer answer) {
    Evaluator normalizer =
        answer.calculus().evaluator().withStrategy(Strategy.NORMAL_ORDER).withLimits(limits);
    Function<Term, Option<Term>> normalize =
        term ->
            Guard.of(limits.timeout())
                .run(() -> erased(Subject.OneTerm.resultOf(normalizer.evaluate(term))))
                .toOption();
    // What a name means depends on the strategy that ran its definition.
    Term term = answer.term().get();
    return has(term, Term.Global.class::isInstance)
        ? normalize.apply(term)
        : normalForms.computeIfAbsent(term, normalize);
  }

  /** A machine need not keep the types of parameters. */
  private static Term erased(Term term) {
    return term.rewrite(
        part -> {
          Guard.poll();
          return part instanceof Term.Lam lam && lam.annotation().isDefined()
              ? Term.Lam.of(Option.none(), lam.body())
              : part;
        });
  }

  private static boolean hidesBehaviour(Term term) {
    return has(term, part -> UNREDUCED.stream().anyMatch(form -> form.isInstance(part)));
  }

  private static boolean has(Term term, Predicate<Term> isWanted) {
    return Term.SYNTAX.<Boolean>fold(
        term, (part, below) -> below.contains(true) || isWanted.test(part));
  }

  /** Of two long terms that start alike, it shows the parts where they first differ. */
  private static String difference(Term mine, Term yours) {
    Term left = mine;
    Term right = yours;
    while (brief(left).equals(brief(right))) {
      if (left instanceof Term.Lam a && right instanceof Term.Lam b) {
        Opened<Term, Term> inside = a.body().open();
        left = inside.body();
        right = b.body().instantiate(Term.Var.of(inside.name()));
      } else if (left instanceof Term.App a && right instanceof Term.App b) {
        boolean isInFunction = !a.function().equals(b.function());
        left = isInFunction ? a.function() : a.argument();
        right = isInFunction ? b.function() : b.argument();
      } else {
        break;
      }
    }
    return (left.equals(mine)
            ? "its normal form is `%s`, not `%s`"
            : "its normal form has `%s` in place of `%s`")
        .formatted(brief(left), brief(right));
  }
}
