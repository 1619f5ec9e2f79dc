package dev.reduct.session.parse;

import dev.reduct.binding.Name;
import dev.reduct.lex.Locals;
import dev.reduct.lex.Numerals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads expressions, by precedence climbing. */
final class ExpressionParser {
  private static final List<Infix> OPERATORS = List.of(Infix.values());

  private final ParserState in;
  private final Tokens tokens;

  ExpressionParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  DataExpr expression() {
    return from(Level.DISJUNCTION);
  }

  private DataExpr from(Level least) {
    return tokens.nested(() -> operations(least));
  }

  private DataExpr operations(Level least) {
    int start = tokens.mark();
    boolean negates = least.compareTo(Level.NEGATION) <= 0 && tokens.accept("not");
    DataExpr left = negates ? new NotNode(from(Level.NEGATION), tokens.since(start)) : atom();
    for (Infix operator = operator(least); operator != null; operator = operator(least)) {
      tokens.next();
      Level level = Level.of(operator);
      left = new BinaryNode(operator, left, from(level.tighter()), tokens.since(start));
      if (level == Level.COMPARISON && operator(level) != null) {
        throw ReadErrors.syntax(
            tokens.span(tokens.peek()), "comparisons do not chain; join them with `&&`");
      }
    }
    return left;
  }

  /** Returns the operator that comes next, if it binds at least so tightly. */
  private @Nullable Infix operator(Level least) {
    for (Infix operator : OPERATORS) {
      if (tokens.at(operator.toString()) && Level.of(operator).compareTo(least) >= 0) {
        return operator;
      }
    }
    return null;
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
    return in.between("(", this::expression, ")");
  }
}
