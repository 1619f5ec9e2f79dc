package dev.reduct.conformance.laws;

import static dev.reduct.dsl.Terms.term;

import dev.reduct.core.Term;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.syntax.Position;
import java.util.List;
import java.util.stream.Stream;

/** Closed terms with one part exchanged, so that most are ill typed and many get stuck. */
final class Mutants {
  private static final List<Term> STRANGERS =
      Stream.of(
              "0",
              "2",
              "true",
              "unit",
              "\"s\"",
              "1.5",
              "{}",
              "{a=1, 1=true}",
              "<a=0>",
              "<z={}>",
              "{|1, 2|}",
              "lambda x. x",
              "lambda X. 1",
              "fold 1",
              "box 1",
              "ref 0",
              "inert[Nat]",
              "error",
              "raise true")
          .map(text -> term(text))
          .toList();

  private Mutants() {}

  /** Returns some mutants of {@code term}, which decides them. */
  static List<Term> of(Term term) {
    Dice dice = new Dice(term.hashCode());
    List<Position> positions = Position.allOf(term);
    return Stream.generate(
            () ->
                dice.pick(positions)
                    .rootWith(dice.oneIn(2) ? dice.pick(STRANGERS) : dice.pick(positions).term()))
        .map(Term.class::cast)
        .limit(4)
        .filter(mutant -> mutant.freeNames().isEmpty())
        .toList();
  }
}
