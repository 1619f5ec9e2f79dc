package dev.reduct.rules;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import dev.reduct.binding.internal.Node;
import java.util.List;
import java.util.function.Function;
import dev.reduct.signature.Form;
import dev.reduct.derivation.Derivation;
import dev.reduct.stack.Depth;
import dev.reduct.signature.Constructor;
import java.util.ArrayList;
import dev.reduct.derivation.Judgment;

/** One use of a rule in a search. Backtracking leaves old premises, which later ones overwrite. */
public final class Proof {
  private final Relation relation;
  private final Rule rule;
  private final @Nullable Proof[] premises;
  private Node[] arguments = {};

  Proof(Relation relation, Rule rule) {
    this.relation = relation;
    this.rule = rule;
    this.premises = new Proof[rule.premises().size()];
  }

  void conclude(Node[] solved) {
    arguments = solved.clone();
  }

  void setPremise(int index, Proof premise) {
    premises[index] = premise;
  }

  @Nullable Proof premise(int index) {
    return premises[index];
  }

  /** Returns the derivations of the judgments at the top of this proof; one, if it is of a judgment. */
  public List<Derivation> derivations(Solver solver, Resolution resolution, Function<Form, Judgment> wording) {
    List<Derivation> found = new ArrayList<>();
    addTo(found, solver.effort.depth, resolution, wording);
    return found;
  }

  private void addTo(List<Derivation> siblings, Depth depth, Resolution resolution, Function<Form, Judgment> wording) {
    Constructor form = relation.kind() == Relation.Kind.JUDGMENT ? relation.form() : null;
    List<Derivation> above = form == null ? siblings : new ArrayList<>();
    for (Proof premise : premises) {
      if (premise != null) {
        depth.run(() -> premise.addTo(above, depth, resolution, wording));
      }
    }
    if (form != null) {
      Form conclusion = Form.of(form, Stream.of(arguments).map(resolution::of).toArray(Node[]::new));
      siblings.add(Derivation.of(rule.name(), wording.apply(conclusion), above));
    }
  }
}
