package dev.reduct.core.rules.notation;

import dev.reduct.core.InferenceRule;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link InferenceRule}, for a rule in the notation.
 *
 * @param metavariables the name and sort of each slot
 * @param forms where the rule first writes each constructor
 */
public record Clause(
    String name,
    Span place,
    List<String> premises,
    String conclusion,
    List<Claim> given,
    Claim inferred,
    List<Metavariable> metavariables,
    Map<Head, Span> forms)
    implements InferenceRule {

  /** A name that stands for a tree, or for a family of them. */
  public record Metavariable(String name, Sort sort) {}

  /** Returns what the conclusion is about: its term, or its subtype. */
  public Schema subject() {
    return switch (inferred) {
      case Claim.HasType it -> it.term();
      case Claim.Subtype it -> it.subtype();
      case Claim.Steps it -> it.before();
      default -> throw new IllegalStateException("a side condition is no conclusion");
    };
  }

  /** Returns the constructor of all that {@code schema} matches, if there is just one. */
  public @Nullable Head headOf(Schema schema) {
    return switch (schema) {
      case Schema.Form it -> it.head();
      case Schema.Listed it -> it.head();
      case Schema.Family it -> it.head();
      case Schema.Meta it -> sortOf(it).head();
      case Schema.Omitted it -> null;
      case Schema.Substituted it -> null;
    };
  }

  public Sort sortOf(Schema.Meta meta) {
    return metavariables.get(meta.slot()).sort();
  }

  @Override
  public boolean isInNotation() {
    return true;
  }

  @Override
  public String toText() {
    if (premises.isEmpty()) {
      return name + ": " + conclusion + ";";
    }
    int width =
        Stream.concat(premises.stream(), Stream.of(conclusion))
            .mapToInt(String::length)
            .max()
            .orElseThrow();
    StringJoiner text = new StringJoiner("\n  ").add(name + ":");
    premises.forEach(premise -> text.add(premise + ";"));
    return text.add("-".repeat(width + 1)).add(conclusion + ";").toString();
  }

  @Override
  public String toLatex() {
    return RuleLatex.of(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clause that && toText().equals(that.toText());
  }

  @Override
  public int hashCode() {
    return toText().hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}
