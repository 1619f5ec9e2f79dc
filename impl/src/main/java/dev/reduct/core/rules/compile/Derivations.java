package dev.reduct.core.rules.compile;

import dev.reduct.core.Type;
import dev.reduct.core.internal.Judgments;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.rules.Proof;
import dev.reduct.rules.Resolution;
import dev.reduct.rules.Solver;
import dev.reduct.signature.Form;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns the engine's proofs into derivations by the rules as they are written. */
public final class Derivations {
  private final Decoder decoder = new Decoder();
  private final Depth depth = new Depth();

  private Derivations() {}

  static Derivation of(Solver solver, Proof proof, Resolution known) {
    Derivations wording = new Derivations();
    return wording.unchained(proof.derivations(solver, known, wording::judgment).getFirst());
  }

  /** Returns the judgment that the engine has as {@code form}. */
  public static Judgment judgmentOf(Form form) {
    return new Derivations().judgment(form);
  }

  private Judgment judgment(Form it) {
    int last = it.size() - 1;
    return it.constructor() == SubtypeSearch.JUDGMENT
        ? new Judgments.Subtyping(decoder.type(it.part(1)), decoder.type(it.part(2)))
        : new Judgments.Typing(
            Entry.decoded(it.part(0), decoder),
            decoder.term(it.part(last)),
            decoder.type(it.part(last - 1)));
  }

  /** Makes each link of a chain the first premise of the next. */
  private Derivation unchained(Derivation found) {
    List<Derivation> above = new ArrayList<>();
    found.premises().forEach(it -> above.add(depth.descend(() -> unchained(it))));
    if (!found.rule().equals(TypingRules.CHAIN)) {
      return Derivation.of(found.rule(), found.conclusion(), above);
    }
    Judgments.Typing whole = (Judgments.Typing) found.conclusion();
    Derivation soFar = above.removeFirst();
    for (Derivation link : above) {
      if (!(link.conclusion() instanceof Judgments.Subtyping(Type subtype, Type supertype))) {
        soFar =
            Derivation.of(
                link.rule(),
                link.conclusion(),
                Stream.concat(Stream.of(soFar), link.premises().stream()).toList());
      } else if (!subtype.equals(supertype)) {
        soFar =
            Derivation.of(
                RuleBook.SUBSUMPTION,
                new Judgments.Typing(whole.context(), whole.term(), supertype),
                soFar,
                link);
      }
    }
    return soFar;
  }
}
