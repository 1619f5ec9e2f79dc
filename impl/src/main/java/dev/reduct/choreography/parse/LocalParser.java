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
final class LocalParser extends OperatorParser<Infix, Raw<Local>> {
  private static final OperatorTable<Infix> OPERATORS =
      new OperatorTable<>(Stream.of(Infix.values()), Level::of);

  private final ParserState in;

  LocalParser(ParserState in) {
    super(in.tokens, OPERATORS);
    this.in = in;
  }

  Raw<Local> atom() {
    int start = tokens.mark();
    if (tokens.at("(")) {
      return in.parenthesised(this::expression, Raw.Bare::new);
    }
    if (in.variants.atConstructor()) {
      return in.variants.value(Layer.LOCALS, this::atom, this::expression);
    }
    if (tokens.accept("[")) {
      return new Raw.ListOf(tokens.itemsBefore("]", this::expression), tokens.since(start));
    }
    Token token = tokens.take(atAtom(), "a local expression");
    Span span = tokens.span(token);
    return switch (token.kind()) {
      case NUMERAL ->
          new Raw.Literal(
              new LocalNodes.IntLitNode(Numerals.valueOf(token.text()), span), LocalType.INT, span);
      case STRING ->
          new Raw.Literal(new LocalNodes.StringLitNode(token.text(), span), LocalType.STRING, span);
      case NAME -> new Raw.Var<>(token.text(), span);
      default ->
          new Raw.Literal(new LocalNodes.BoolLitNode(token.is("true"), span), LocalType.BOOL, span);
    };
  }

  private boolean atAtom() {
    return switch (tokens.peek().kind()) {
      case NAME, NUMERAL, STRING -> true;
      default -> tokens.at("(") || tokens.at("[") || tokens.at("true") || tokens.at("false");
    };
  }

  private Raw<Local> expression() {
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
  protected Raw<Local> operation(
      Infix operator, Token sign, Raw<Local> left, Raw<Local> right, int start) {
    return new Raw.Binary(operator, left, right, tokens.span(sign));
  }

  @Override
  protected Raw<Local> operand(int level) {
    int start = tokens.mark();
    for (Local.Prefix sign : Local.Prefix.values()) {
      if (tokens.accept(sign.toString())) {
        return new Raw.Unary(sign, argument(), tokens.since(start));
      }
    }
    if (in.atComponentOrInjection()) {
      return in.componentOrInjection(() -> operand(LOOSEST));
    }
    if (tokens.accept("if")) {
      return in.conditional(start, this::expression);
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
  protected Raw<Local> rightOperand(int level) {
    return argument();
  }

  /** Reads what follows a prefix operator. */
  private Raw<Local> argument() {
    return tokens.nested(() -> operand(LOOSEST));
  }

  private Raw<Local> let(int start) {
    RawPattern pattern = in.pattern(true);
    if (tokens.accept(":")) {
      pattern = new RawPattern.Annotated(pattern, in.type(), pattern.span());
    }
    in.expectDefinitionSign();
    Raw<Local> subject = tokens.before("in", expression());
    return new Raw.LocalLet(pattern, subject, expression(), tokens.since(start));
  }

  private Raw<Local> call() {
    int start = tokens.mark();
    Raw<Local> head = atom();
    List<Raw<Local>> arguments = new ArrayList<>();
    while (atAtom()) {
      arguments.add(atom());
    }
    return arguments.isEmpty() ? head : new Raw.Call(head, arguments, tokens.since(start));
  }
}
