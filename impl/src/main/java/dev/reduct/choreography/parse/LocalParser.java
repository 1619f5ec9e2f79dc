package dev.reduct.choreography.parse;

import dev.reduct.choreography.Local;
import dev.reduct.choreography.Local.Infix;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.internal.LocalNodes;
import dev.reduct.lex.Numerals;
import dev.reduct.lex.OperatorParser;
import dev.reduct.lex.OperatorTable;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads local expressions. */
final class LocalParser extends OperatorParser<Infix, RawLocal> {
  private static final OperatorTable<Infix> OPERATORS =
      new OperatorTable<>(Stream.of(Infix.values()), Level::of);

  private final ParserState in;

  LocalParser(ParserState in) {
    super(in.tokens, OPERATORS);
    this.in = in;
  }

  RawLocal atom() {
    int start = tokens.mark();
    if (tokens.at("(")) {
      return in.parenthesised(
          this::expression, Layer.LOCALS::bare, RawLocal.Pair::new, RawLocal.Annotated::new);
    }
    if (in.variants.atConstructor()) {
      return in.variants.value(Layer.LOCALS, this::atom, this::expression);
    }
    if (tokens.accept("[")) {
      return new RawLocal.ListOf(tokens.itemsBefore("]", this::expression), tokens.since(start));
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

  private RawLocal expression() {
    return tokens.nested(() -> operations(LOOSEST));
  }

  @Override
  protected Token sign(Infix operator) {
    Token sign = tokens.next();
    if (operator == Infix.EQUAL && tokens.at("=")) {
      throw ReadErrors.syntax(tokens.span(tokens.peek()), "a comparison has one `=`, not two");
    }
    return sign;
  }

  @Override
  protected RawLocal operation(
      Infix operator, Token sign, RawLocal left, RawLocal right, int start) {
    return new RawLocal.Binary(operator, left, right, tokens.span(sign));
  }

  @Override
  protected RawLocal operand(int level) {
    int start = tokens.mark();
    for (Local.Prefix sign : Local.Prefix.values()) {
      if (tokens.accept(sign.toString())) {
        return new RawLocal.Unary(sign, argument(), tokens.since(start));
      }
    }
    if (tokens.at("fst") || tokens.at("snd")) {
      return new RawLocal.Component(tokens.next().is("fst"), argument(), tokens.since(start));
    }
    if (tokens.at("left") || tokens.at("right")) {
      return new RawLocal.Injection(tokens.next().is("left"), argument(), tokens.since(start));
    }
    if (tokens.accept("if")) {
      return conditional(start);
    }
    if (tokens.accept("let")) {
      return let(start);
    }
    if (tokens.accept("match")) {
      return in.match(start, Layer.LOCALS, this::expression);
    }
    return call();
  }

  /** Inference takes so much memory for each operation that it counts as a level of nesting. */
  @Override
  protected RawLocal rightOperand(int level) {
    return argument();
  }

  /** Reads what follows a prefix operator. */
  private RawLocal argument() {
    return tokens.nested(() -> operand(LOOSEST));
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
    RawLocal subject = tokens.before("in", expression());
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
