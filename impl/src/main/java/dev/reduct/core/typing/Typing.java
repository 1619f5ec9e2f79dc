package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.ArmNode;
import dev.reduct.core.internal.TypeNode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A judgment {@code Γ ⊢ term : type} that holds.
 *
 * @param term the term, with what the checker inserted
 * @param replacement what takes the place of the checked part in its parent, binders included; null
 *     if nothing was inserted, so that a fully annotated term is never rebuilt
 * @param proof null unless a derivation was asked for
 */
record Typing(Term term, Type type, @Nullable Node replacement, @Nullable Proof proof) {
  /** Returns the judgment that {@code rule} draws from the typings of the subterms, in order. */
  static Typing conclude(Rule rule, Gamma gamma, Term term, Type type, Typing... premises) {
    Node rebuilt = anyReplaced(premises) ? ((Node) term).map(new Replacing(premises)) : null;
    Term result = rebuilt == null ? term : (Term) rebuilt;
    Proof proof =
        gamma.keepsProofs() ? new Proof(rule, gamma, result, type, proofs(premises)) : null;
    return new Typing(result, type, rebuilt, proof);
  }

  /** Returns this judgment, given that its term is not the one that was checked. */
  Typing inserted() {
    return new Typing(term, type, (Node) term, proof);
  }

  /** Returns this judgment, given that its rule took the expected type into the term. */
  Typing checked() {
    return proof == null ? this : new Typing(term, type, replacement, proof.checked());
  }

  /** Returns this judgment as one about the body of a binder that was opened with {@code name}. */
  Typing under(Name<?> name) {
    return replacement == null ? this : replacing((Node) BinderNode.closing(name, replacement));
  }

  Typing under(List<Name<Term>> names) {
    return replacement == null ? this : replacing((Node) MultiBinderNode.closing(names, term));
  }

  /** Returns this judgment as one about the body of an arm. */
  Typing inArm(Pattern pattern, List<Name<Term>> names) {
    return replacement == null
        ? this
        : replacing(new ArmNode(pattern, MultiBinderNode.closing(names, term)));
  }

  private Typing replacing(Node part) {
    return new Typing(term, type, part, proof);
  }

  private static boolean anyReplaced(Typing[] premises) {
    for (Typing premise : premises) {
      if (premise.replacement != null) {
        return true;
      }
    }
    return false;
  }

  private static List<Proof> proofs(Typing[] premises) {
    Proof[] proofs = new Proof[premises.length];
    Arrays.setAll(proofs, i -> premises[i].proof);
    return List.of(proofs);
  }

  /** Puts the replacement of each premise in place of the next part that is no type. */
  private static final class Replacing extends Mapper {
    private final Typing[] premises;
    private int next;

    Replacing(Typing[] premises) {
      this.premises = premises;
    }

    @Override
    protected Node mapped(Node part) {
      return part instanceof TypeNode
          ? part
          : Objects.requireNonNullElse(premises[next++].replacement, part);
    }
  }
}
