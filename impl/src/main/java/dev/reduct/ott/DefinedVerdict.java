package dev.reduct.ott;

import dev.reduct.derivation.Derivation;
import dev.reduct.hunt.Domain;
import dev.reduct.hunt.Hunt;
import dev.reduct.language.Phrase;
import dev.reduct.language.TheoremVerdict;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.stream.Collectors;

/** The class behind the public {@code TheoremVerdict}. */
record DefinedVerdict(
    String theorem,
    long tried,
    long undecided,
    String caveat,
    SequencedMap<String, Phrase> witness,
    List<Derivation> derivations,
    String explanation)
    implements TheoremVerdict {
  static TheoremVerdict of(DefinedLanguage language, Hunt.Tally tally) {
    Domain domain = tally.theorem().domain();
    Hunt.Witness found =
        Objects.requireNonNullElse(
            tally.witness(), new Hunt.Witness(List.of(), List.of(), List.of()));
    SequencedMap<String, Phrase> witness = new LinkedHashMap<>();
    for (int i = 0; i < found.instance().size(); i++) {
      String name = domain.names().get(i);
      if (!name.isEmpty()) {
        Phrase value = language.phrase(found.instance().get(i), domain.premises().sorts().get(i));
        witness.put(witness.containsKey(name) ? name + i : name, value);
      }
    }
    return new DefinedVerdict(
        tally.theorem().name(),
        tally.tried(),
        tally.undecided(),
        caveatOf(language, tally),
        Collections.unmodifiableSequencedMap(witness),
        List.copyOf(found.derivations()),
        String.join("\n", found.explanation()));
  }

  @Override
  public boolean isRefuted() {
    return !explanation.isEmpty();
  }

  @Override
  public boolean isInconclusive() {
    return !isRefuted() && 2 * undecided >= tried;
  }

  @Override
  public String toString() {
    return isRefuted() || caveat.isEmpty()
        ? outcome()
        : outcome() + "\n" + caveat.indent(2).stripTrailing();
  }

  /** Returns how the theorem says less than its reader may think. */
  private static String caveatOf(DefinedLanguage language, Hunt.Tally tally) {
    String name = tally.theorem().name();
    if (tally.hasSkipped()) {
      return "It is tested only while all of a state but the program is as it started.\nFor the rest, state it with `%! theorem "
          + name
          + " given ...`.";
    }
    return language.semantics.theorems().stated().stream()
        .filter(it -> it.name().equals(name) && !it.existentials().isEmpty())
        .map(it -> "The conclusion is for some " + String.join(", ", it.existentials()) + ".")
        .collect(Collectors.joining());
  }

  private String outcome() {
    if (isRefuted()) {
      String trees =
          derivations.stream().map(it -> it.toText().indent(2)).collect(Collectors.joining());
      String heading =
          trees.isEmpty()
              ? ""
              : derivations.size() == 1 ? "\nThe derivation:\n" : "\nThe derivations:\n";
      return theorem + ": refuted\n" + (explanation + heading + trees).indent(2).stripTrailing();
    }
    if (tried == 0) {
      return theorem + ": untested, as no trial met what it assumes";
    }
    if (undecided == tried) {
      return theorem + ": undecided, as the search gave up on every trial";
    }
    return theorem
        + ": no counterexample in "
        + tried
        + (tried == 1 ? " trial" : " trials")
        + (undecided == 0 ? "" : " (the search gave up on " + undecided + ")");
  }
}
