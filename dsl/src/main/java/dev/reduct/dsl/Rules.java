package dev.reduct.dsl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.InferenceRule;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Source;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Builds typing, subtyping and evaluation rules from the book's notation.
 *
 * {@snippet :
 * core.replaceRule(rule("S-Arrow").given("S1 <: T1", "S2 <: T2").infer("S1 -> S2 <: T1 -> T2"));
 * }
 */
public final class Rules {
  private Rules() {}

  /** Starts the rule with this name, such as {@code T-App}. */
  public static Draft rule(String name) {
    return new Draft(Objects.requireNonNull(name), List.of());
  }

  /** A rule that has no conclusion yet. It is immutable. */
  public static final class Draft {
    private final String name;
    private final List<String> premises;

    private Draft(String name, List<String> premises) {
      this.name = name;
      this.premises = premises;
    }

    /** Returns this draft with more premises, such as {@code x:S |- t : T}. */
    public Draft given(String... more) {
      return new Draft(name, Stream.concat(premises.stream(), List.of(more).stream()).toList());
    }

    /**
     * Returns the rule that concludes {@code t : T}, {@code S <: T} or {@code t --> t'}.
     *
     * @throws DiagnosticException if the rule is malformed
     */
    public InferenceRule infer(String conclusion) {
      StringJoiner text = new StringJoiner("\n").add(name + ":");
      premises.forEach(premise -> text.add(premise + ";"));
      text.add("---").add(Objects.requireNonNull(conclusion) + ";");
      return orThrow(Reduct.parseRule(Source.of("<rule>", text.toString())));
    }
  }
}
