package dev.reduct.lex;

import dev.reduct.print.Precedence;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language's infix operators, each at the level at which its printer writes it. */
public final class OperatorTable<O> {
  record Entry<O>(O operator, int level, Precedence.Associativity associativity) {}

  private final Map<String, Entry<O>> bySpelling;

  /** Each of {@code operators} is spelt as its {@code toString}. */
  public OperatorTable(Stream<? extends O> operators, Function<O, Precedence> levelOf) {
    this.bySpelling =
        operators.collect(Collectors.toMap(Object::toString, it -> entry(it, levelOf.apply(it))));
  }

  @Nullable Entry<O> find(Token token) {
    return token.kind() == Token.Kind.STRING ? null : bySpelling.get(token.text());
  }

  private Entry<O> entry(O operator, Precedence level) {
    return new Entry<>(operator, level.ordinal(), level.associativity());
  }
}
