package dev.reduct.choreography.parse;

import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.lex.OperatorParser;
import dev.reduct.lex.OperatorTable;
import dev.reduct.lex.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads types. Loosest first: {@code ->}, {@code +}, {@code *}; {@code list} and {@code l.}. */
final class TypeParser extends OperatorParser<String, RawType> {
  private static final OperatorTable<String> OPERATORS =
      new OperatorTable<>(
          Stream.of("+", "*"), it -> it.equals("+") ? Level.SUM_TYPE : Level.PRODUCT_TYPE);

  private static final Map<String, LocalType> BASES =
      Map.of(
          "unit",
          LocalType.UNIT,
          "int",
          LocalType.INT,
          "bool",
          LocalType.BOOL,
          "string",
          LocalType.STRING);

  private final ParserState in;

  /** The names and the locations in what has been read. */
  final List<RawType.Named> names = new ArrayList<>(0);

  final Set<Role> locations = new HashSet<>();

  TypeParser(ParserState in) {
    super(in.tokens, OPERATORS);
    this.in = in;
  }

  RawType type() {
    return tokens.nested(this::arrow);
  }

  private RawType arrow() {
    int start = tokens.mark();
    RawType parameter = operations(LOOSEST);
    List<Role> others = List.of();
    if (tokens.accept("-")) {
      others = tokens.between("[", in::roles, "]");
      tokens.expect("->");
    } else if (!tokens.accept("->")) {
      return parameter;
    }
    return new RawType.Arrow(parameter, others, type(), tokens.since(start));
  }

  @Override
  protected RawType operation(String operator, Token sign, RawType left, RawType right, int start) {
    return operator.equals("+")
        ? new RawType.Sum(left, right, tokens.since(start))
        : new RawType.Product(left, right, tokens.since(start));
  }

  @Override
  protected RawType operand(int level) {
    return prefixed();
  }

  private RawType prefixed() {
    int start = tokens.mark();
    if (tokens.accept("list")) {
      return new RawType.ListOf(tokens.nested(this::prefixed), tokens.since(start));
    }
    if (in.atLocation()) {
      Role location = in.location();
      locations.add(location);
      return new RawType.At(location, tokens.nested(this::prefixed), tokens.since(start));
    }
    if (tokens.accept("(")) {
      return tokens.before(")", type());
    }
    LocalType base = tokens.peek().isWord() ? BASES.get(tokens.peek().text()) : null;
    if (base != null) {
      return new RawType.Base(base, tokens.span(tokens.next()));
    }
    names.add(new RawType.Named(in.name("a type"), tokens.since(start)));
    return names.getLast();
  }
}
