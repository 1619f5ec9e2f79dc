package dev.reduct.core;

import io.vavr.control.Option;
import java.util.List;

/**
 * A part of the core that a language may leave out. Later releases may add constants, so this is no
 * enum.
 */
public final class Feature {
  /** {@code Nat}, its operators and the recursor. */
  public static final Feature NUMBERS = new Feature("numbers");

  /** Records and tuples. */
  public static final Feature RECORDS = new Feature("records");

  /** Variants. */
  public static final Feature VARIANTS = new Feature("variants");

  /** {@code fix}, {@code letrec} and recursive definitions. */
  public static final Feature FIX = new Feature("fix");

  /** {@code Rec}, {@code fold} and {@code unfold}. */
  public static final Feature RECURSIVE_TYPES = new Feature("rectypes");

  /** {@code Ref}, {@code ref}, {@code !} and {@code :=}. */
  public static final Feature REFERENCES = new Feature("refs");

  /** {@code error}, {@code raise} and {@code try}. */
  public static final Feature EXCEPTIONS = new Feature("exceptions");

  /** {@code All}, {@code Some} and their terms. */
  public static final Feature POLYMORPHISM = new Feature("poly");

  /** The rules T-Gen and T-Inst. */
  public static final Feature IMPLICIT_POLYMORPHISM = new Feature("implicit");

  /** {@code Box}, {@code box} and {@code let box}. */
  public static final Feature QUOTATION = new Feature("box");

  /**
   * {@code Top} and {@code Bot}; with references {@code Source} and {@code Sink}; with
   * polymorphism, bounds.
   */
  public static final Feature SUBTYPING = new Feature("sub");

  private final String name;

  private Feature(String name) {
    this.name = name;
  }

  /** Returns every constant, in the order above. */
  public static List<Feature> all() {
    return List.of(
        NUMBERS,
        RECORDS,
        VARIANTS,
        FIX,
        RECURSIVE_TYPES,
        REFERENCES,
        EXCEPTIONS,
        POLYMORPHISM,
        IMPLICIT_POLYMORPHISM,
        QUOTATION,
        SUBTYPING);
  }

  /** Returns the constant whose {@link #toString} is {@code name}, if there is one. */
  public static Option<Feature> named(String name) {
    return Option.ofOptional(all().stream().filter(it -> it.name.equals(name)).findFirst());
  }

  /** Returns the short name, such as {@code numbers}. */
  @Override
  public String toString() {
    return name;
  }
}
