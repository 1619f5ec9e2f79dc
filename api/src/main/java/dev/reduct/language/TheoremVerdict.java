package dev.reduct.language;

import dev.reduct.derivation.Derivation;
import java.util.List;
import java.util.SequencedMap;

/**
 * What a hunt has found out about one theorem. It prints as the command does. Only Reduct
 * implements this interface, and later releases may add methods.
 */
public interface TheoremVerdict {
  /** Returns the name of the theorem. */
  String theorem();

  /** Tells whether the theorem is false. If not, it held in each trial, which does not prove it. */
  boolean isRefuted();

  /**
   * Tells whether the hunt shows too little: no instance was found, or half or more were undecided.
   */
  boolean isInconclusive();

  /** Returns the number of different instances that were tested, which may be 0. */
  long tried();

  /** Returns how many of them showed nothing, since a search gave up or a run was too long. */
  long undecided();

  /**
   * Returns a small instance on which the theorem fails, by the names of its variables; nothing,
   * unless it is refuted. For a standard theorem that is a program, and then its type.
   */
  SequencedMap<String, Phrase> witness();

  /** Returns the derivation of each judgment that the theorem assumes of the witness. */
  List<Derivation> derivations();

  /** Returns what goes wrong with the witness. The wording may change between releases. */
  String explanation();
}
