package dev.reduct.lex;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The precedence and associativity of a language's infix operators. It is immutable.
 *
 * <p>Each call adds a level that binds tighter than those before it. An operator is spelt as its
 * {@code toString}.
 */
@SuppressWarnings("varargs") // The arrays of operators are only read.
public final class OperatorTable<O> {
  enum Associativity {
    LEFT,
    RIGHT,
    NONE
  }

  record Entry<O>(O operator, int level, Associativity associativity) {}

  private final Map<String, Entry<O>> bySpelling;
  private final int levels;

  private OperatorTable(Map<String, Entry<O>> bySpelling, int levels) {
    this.bySpelling = bySpelling;
    this.levels = levels;
  }

  public static <O> OperatorTable<O> loosestFirst() {
    return new OperatorTable<>(Map.of(), 0);
  }

  @SafeVarargs
  public final OperatorTable<O> leftAssociative(O... operators) {
    return withLevel(Associativity.LEFT, operators);
  }

  @SafeVarargs
  public final OperatorTable<O> rightAssociative(O... operators) {
    return withLevel(Associativity.RIGHT, operators);
  }

  /** Adds comparisons, for which {@code a < b < c} is an error. */
  @SafeVarargs
  public final OperatorTable<O> nonAssociative(O... operators) {
    return withLevel(Associativity.NONE, operators);
  }

  /** Returns the level of {@code operator}. The loosest is 0. */
  public int levelOf(O operator) {
    return Objects.requireNonNull(bySpelling.get(operator.toString())).level();
  }

  @Nullable Entry<O> find(Token token) {
    return token.kind() == Token.Kind.STRING ? null : bySpelling.get(token.text());
  }

  @SafeVarargs
  private OperatorTable<O> withLevel(Associativity associativity, O... operators) {
    Map<String, Entry<O>> more = new HashMap<>(bySpelling);
    for (O operator : operators) {
      more.put(operator.toString(), new Entry<>(operator, levels, associativity));
    }
    return new OperatorTable<>(more, levels + 1);
  }
}
