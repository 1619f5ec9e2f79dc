package dev.reduct.language;

import dev.reduct.source.Diagnostic;
import io.vavr.control.Option;
import java.util.List;
import java.util.SequencedMap;

/**
 * What a hunt for counterexamples in a defined language has found. It prints as the command does.
 * Only Reduct implements this interface, and later releases may add methods.
 */
public interface Findings {
  /** Returns the verdict on each theorem, under its name. */
  SequencedMap<String, TheoremVerdict> verdicts();

  /** Returns the rules that no trial used, in written order. The hunt says nothing about those. */
  List<String> unusedRules();

  /**
   * Returns what kept the hunt from showing more: the timeout or an interrupt that ended it early,
   * or a production without a meaning.
   */
  Option<Diagnostic> problem();
}
