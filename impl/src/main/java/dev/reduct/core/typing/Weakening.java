package dev.reduct.core.typing;

import dev.reduct.core.Context;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The weakening lemma: moves a proof under the type variables that T-Gen binds after the fact. */
final class Weakening {
  private final Gamma from;
  private final Gamma to;
  private final Budget budget;
  private final IdentityHashMap<Gamma, Gamma> gammas = new IdentityHashMap<>();
  private final IdentityHashMap<Proof, Proof> proofs = new IdentityHashMap<>();

  private Weakening(Gamma from, Gamma to, Budget budget) {
    this.from = from;
    this.to = to;
    this.budget = budget;
  }

  /** Returns the same judgment in {@code larger}, which extends its own context. */
  static Typing of(Typing typing, Gamma larger, Budget budget) {
    Proof proof = typing.proof();
    if (proof == null || proof.gamma() == larger) {
      return typing;
    }
    Proof moved = new Weakening(proof.gamma(), larger, budget).moved(proof);
    return new Typing(typing.term(), typing.type(), typing.replacement(), moved);
  }

  private Proof moved(Proof proof) {
    Proof moved = proofs.get(proof);
    if (moved == null) {
      Gamma gamma = moved(proof.gamma());
      List<Proof> premises = new ArrayList<>();
      for (Proof premise : proof.premises()) {
        premises.add(budget.descend(() -> moved(premise)));
      }
      moved =
          new Proof(proof.rule(), gamma, proof.term(), proof.type(), premises, proof.isChecked());
      proofs.put(proof, moved);
    }
    return moved;
  }

  private Gamma moved(Gamma gamma) {
    Gamma outer = gamma.outer();
    Context.Entry last = gamma.last();
    if (outer == null || last == null || last == from.last()) {
      return to;
    }
    Gamma moved = gammas.get(gamma);
    if (moved == null) {
      moved = budget.descend(() -> moved(outer)).with(last);
      gammas.put(gamma, moved);
    }
    return moved;
  }
}
