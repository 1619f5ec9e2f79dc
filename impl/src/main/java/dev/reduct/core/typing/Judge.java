package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.scope.Globals;
import dev.reduct.derivation.Derivation;
import org.jspecify.annotations.Nullable;

/** What the commands of a program ask about types. {@link Checker} describes each question. */
public interface Judge {
  default Checked infer(Context context, Term term) {
    return check(context, term, null);
  }

  Checked check(Context context, Term term, @Nullable Type type);

  /** The term of a command, as it is to run, with its type and the globals that it leaves. */
  record Accepted(Term term, Type type, Globals globals) {}

  /**
   * Checks the term of a command, which sees {@code globals}, against its type if it declares one.
   */
  default Accepted command(Globals globals, Term term, @Nullable Type declared, boolean defines) {
    Checked checked = check(Context.empty(), term, declared);
    return new Accepted(checked.term(), checked.type(), globals);
  }

  Checker.Unpacked unpack(Context context, Term term, Name<Type> variable);

  Derivation derive(Context context, Term term);

  boolean isSubtype(Context context, Type s, Type t);

  Derivation deriveSubtype(Context context, Type s, Type t);
}
