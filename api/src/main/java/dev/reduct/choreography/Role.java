package dev.reduct.choreography;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.choreography.internal.Spelling;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A location. Two with the same name are equal, and they are ordered by name. */
public final class Role implements Comparable<Role> {
  private final String name;

  private Role(String name) {
    this.name = name;
  }

  /**
   * Returns the location called {@code name}.
   *
   * @throws IllegalArgumentException if a file could not name it so
   */
  public static Role of(String name) {
    return new Role(Spelling.checked("location", name));
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns {@code this.e}. */
  public Choreography computes(Local e) {
    return Choreography.Done.of(this, e);
  }

  /** Returns {@code this.e ~> receiver.x; next}, where x is given to {@code next}. */
  public Choreography sends(
      Local e, Role receiver, String hint, Function<Local, Choreography> next) {
    return receiver.binds(hint, computes(e).sendTo(receiver), next);
  }

  /** Returns {@code let this.x := subject in body}, where x is given to {@code body}. */
  public Choreography binds(String hint, Choreography subject, Function<Local, Choreography> body) {
    return Choreography.Def.of(this, subject, Lambdas.bind(Local.SYNTAX, hint, body));
  }

  /** Returns {@code this[label] ~> receiver; next}. */
  public Choreography selects(String label, Role receiver, Choreography next) {
    return Choreography.Sync.of(this, label, receiver, next);
  }

  /** Returns {@code if this.condition then thenBranch else elseBranch}. */
  public Choreography decides(Local condition, Choreography thenBranch, Choreography elseBranch) {
    return Choreography.If.of(computes(condition), thenBranch, elseBranch);
  }

  /** Returns {@code match this.subject with this.left x => ...; this.right y => ...}. */
  public Choreography matches(
      Local subject,
      String leftHint,
      Function<Local, Choreography> onLeft,
      String rightHint,
      Function<Local, Choreography> onRight) {
    return Choreography.Case.of(
        this,
        computes(subject),
        Lambdas.bind(Local.SYNTAX, leftHint, onLeft),
        Lambdas.bind(Local.SYNTAX, rightHint, onRight));
  }

  @Override
  public int compareTo(Role other) {
    return name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Role that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
