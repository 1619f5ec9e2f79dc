package dev.reduct.conformance.sources;

import static dev.reduct.conformance.sources.Cis500Translation.Data.CELLS;
import static dev.reduct.conformance.sources.Cis500Translation.Data.LABELS;
import static dev.reduct.conformance.sources.Cis500Translation.Data.NONE;
import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.core.Feature.VARIANTS;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Checked;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Feature;
import dev.reduct.core.Outcome;
import dev.reduct.core.Step;
import dev.reduct.core.Strategy;
import dev.reduct.core.Term;
import dev.reduct.language.Evaluation;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.language.Solution;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The definitions of the source documents give a random term the type and the result that the core
 * gives it. {@code -Dtrials=N -Dseed=S} makes a longer or another search.
 */
class CoreAgreementTest {
  private static final Trials TRIALS =
      Trials.DEFAULT
          .withCount(Integer.getInteger("trials", Boolean.getBoolean("reduct.slow") ? 200 : 25))
          .withSeed(Long.getLong("seed", 1));
  private static final Limits SHORT = Limits.DEFAULT.withFuel(200);
  private static final int MOST_NODES = 30;
  private static final int FEWEST_STEPS = 3;

  /** A definition, and the part of the core that it should agree with. */
  record Pair(String name, Translation translation, Calculus core, Strategy strategy) {
    static Pair of(String name, Translation translation, Feature... more) {
      Stream<Feature> all = Stream.concat(Stream.of(NUMBERS, RECORDS, VARIANTS), Stream.of(more));
      Calculus core = Reduct.core().restrictTo(all.toArray(Feature[]::new));
      return new Pair(name, translation, core, Strategy.CALL_BY_VALUE);
    }

    Pair byName() {
      return new Pair(name, translation, core, Strategy.CALL_BY_NAME);
    }

    Evaluator evaluator() {
      return core.evaluator().withStrategy(strategy).withLimits(SHORT);
    }

    /** By name the core goes on into the parts of a result, where the document's rules stop. */
    String end(Term term) {
      if (strategy == Strategy.CALL_BY_VALUE) {
        return translation.end(evaluator().evaluate(term));
      }
      Stream<Term> run = Stream.concat(Stream.of(term), evaluator().steps(term).map(Step::after));
      return translation.term(run.filter(Pair::isLazyValue).findFirst().orElseThrow());
    }

    private static boolean isLazyValue(Term term) {
      return term.isValue()
          || term instanceof Term.Succ
          || term instanceof Term.Rcd
          || term instanceof Term.Tag;
    }

    /** Tells whether the document can write the term, and its run is neither trivial nor long. */
    boolean suits(Term generated) {
      return core.check(Plain.of(generated)).exists(this::suits);
    }

    private boolean suits(Checked checked) {
      try {
        translation.typing(checked.term(), checked.type());
      } catch (Translation.Foreign unwritable) {
        return false;
      }
      return evaluator().steps(checked.term()).limit(FEWEST_STEPS).count() == FEWEST_STEPS
          && !(evaluator().evaluate(checked.term()) instanceof Outcome.Stopped);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Pair> pairs() {
    return List.of(
        Pair.of("cis500", new Cis500Translation(NONE)),
        Pair.of("cis500-exceptions", new Cis500Translation(NONE), EXCEPTIONS),
        Pair.of("cis500-references", new Cis500Translation(CELLS), REFERENCES),
        Pair.of("cis500-source-sink", new Cis500Translation(CELLS), REFERENCES, SUBTYPING),
        Pair.of("cis500-subtyping", new Cis500Translation(LABELS), SUBTYPING),
        Pair.of("oplss-t", new OplssTranslation()),
        Pair.of("oplss-t-lazy", new OplssTranslation()).byName(),
        Pair.of("cmu-15814", new CmuTranslation(false), FIX, RECURSIVE_TYPES),
        Pair.of("cmu-15814-k", new CmuTranslation(true), FIX, RECURSIVE_TYPES, EXCEPTIONS));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void typeAndResultAreThoseOfTheCore(Pair pair) throws IOException {
    Path file = Path.of("..", "languages", pair.name + ".ott");
    Source source = Source.of(file.toString(), Files.readString(file));
    Language language = orThrow(Reduct.language(source, Resolver.files()));
    List<Phrase> undecided = new ArrayList<>();

    TermGenerator.wellTyped(pair.core)
        .withMaxSize(MOST_NODES)
        .filter(pair::suits)
        .check(
            TRIALS,
            term -> {
              Checked checked = orThrow(pair.core.check(Plain.of(term)));
              Phrase typing =
                  orThrow(language.parse(pair.translation.typing(checked.term(), checked.type())));
              Solution solution = orThrow(language.solve(typing));
              assertThat(solution.isRefuted()).as("%s is refuted", typing).isFalse();
              if (!solution.holds()) {
                undecided.add(typing);
              }
              runsAsTheCoreDoes(pair, language, checked.term());
            });

    // The search may give up where subsumption meets wide records.
    assertThat(undecided).hasSizeLessThanOrEqualTo(TRIALS.count() / 50);
  }

  private static void runsAsTheCoreDoes(Pair pair, Language language, Term term) {
    Function<String, Phrase> read = text -> orThrow(language.parse(text));
    Evaluation run = language.evaluate(read.apply(pair.translation.term(term)));

    assertThat(run.problem()).isEmpty();
    // Reading the state back gives its new locations the names that they print with.
    assertThat(read.apply(run.state().toString())).isEqualTo(read.apply(pair.end(term)));
  }
}
