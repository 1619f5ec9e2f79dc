package dev.reduct.core.rules.notation;

import dev.reduct.core.InferenceRule;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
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
 * @param labels those that it spells out
 */
public record Clause(
    String name,
    Span place,
    List<String> premises,
    String conclusion,
    List<Claim> given,
    Claim.Judgment inferred,
    List<Metavariable> metavariables,
    Map<Head, Span> forms,
    List<String> labels)
    implements InferenceRule {

  /** A name that stands for a tree, or for a family of them. */
  public record Metavariable(String name, Kind sort) {}

  /** Returns the left side of the conclusion: its term, or its subtype. */
  public Schema subject() {
    return inferred.subject();
  }

  /** Returns the constructor that every subject of this rule has; null if they may differ. */
  public @Nullable Head subjectHead() {
    return headOf(inferred.subject());
  }

  /** Does as {@link #subjectHead}, for the other side of the conclusion. */
  public @Nullable Head resultHead() {
    return headOf(inferred.result());
  }

  /** A numeral other than 0 is a successor. */
  public boolean mayBeAbout(Head head) {
    Head own = subjectHead();
    return own == null || own == head || (own == Head.SUCC && head == Head.NUMERAL);
  }

  /** Returns the constructor that every match of {@code schema} has; null if they may differ. */
  public @Nullable Head headOf(Schema schema) {
    return schema instanceof Schema.Meta meta ? sortOf(meta).head() : schema.head();
  }

  /** Returns a rule of another name, with only the first {@code count} premises of this one. */
  public Clause weakened(int count) {
    return new Clause(
        name + " in part",
        place,
        premises.subList(0, count),
        conclusion,
        given.subList(0, count),
        inferred,
        metavariables,
        forms,
        labels);
  }

  public Kind sortOf(Schema.Meta meta) {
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
