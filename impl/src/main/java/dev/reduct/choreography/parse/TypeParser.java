package dev.reduct.choreography.parse;

import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.lex.Tokens;
import java.util.List;
import java.util.Map;

/** Reads types. Loosest first: {@code ->}, {@code +}, {@code *}; {@code list} and {@code l.}. */
final class TypeParser {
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
  private final Tokens tokens;

  TypeParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  RawType type() {
    return tokens.nested(this::arrow);
  }

  private RawType arrow() {
    int start = tokens.mark();
    RawType parameter = sum();
    List<Role> others = List.of();
    if (tokens.accept("-")) {
      tokens.expect("[");
      others = in.roles();
      tokens.expect("]");
      tokens.expect("->");
    } else if (!tokens.accept("->")) {
      return parameter;
    }
    return new RawType.Arrow(parameter, others, type(), tokens.since(start));
  }

  private RawType sum() {
    int start = tokens.mark();
    RawType left = product();
    return tokens.accept("+")
        ? new RawType.Sum(left, tokens.nested(this::sum), tokens.since(start))
        : left;
  }

  private RawType product() {
    int start = tokens.mark();
    RawType first = prefixed();
    return tokens.accept("*")
        ? new RawType.Product(first, tokens.nested(this::product), tokens.since(start))
        : first;
  }

  private RawType prefixed() {
    int start = tokens.mark();
    if (tokens.accept("list")) {
      return new RawType.ListOf(tokens.nested(this::prefixed), tokens.since(start));
    }
    if (in.atLocation()) {
      return new RawType.At(in.location(), tokens.nested(this::prefixed), tokens.since(start));
    }
    if (tokens.accept("(")) {
      RawType inner = type();
      tokens.expect(")");
      return inner;
    }
    LocalType base = tokens.peek().isWord() ? BASES.get(tokens.peek().text()) : null;
    if (base != null) {
      return new RawType.Base(base, tokens.span(tokens.next()));
    }
    return new RawType.Named(in.name("a type"), tokens.since(start));
  }
}
