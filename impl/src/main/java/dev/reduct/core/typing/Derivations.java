package dev.reduct.core.typing;

import dev.reduct.core.Context;
import dev.reduct.core.Type;
import dev.reduct.core.TypingJudgment;
import dev.reduct.core.internal.Assumptions;
import dev.reduct.core.internal.Judgments;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Turns the proof of a finished check into a derivation, which holds no unknowns. */
final class Derivations {
  private final Assumptions given;
  private final Budget budget;
  private final Subtyping subtyping;
  private final Resolution resolution = Resolution.atTheEnd();
  private final IdentityHashMap<Gamma, Assumptions> contexts = new IdentityHashMap<>();
  private final IdentityHashMap<Proof, Derivation> shared = new IdentityHashMap<>();

  Derivations(Context given, Relations relations) {
    this.given = (Assumptions) given;
    this.budget = relations.budget();
    this.subtyping = relations.derivingSubtyping();
  }

  Derivation of(Proof proof) {
    if (proof.premises().isEmpty()) {
      return derivation(proof);
    }
    Derivation derivation = shared.get(proof);
    if (derivation == null) {
      derivation = budget.descend(() -> derivation(proof));
      shared.put(proof, derivation);
    }
    return derivation;
  }

  private Derivation derivation(Proof proof) {
    Context context = context(proof.gamma());
    List<Derivation> premises = new ArrayList<>(proof.premises().size());
    for (Proof premise : proof.premises()) {
      premises.add(of(premise));
    }
    Type type = resolution.apply(proof.type());
    if (proof.rule() == Rule.T_SUB) {
      Type actual = ((TypingJudgment) premises.getFirst().conclusion()).type();
      Fit.Holds fit = (Fit.Holds) subtyping.subtype(actual, type);
      if (fit.isReflexive()) {
        return premises.getFirst();
      }
      premises.add(Objects.requireNonNull(fit.derivation()));
    }
    Judgment conclusion = new Judgments.Typing(context, resolution.apply(proof.term()), type);
    return Derivation.of(proof.rule().toString(), conclusion, premises);
  }

  private Assumptions context(Gamma gamma) {
    Gamma outer = gamma.outer();
    Context.Entry last = gamma.last();
    if (outer == null || last == null) {
      return given;
    }
    Assumptions context = contexts.get(gamma);
    if (context == null) {
      context = budget.descend(() -> context(outer)).with(resolution.of(last));
      contexts.put(gamma, context);
    }
    return context;
  }
}
