package dev.reduct.core.rules.tree;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import org.jspecify.annotations.Nullable;

/** A variable of terms or of types. Two atoms are the same variable only if they are one object. */
public final class Atom implements Tree {
  private final Head head;
  private final String hint;
  private final @Nullable Name<?> freeName;

  private Atom(Head head, String hint, @Nullable Name<?> freeName) {
    this.head = head;
    this.hint = hint;
    this.freeName = freeName;
  }

  public static Atom fresh(Head head, String hint) {
    return new Atom(head, hint, null);
  }

  static Atom of(Name<?> name) {
    return new Atom(name.sort() == Term.class ? Head.VAR : Head.TYPE_VAR, name.text(), name);
  }

  /** Returns a new variable that prints like this one. */
  public Atom renamed() {
    return fresh(head, hint);
  }

  @Override
  public Head head() {
    return head;
  }

  public String hint() {
    return hint;
  }

  @Nullable Name<?> freeName() {
    return freeName;
  }

  @Override
  public boolean isGround() {
    return true;
  }
}
