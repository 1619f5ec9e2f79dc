package dev.reduct.choreography.parse;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.internal.LocalNodes;
import dev.reduct.choreography.internal.Operations;
import dev.reduct.lex.Numerals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads local expressions, by precedence climbing. */
final class LocalParser {
  private static final int COMPARISON = 2;
  private static final int LIST = 3;

  private final ParserState in;
  private final Tokens tokens;

  LocalParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  RawLocal atom() {
    int start = tokens.mark();
    if (tokens.at("(")) {
      return in.parenthesised(
          this::expression,
          span -> new RawLocal.Literal(new LocalNodes.UnitLitNode(span), LocalType.UNIT, span),
          RawLocal.Pair::new,
          RawLocal.Annotated::new);
    }
    if (tokens.accept("[")) {
      return new RawLocal.ListOf(elements(), tokens.since(start));
    }
    Token token = tokens.take(atAtom(), "a local expression");
    Span span = tokens.span(token);
    return switch (token.kind()) {
      case NUMERAL ->
          new RawLocal.Literal(
              new LocalNodes.IntLitNode(Numerals.valueOf(token.text()), span), LocalType.INT, span);
      case STRING ->
          new RawLocal.Literal(
              new LocalNodes.StringLitNode(token.text(), span), LocalType.STRING, span);
      case NAME -> new RawLocal.Var(token.text(), span);
      default ->
          new RawLocal.Literal(
              new LocalNodes.BoolLitNode(token.is("true"), span), LocalType.BOOL, span);
    };
  }

  private boolean atAtom() {
    return switch (tokens.peek().kind()) {
      case NAME, NUMERAL, STRING -> true;
      default -> tokens.at("(") || tokens.at("[") || tokens.at("true") || tokens.at("false");
    };
  }

  private List<RawLocal> elements() {
    List<RawLocal> elements = new ArrayList<>();
    if (!tokens.accept("]")) {
      do {
        elements.add(expression());
      } while (tokens.continues(",", "]"));
    }
    return elements;
  }

  private RawLocal expression() {
    return operation(0);
  }

  private RawLocal operation(int loosest) {
    return tokens.nested(
        () -> {
          RawLocal left = prefixed();
          for (Local.Infix sign = infix();
              sign != null && levelOf(sign) >= loosest;
              sign = infix()) {
            int level = levelOf(sign);
            Span span = operator();
            RawLocal right =
                operation(Operations.isLazy(sign) || level == LIST ? level : level + 1);
            left = new RawLocal.Binary(sign, left, right, span);
            Local.Infix following = infix();
            if (level == COMPARISON && following != null && levelOf(following) == COMPARISON) {
              throw ReadErrors.syntax(
                  tokens.span(tokens.peek()), "comparisons do not chain; add parentheses");
            }
          }
          return left;
        });
  }

  /** Moves past an infix sign, and returns its place. */
  private Span operator() {
    Token sign = tokens.next();
    if (sign.is("=") && tokens.at("=")) {
      throw ReadErrors.syntax(tokens.span(tokens.peek()), "a comparison has one `=`, not two");
    }
    return tokens.span(sign);
  }

  private Local.@Nullable Infix infix() {
    for (Local.Infix sign : Local.Infix.values()) {
      if (tokens.at(sign.toString())) {
        return sign;
      }
    }
    return null;
  }

  private static int levelOf(Local.Infix sign) {
    return switch (sign) {
      case OR -> 0;
      case AND -> 1;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> COMPARISON;
      case CONS, CONCAT -> LIST;
      case PLUS, MINUS -> 4;
      case TIMES, DIVIDE, REMAINDER -> 5;
    };
  }

  private RawLocal prefixed() {
    int start = tokens.mark();
    for (Local.Prefix sign : Local.Prefix.values()) {
      if (tokens.accept(sign.toString())) {
        return new RawLocal.Unary(sign, operand(), tokens.since(start));
      }
    }
    if (tokens.at("fst") || tokens.at("snd")) {
      return new RawLocal.Component(tokens.next().is("fst"), operand(), tokens.since(start));
    }
    if (tokens.at("left") || tokens.at("right")) {
      return new RawLocal.Injection(tokens.next().is("left"), operand(), tokens.since(start));
    }
    if (tokens.accept("if")) {
      return conditional(start);
    }
    if (tokens.accept("let")) {
      return let(start);
    }
    if (tokens.accept("match")) {
      RawLocal subject = expression();
      List<RawArm<RawLocal>> arms = in.arms(start, true, this::expression);
      return new RawLocal.Match(subject, arms.getFirst(), arms.getLast(), tokens.since(start));
    }
    return call();
  }

  private RawLocal operand() {
    return tokens.nested(this::prefixed);
  }

  private RawLocal conditional(int start) {
    RawLocal condition = expression();
    in.expectKeyword("then", start);
    RawLocal thenBranch = expression();
    in.expectKeyword("else", start);
    return new RawLocal.If(condition, thenBranch, expression(), tokens.since(start));
  }

  private RawLocal let(int start) {
    RawPattern pattern = in.pattern(true);
    if (tokens.accept(":")) {
      pattern = new RawPattern.Annotated(pattern, in.type(), pattern.span());
    }
    in.expectDefinitionSign();
    RawLocal subject = expression();
    tokens.expect("in");
    return new RawLocal.Let(pattern, subject, expression(), tokens.since(start));
  }

  private RawLocal call() {
    int start = tokens.mark();
    RawLocal head = atom();
    List<RawLocal> arguments = new ArrayList<>();
    while (atAtom()) {
      arguments.add(atom());
    }
    return arguments.isEmpty() ? head : new RawLocal.Call(head, arguments, tokens.since(start));
  }
}
