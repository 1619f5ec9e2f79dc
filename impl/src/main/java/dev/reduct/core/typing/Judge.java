package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.core.Checked;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.derivation.Derivation;

/** What the commands of a program ask about types. {@link Checker} describes each question. */
public interface Judge {
  Checked infer(Context context, Term term);

  Checked check(Context context, Term term, Type type);

  Checker.Unpacked unpack(Context context, Term term, Name<Type> variable);

  Derivation derive(Context context, Term term);

  boolean isSubtype(Context context, Type s, Type t);

  Derivation deriveSubtype(Context context, Type s, Type t);
}
