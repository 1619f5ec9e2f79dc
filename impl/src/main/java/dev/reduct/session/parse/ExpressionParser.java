package dev.reduct.session.parse;

import dev.reduct.binding.Name;
import dev.reduct.lex.Locals;
import dev.reduct.lex.Numerals;
import dev.reduct.lex.OperatorParser;
import dev.reduct.lex.OperatorTable;
import dev.reduct.lex.Token;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataExpr.Infix;
import dev.reduct.session.internal.BinaryNode;
import dev.reduct.session.internal.DataNode;
import dev.reduct.session.internal.DataVariableNode;
import dev.reduct.session.internal.Level;
import dev.reduct.session.internal.NotNode;
import dev.reduct.session.internal.ShowNode;
import dev.reduct.session.internal.Spelling;
import dev.reduct.source.Span;
import java.util.stream.Stream;

/** Reads expressions. */
final class ExpressionParser extends OperatorParser<Infix, DataExpr> {
  private static final OperatorTable<Infix> OPERATORS =
      new OperatorTable<>(Stream.of(Infix.values()), Level::of);

  /** {@code not a < b} negates the whole comparison. */
  @SuppressWarnings("EnumOrdinal") // A level's rank is its place in the enum.
  private static final int NEGATION = Level.NEGATION.ordinal();

  private final ParserState in;

  ExpressionParser(ParserState in) {
    super(in.tokens, OPERATORS);
    this.in = in;
  }

  DataExpr expression() {
    return tokens.nested(() -> operations(LOOSEST));
  }

  @Override
  protected DataExpr operand(int level) {
    int start = tokens.mark();
    return level <= NEGATION && tokens.accept("not")
        ? new NotNode(tokens.nested(() -> operations(NEGATION)), tokens.since(start))
        : atom();
  }

  @Override
  protected DataExpr operation(
      Infix operator, Token sign, DataExpr left, DataExpr right, int start) {
    return new BinaryNode(operator, left, right, tokens.since(start));
  }

  @Override
  protected String adviceOnChains() {
    return "join them with `&&`";
  }

  private DataExpr atom() {
    Token token = tokens.peek();
    Span place = tokens.span(token);
    if (token.kind() == Token.Kind.NUMERAL) {
      return DataNode.literal(Numerals.valueOf(tokens.next().text()), place);
    }
    if (token.kind() == Token.Kind.STRING) {
      return DataNode.literal(tokens.next().text(), place);
    }
    if (tokens.accept("true") || tokens.accept("false")) {
      return DataNode.literal(token.is("true"), place);
    }
    if (tokens.accept("show")) {
      return new ShowNode(parenthesised(), tokens.since(token.start()));
    }
    if (tokens.at("(")) {
      return parenthesised();
    }
    tokens.take(token.isName() && !Spelling.isOperation(token.text()), "an expression");
    int index = in.indexOf(DataExpr.class, token.text());
    return index == Locals.UNBOUND
        ? DataVariableNode.free(Name.of(DataExpr.class, token.text()), place)
        : DataVariableNode.bound(index, place);
  }

  private DataExpr parenthesised() {
    return tokens.between("(", this::expression, ")");
  }
}
