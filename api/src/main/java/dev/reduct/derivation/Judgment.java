package dev.reduct.derivation;

/** What a rule concludes, such as {@code x:Nat |- x : Nat}. Each language has its own forms. */
public interface Judgment {
  /** Returns this judgment as one line of text. */
  @Override
  String toString();
}
