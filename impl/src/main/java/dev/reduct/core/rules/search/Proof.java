package dev.reduct.core.rules.search;

import dev.reduct.core.Context;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Judgments;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A judgment to prove, with the rule and premises of the latest attempt. When the search succeeds,
 * these form the derivation.
 */
final class Proof {
  private record Premise(int position, Proof proof) {}

  final Scope scope;

  /** A term, or the subtype. */
  final Tree subject;

  /** Its type, or the supertype, or what it steps to. */
  final Tree result;

  /** How many judgments lie between this one and the root. */
  final int depth;

  private boolean hasBeenProved;

  private @Nullable Proof conclusion;

  private final List<Premise> premises = new ArrayList<>();
  private String rule = "";

  Proof(Scope scope, Tree subject, Tree result, int depth) {
    this.scope = scope;
    this.subject = subject;
    this.result = result;
    this.depth = depth;
  }

  boolean by(String name) {
    rule = name;
    return true;
  }

  String rule() {
    return rule;
  }

  /**
   * Adds a premise and returns it. The premises of a {@code for} share one position, and may be
   * added later.
   */
  Proof premise(Search search, int position, Scope itsScope, Tree itsSubject, Tree itsResult) {
    search.allowHeight(depth);
    Proof premise = new Proof(itsScope, itsSubject, itsResult, depth + 1);
    premise.conclusion = this;
    search.append(premises, new Premise(position, premise));
    return premise;
  }

  /** Returns how many of the judgments right below this one are about the same tree. */
  int repeats() {
    return conclusion != null && conclusion.subject.resolved() == subject.resolved()
        ? conclusion.repeats() + 1
        : 0;
  }

  boolean noteProved() {
    hasBeenProved = true;
    return true;
  }

  /**
   * Tells whether this judgment was ever proved, even on a branch that the search has since
   * abandoned.
   */
  boolean hasBeenProved() {
    return hasBeenProved;
  }

  boolean isPremiseOf(String name) {
    return conclusion != null && conclusion.rule.equals(name);
  }

  List<Proof> premises() {
    if (premises.size() < 2) {
      return premises.isEmpty() ? List.of() : List.of(premises.getFirst().proof);
    }
    return premises.stream()
        .sorted(Comparator.comparingInt(Premise::position))
        .map(Premise::proof)
        .toList();
  }

  Derivation derivation(Decoder decoder) {
    List<Proof> above = premises();
    if (rule.equals(RuleBook.SUBSUMPTION)
        && above.size() == 2
        && above.getLast().isTrivial(decoder)) {
      return above.getFirst().derivation(decoder);
    }
    Judgment conclusion =
        subject.resolved().head().isType()
            ? new Judgments.Subtyping(decoder.type(subject), decoder.type(result))
            : new Judgments.Typing(context(decoder), decoder.term(subject), decoder.type(result));
    List<Derivation> derivations = new ArrayList<>();
    for (Proof premise : above) {
      derivations.add(premise.derivation(decoder));
    }
    return Derivation.of(rule, conclusion, derivations);
  }

  private boolean isTrivial(Decoder decoder) {
    return subject.resolved().head().isType() && decoder.type(subject).equals(decoder.type(result));
  }

  private Context context(Decoder decoder) {
    Context context = Context.empty();
    for (Scope.Assumption it : scope.assumptions().reverse()) {
      Type type = decoder.type(it.type());
      if (it.isOfType()) {
        context = context.withTypeVariable(decoder.typeName(it.variable()), type);
      } else if (it.isCode()) {
        context = context.withCodeVariable(decoder.termName(it.variable()), type);
      } else {
        context = context.withVariable(decoder.termName(it.variable()), type);
      }
    }
    return context;
  }
}
