package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Assumptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The typing context Γ. A variable's type is stored with its name, by {@link Variables}, so the
 * assumptions are listed here only when a derivation will show them.
 */
final class Gamma {
  private final int stage;
  private final boolean keepsProofs;
  private final @Nullable Gamma outer;
  private final Context.@Nullable Entry last;

  private Gamma(
      int stage, boolean keepsProofs, @Nullable Gamma outer, Context.@Nullable Entry last) {
    this.stage = stage;
    this.keepsProofs = keepsProofs;
    this.outer = outer;
    this.last = last;
  }

  static Gamma forChecking() {
    return new Gamma(0, false, null, null);
  }

  static Gamma forDeriving() {
    return new Gamma(0, true, null, null);
  }

  /** Returns Γ, x:T. */
  Gamma with(Name<Term> x, Type type) {
    return keepsProofs ? with(new Assumptions.TermVariable(x, type, false)) : this;
  }

  Gamma with(Context.Entry entry) {
    return new Gamma(stage, true, this, entry);
  }

  /** Returns Γ, u::T. */
  Gamma withCode(Name<Term> u, Type type) {
    return keepsProofs ? with(new Assumptions.TermVariable(u, type, true)) : this;
  }

  /** Returns Γ, X<:U. */
  Gamma withType(Name<Type> x, Type bound) {
    return keepsProofs ? with(new Assumptions.TypeVariable(x, bound)) : this;
  }

  Gamma insideBox() {
    return new Gamma(stage + 1, keepsProofs, outer, last);
  }

  /** Returns the assumptions that this context adds to {@code earlier}, outermost first. */
  List<Context.Entry> since(Gamma earlier) {
    List<Context.Entry> added = new ArrayList<>();
    for (Gamma it = this; it.last != earlier.last; it = Objects.requireNonNull(it.outer)) {
      added.add(Objects.requireNonNull(it.last));
    }
    return added.reversed();
  }

  /** Returns the number of boxes around this place. */
  int stage() {
    return stage;
  }

  boolean keepsProofs() {
    return keepsProofs;
  }

  @Nullable Gamma outer() {
    return outer;
  }

  Context.@Nullable Entry last() {
    return last;
  }
}
