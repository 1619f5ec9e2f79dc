package dev.reduct.core.engine.environment;

import dev.reduct.core.Term;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.internal.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound variable during translation. Two variables are the same only if they are one object. */
final class Variable {
  /** What a variable's value is, and so what substitution would have put in its place. */
  enum Role {
    /** A value. */
    VALUE,
    /** A type, or the note of a package. */
    TYPE,
    /** The closure of a recursive function, which stands for the whole {@code fix}. */
    SELF,
    /** A thunk, which stands for its term and runs at each use. */
    DELAYED,
    /** A {@link Data.Knot}, which stands for the whole {@code fix}. */
    TIED;

    /** Returns the role of the variable of a lambda of a term or a type. */
    static Role ofParameter(Term function) {
      return function instanceof Term.TypeLam ? TYPE : VALUE;
    }
  }

  final Role role;

  /** Where the activation that binds the variable finds its value. */
  final Expression atom;

  /** How many lambdas enclose that activation's code. */
  final int level;

  /** The {@link Wrappers} that are still around the variable's value in that place. */
  final int wrappers;

  private @Nullable Labels labels;
  private List<Lambda> fields = List.of();

  Variable(Role role, Expression view, int level) {
    this.role = role;
    this.atom = Views.root(view);
    this.wrappers = Views.wrappers(view);
    this.level = level;
  }

  /** Notes that the value is always a record of closures of these lambdas. */
  void knowFields(Labels itsLabels, List<Lambda> lambdas) {
    labels = itsLabels;
    fields = lambdas;
  }

  @Nullable Lambda knownField(String label) {
    int position = labels == null ? -1 : labels.indexOf(label);
    return position < 0 ? null : fields.get(position);
  }
}
