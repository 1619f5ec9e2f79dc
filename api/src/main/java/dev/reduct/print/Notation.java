package dev.reduct.print;

/** How a language writes its syntax. */
@FunctionalInterface
public interface Notation {
  /**
   * Returns the outermost form of {@code syntax}. Its parts go in as they are, and the pen asks for
   * their forms when it reaches them, so a notation never recurses.
   */
  Doc formOf(Object syntax);
}
