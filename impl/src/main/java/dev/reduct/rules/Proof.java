package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Lists;
import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One use of a rule in a search. Backtracking leaves old premises, which later ones overwrite. */
public final class Proof {
  private final Relation relation;
  private final Rule rule;
  private final @Nullable Proof[] premises;
  private Node[] arguments = {};
  private boolean isFrozen;

  /** The frozen copy of this proof, until it is concluded again. */
  private @Nullable Proof lasting;

  Proof(Relation relation, Rule rule) {
    this.relation = relation;
    this.rule = rule;
    this.premises = new Proof[rule.premises().size()];
  }

  void conclude(Node[] solved) {
    if (!isFrozen) {
      arguments = solved.clone();
      lasting = null;
    }
  }

  /** Returns a copy that backtracking leaves alone, unless something in here is still unknown. */
  @Nullable Proof frozen(Solver solver) {
    if (isFrozen) {
      return this;
    }
    Proof copy = new Proof(relation, rule);
    copy.isFrozen = true;
    copy.arguments =
        Stream.of(arguments)
            .map(it -> relation.kind() == Relation.Kind.JUDGMENT ? solver.resolve(it) : Lists.NIL)
            .toArray(Node[]::new);
    for (int i = 0; i < premises.length; i++) {
      Proof premise = premises[i];
      if (premise != null) {
        copy.premises[i] =
            premise.lasting != null
                ? premise.lasting
                : solver.descend(() -> premise.frozen(solver));
        if (copy.premises[i] == null) {
          return null;
        }
      }
    }
    lasting = Stream.of(copy.arguments).anyMatch(Node::mayHoldPlaceholder) ? null : copy;
    return lasting;
  }

  public Rule rule() {
    return rule;
  }

  /** Returns an argument, as the search has it now. */
  public Node argument(int index) {
    return arguments[index];
  }

  /** Returns the nearest proofs above this one that are of its own relation. */
  public List<Proof> recursions() {
    List<Proof> found = new ArrayList<>();
    for (Deque<Proof> rest = new ArrayDeque<>(List.of(this)); !rest.isEmpty(); ) {
      for (Proof premise : rest.remove().premises) {
        if (premise != null) {
          (premise.relation == relation ? found : rest).add(premise);
        }
      }
    }
    return found;
  }

  void setPremise(int index, Proof premise) {
    premises[index] = premise;
  }

  @Nullable Proof premise(int index) {
    return premises[index];
  }

  /**
   * Returns the derivations of the judgments at the top of this proof; one, if it is of a judgment.
   */
  public List<Derivation> derivations(
      Solver solver, Resolution resolution, Function<Form, Judgment> wording) {
    List<Derivation> found = new ArrayList<>();
    addTo(found, solver.effort.depth, resolution, wording);
    return found;
  }

  private void addTo(
      List<Derivation> siblings,
      Depth depth,
      Resolution resolution,
      Function<Form, Judgment> wording) {
    Constructor form = relation.kind() == Relation.Kind.JUDGMENT ? relation.form() : null;
    List<Derivation> above = form == null ? siblings : new ArrayList<>();
    for (Proof premise : premises) {
      if (premise != null) {
        depth.run(() -> premise.addTo(above, depth, resolution, wording));
      }
    }
    if (form != null) {
      Form conclusion = Form.of(form, resolution.ofAll(List.of(arguments)));
      siblings.add(Derivation.of(rule.name(), wording.apply(conclusion), above));
    }
  }
}
