package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.derivation.Derivation;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.meter.Meter;
import dev.reduct.ott.compile.Theory;
import dev.reduct.ott.compile.Typing;
import dev.reduct.rules.Blame;
import dev.reduct.rules.Effort;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Prover;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Resolution;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be asked about one judgment, or about the type of one program. */
final class Queries {
  private record Answer(Finding<Map<String, Phrase>> finding) implements Solution {
    @Override
    public boolean holds() {
      return finding instanceof Finding.Found<?>;
    }

    @Override
    public boolean isRefuted() {
      return finding instanceof Finding.Refuted<?>;
    }

    @Override
    public Map<String, Phrase> holes() {
      return finding instanceof Finding.Found<Map<String, Phrase>> it ? it.answer() : Map.of();
    }

    @Override
    public String toString() {
      if (holes().isEmpty()) {
        return holds() ? "yes" : isRefuted() ? "no" : "undecided";
      }
      return holes().entrySet().stream()
          .map(it -> it.getKey() + " = " + it.getValue())
          .collect(Collectors.joining(", "));
    }
  }

  /** A question on the agenda, whose solutions fill in its arguments and its holes. */
  @SuppressWarnings("ArrayRecordComponent") // The solver writes into the array.
  private record Asked(Solver solver, @Nullable Node[] arguments, Map<String, Unknown> holes) {}

  private final DefinedLanguage language;
  private final DefinedPhrase phrase;
  private final Theory theory;
  private final Effort effort;

  Queries(DefinedLanguage language, DefinedPhrase phrase) {
    this.language = language;
    this.phrase = phrase;
    this.theory = language.semantics.theory();
    this.effort = language.effort(new Meter(language.limits), phrase.isJudgment());
  }

  Solution solve() {
    if (!phrase.isJudgment()) {
      throw misuse("is no judgment");
    }
    Prover.Question<Map<String, Phrase>> question = question(false, this::holes);
    Finding<Map<String, Phrase>> finding =
        phrase.node().mayHoldPlaceholder()
            ? Prover.smallest(effort, question)
            : Prover.first(effort, question);
    requireMeanings(finding);
    return new Answer(finding);
  }

  private Map<String, Phrase> holes(Asked asked) {
    Resolution lasting = Resolution.lasting(asked.solver, asked.holes.keySet());
    Map<String, Phrase> holes = new LinkedHashMap<>();
    asked.holes.forEach(
        (name, unknown) -> holes.put(name, language.phrase(lasting.of(unknown), unknown.sort())));
    return Collections.unmodifiableMap(holes);
  }

  Phrase typeOf() {
    Typing typing = typing();
    int first = typing.firstResult();
    return required(
        question(
            false,
            asked -> {
              Node[] results =
                  Stream.of(asked.arguments)
                      .skip(first)
                      .map(Objects::requireNonNull)
                      .map(Resolution.lasting(asked.solver)::of)
                      .toArray(Node[]::new);
              Constructor form = typing.results();
              return form == null
                  ? language.phrase(results[0], typing.relation().sorts().get(first))
                  : language.phrase(
                      Form.of(form, results), language.grammar().productionOf(form).sort());
            }));
  }

  Derivation derive() {
    if (relation().kind() != Relation.Kind.JUDGMENT || relation().rules().isEmpty()) {
      throw misuse("is no judgment with rules, so it has no derivation");
    }
    return required(
        question(
            true,
            asked ->
                Objects.requireNonNull(asked.solver.proof())
                    .derivations(
                        asked.solver,
                        Resolution.lasting(asked.solver),
                        it -> new Conclusion(language, it))
                    .getFirst()));
  }

  /** Returns the tree of the phrase, with the result in place of each call of a function. */
  Node computed() {
    if (phrase.node().mayHoldPlaceholder()) {
      throw misuse("has a hole, which only a judgment may have");
    }
    Finding<Node> finding =
        phrase.isPlain()
            ? new Finding.Found<>(phrase.node())
            : Prover.first(
                effort,
                solver -> {
                  Opener opener = new Opener(theory, solver);
                  Node node = opener.open(phrase);
                  opener.askCalls();
                  return () -> Resolution.lasting(solver).of(node);
                });
    requireMeanings(finding);
    return switch (finding) {
      case Finding.Found<Node> it when !it.answer().mayHoldPlaceholder() -> it.answer();

      case Finding.Undecided<Node> it ->
          throw new Rejection(
              Report.of(
                  "undecided",
                  phrase.place(),
                  "the search gave up on a function that `" + phrase.excerpt() + "` calls"));
      default -> throw misuse("calls a function where that has no result");
    };
  }

  private <T> T required(Prover.Question<T> question) {
    Finding<T> finding = Prover.smallest(effort, question);
    if (finding instanceof Finding.Found<T>(T answer)) {
      return answer;
    }
    requireMeanings(finding);
    Blame.Failure failure =
        Blame.find(effort.withoutFuel(), relation(), question(false, asked -> true));
    throw new Rejection(
        new Failures(language, phrase, failure == null ? relation() : failure.judgment())
            .report(failure, finding instanceof Finding.Refuted<T>));
  }

  /** Rejects the phrase if the search gave up for want of some production's meaning. */
  private <T> void requireMeanings(Finding<T> finding) {
    if (finding instanceof Finding.Undecided<T>(Report lack) && lack != null) {
      throw new Rejection(lack.withLabel(phrase.place(), "this needs it"));
    }
  }

  private Typing typing() {
    Typing typing = language.semantics.typing();
    if (typing == null) {
      throw new Rejection(
          Report.of(
                  "no-role",
                  phrase.place(),
                  "no judgment of " + language.name() + " types a program")
              .withHelp("name one in the definition, as in `%! typing [[G |- t : T]]`"));
    }
    if (phrase.isJudgment()
        || (!typing.program().family().includes(phrase.viewed().family())
            && !typing.program().admits(phrase.node()))) {
      throw misuse("is no `" + typing.program() + "`, so it has no type");
    }
    return typing;
  }

  private Relation relation() {
    if (!phrase.isJudgment()) {
      return typing().relation();
    }
    Relation relation =
        phrase.node() instanceof Form form && theory.isAtomic(form.constructor())
            ? theory.find(form.constructor())
            : null;
    if (relation == null) {
      throw misuse("is made of other formulas; ask for each on its own");
    }
    return relation;
  }

  private <T> Prover.Question<T> question(boolean keepsProofs, Function<Asked, T> reading) {
    Relation relation = relation();
    return solver -> {
      Opener opener = new Opener(theory, solver);
      Node node = opener.open(phrase);
      @Nullable Node[] arguments =
          phrase.isJudgment() ? ((Form) node).opened() : typing().arguments(node);
      if (keepsProofs) {
        solver.keepProofs();
      }
      solver.askFor(relation, arguments);
      opener.askCalls();
      return () -> reading.apply(new Asked(solver, arguments, opener.holes()));
    };
  }

  Rejection misuse(String fault) {
    return new Rejection(
        Report.of("wrong-sort", phrase.place(), "`" + phrase.excerpt() + "` " + fault));
  }
}
