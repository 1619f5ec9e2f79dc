package dev.reduct.core.internal;

import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.internal.print.Style;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the classes of patterns share. Each also implements its case of {@link Pattern}. */
public abstract class PatternNode extends PlacedNode {
  private final int variables;

  PatternNode(long summary, Object[] components, @Nullable Span span) {
    super(summary, span);
    this.variables = this instanceof Pattern.Var ? 1 : variablesIn(Arrays.asList(components));
  }

  private static int variablesIn(List<?> components) {
    int variables = 0;
    for (Object component : components) {
      variables +=
          switch (component) {
            case PatternNode pattern -> pattern.variables;
            case Field<?> field -> ((PatternNode) field.value()).variables;
            case List<?> fields -> variablesIn(fields);
            default -> 0;
          };
    }
    return variables;
  }

  public final int variables() {
    return variables;
  }

  @Override
  public final String toString() {
    return Style.TO_STRING.text(this);
  }
}
