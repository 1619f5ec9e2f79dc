package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.Schema.Meta;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A premise or a conclusion. */
public sealed interface Claim {
  /** A claim that rules derive. */
  sealed interface Judgment extends Claim {
    /** Returns the left side: a term, or the subtype. */
    Schema subject();

    /** Returns the type, or the supertype, or what the term steps to. */
    Schema result();

    default List<Extension> context() {
      return List.of();
    }
  }

  /** {@code x:S |- t : T}. */
  record HasType(List<Extension> context, Schema subject, Schema result) implements Judgment {}

  /** {@code X<:U |- S <: T}. */
  record Subtype(List<Extension> context, Schema subject, Schema result) implements Judgment {}

  /** {@code t --> t'}. */
  record Steps(Schema subject, Schema result) implements Judgment {}

  /** {@code for l in L: claim}, or {@code for l in L before k: claim}. */
  record ForEach(Meta index, Meta labels, @Nullable Schema before, Claim claim) implements Claim {}

  /** {@code k in L}. */
  record Member(Schema label, Meta labels) implements Claim {}

  /** {@code k not in L}. */
  record NotMember(Schema label, Meta labels) implements Claim {}

  /** {@code L subset K}. */
  record Subset(Meta smaller, Meta larger) implements Claim {}

  /** {@code x:T in Gamma}, or {@code X<:T in Gamma}. */
  record Assumed(Meta variable, Schema type) implements Claim {}

  /** {@code X not in T}. */
  record NotFree(Meta variable, Schema within) implements Claim {}

  /** {@code U = Rec X. T}. */
  record Equal(Meta left, Schema right) implements Claim {}

  /** {@code t is value}. */
  record IsValue(Meta term) implements Claim {}

  /** {@code op is strict}. */
  record IsStrict(Meta operator) implements Claim {}

  /** {@code Sigma(loc) = T}. */
  record CellType(Meta location, Schema type) implements Claim {}

  /** {@code mu(loc) = v}. */
  record Read(Meta location, Schema content) implements Claim {}

  /** {@code mu(loc) := v}. */
  record Write(Meta location, Schema content) implements Claim {}

  /** What a premise does to the context. */
  sealed interface Extension {}

  /** {@code x:T}, {@code u::T} or {@code X<:T}. */
  record Assume(Meta variable, Schema type, boolean isCode) implements Extension {}

  /** {@code box}: hides the term variables assumed so far, except those that stand for code. */
  record EnterBox() implements Extension {}

  /** {@code empty}: hides all assumptions made so far. */
  record Forget() implements Extension {}
}
