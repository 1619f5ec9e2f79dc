package dev.reduct.metatheory.syntax;

import dev.reduct.core.Calculus;

/** The two languages whose checkers differ from the others in more than their features. */
public final class Disciplines {
  private Disciplines() {}

  public static boolean isEquirecursive(Calculus calculus) {
    return isPartOf(calculus, "equirec");
  }

  public static boolean infersTypes(Calculus calculus) {
    return isPartOf(calculus, "ml");
  }

  /** The name of a restricted calculus goes on with its features. */
  private static boolean isPartOf(Calculus calculus, String language) {
    return (calculus.name() + " ").startsWith(language + " ");
  }
}
