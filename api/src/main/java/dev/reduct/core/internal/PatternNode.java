package dev.reduct.core.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Pattern;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** What the classes of patterns share. Each also implements its case of {@link Pattern}. */
public abstract class PatternNode extends Node {
  private final int variables;
  final @Nullable Span span;

  PatternNode(long summary, int variables, @Nullable Span span) {
    super(summary);
    this.variables = variables;
    this.span = span;
  }

  static PatternNode of(Pattern pattern) {
    return (PatternNode) pattern;
  }

  static int variablesIn(Fields<Pattern> fields) {
    int variables = 0;
    for (int i = 0; i < fields.size(); i++) {
      variables += fields.value(i).variables();
    }
    return variables;
  }

  public final int variables() {
    return variables;
  }

  public final Option<Span> span() {
    return Option.of(span);
  }

  @Override
  public final String toString() {
    return Printing.of((Pattern) this);
  }
}
