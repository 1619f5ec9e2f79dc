package dev.reduct.core;

import dev.reduct.display.Scene;
import java.util.List;

/**
 * One step {@code before → after}: a rule applied to a redex, under congruence rules.
 *
 * <p>A step is immutable. Taking it costs the size of its redex; a method that speaks of the whole
 * term or of the path costs the depth of the redex, each time it is called. Only Reduct implements
 * this interface, and later releases may add methods to it.
 */
public interface Step {
  /** Returns the name of the rule that contracts the redex, such as {@code E-AppAbs}. */
  String rule();

  /** Returns the names of the congruence rules above the redex, from the root down. */
  List<String> congruences();

  /**
   * Returns the way from the root to the redex: one position for each congruence rule. A position
   * counts the subterms of a form in written order, from 0.
   *
   * <p>The law: {@code before().at(path())} is the redex, and {@code before().replaceAt(path(),
   * contractum())} is {@link #after}. Under a binder, which a weak strategy never enters, that
   * holds up to the fresh names of the bound variables. By need, the step also contracts the redex
   * at every other place that shares it.
   */
  List<Integer> path();

  /** Returns the subterm that the rule replaces. */
  Term redex();

  /** Returns what replaces the redex. */
  Term contractum();

  /** Returns the whole term before the step. */
  Term before();

  /** Returns the whole term after the step. */
  Term after();

  /** Returns the store after the step. */
  Store store();

  /** Returns this step for a display, with its redex and contractum highlighted. */
  Scene scene();
}
