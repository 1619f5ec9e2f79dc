package dev.reduct.core.parse;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;

import dev.reduct.core.Feature;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.DerefNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.IsZeroNode;
import dev.reduct.core.internal.PredNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.lex.Tokens;
import org.jspecify.annotations.Nullable;

/** Reads the infix operators, prefix forms and applications of {@code .f}. */
final class OperatorParser {
  private static final int DISJUNCTION = 1;
  private static final int CONJUNCTION = 2;
  private static final int COMPARISON = 3;
  private static final int SUM = 4;
  private static final int PRODUCT = 5;

  private final ParserState in;
  private final Tokens tokens;
  private final TypeParser types;
  private final TermParser terms;
  private final OperandParser operands;

  OperatorParser(ParserState in, TypeParser types, TermParser terms) {
    this.in = in;
    this.tokens = in.tokens;
    this.types = types;
    this.terms = terms;
    this.operands = new OperandParser(in, types, terms);
  }

  Term expression() {
    return infix(DISJUNCTION);
  }

  /** Reads applications joined by operators that bind at least as tightly as {@code loosest}. */
  private Term infix(int loosest) {
    int start = tokens.mark();
    Term left = application();
    Operator operator = operator();
    while (operator != null && tightness(operator) >= loosest) {
      left = new PrimNode(operator, left, rightOperand(operator), tokens.since(start));
      operator = operator();
    }
    return left;
  }

  private Term rightOperand(Operator operator) {
    int tightness = tightness(operator);
    if (isArithmetic(operator)) {
      in.require(NUMBERS);
    }
    tokens.next();
    if (tightness < COMPARISON) {
      return tokens.nested(() -> infix(tightness));
    }
    Term right = infix(tightness + 1);
    Operator next = operator();
    if (tightness == COMPARISON && next != null && tightness(next) == COMPARISON) {
      throw CoreReadErrors.chainedComparison(tokens.span(tokens.peek()));
    }
    return right;
  }

  private @Nullable Operator operator() {
    return switch (in.keyword()) {
      case "||" -> Operator.OR;
      case "&&" -> Operator.AND;
      case "==" -> Operator.EQUAL;
      case "<" -> Operator.LESS;
      case "<=" -> Operator.AT_MOST;
      case "+" -> Operator.PLUS;
      case "-" -> Operator.MINUS;
      case "++" -> Operator.CONCAT;
      case "*" -> Operator.TIMES;
      case "/" -> Operator.DIVIDE;
      case "%" -> Operator.REMAINDER;
      default -> null;
    };
  }

  private static int tightness(Operator operator) {
    return switch (operator) {
      case OR -> DISJUNCTION;
      case AND -> CONJUNCTION;
      case EQUAL, LESS, AT_MOST -> COMPARISON;
      case PLUS, MINUS, CONCAT -> SUM;
      case TIMES, DIVIDE, REMAINDER, TIMES_FLOAT, HOST_CALL -> PRODUCT;
    };
  }

  private static boolean isArithmetic(Operator operator) {
    return switch (operator) {
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER, LESS, AT_MOST -> true;
      case OR, AND, EQUAL, CONCAT, TIMES_FLOAT, HOST_CALL -> false;
    };
  }

  private Term application() {
    int start = tokens.mark();
    Term function = head(start);
    while (true) {
      if (tokens.at("[")) {
        in.require(POLYMORPHISM);
        function = new TypeAppNode(function, types.bracketed(), false, tokens.since(start));
      } else if (operands.atOperand()) {
        function = new AppNode(function, operands.operand(), tokens.since(start));
      } else {
        return function;
      }
    }
  }

  private Term head(int start) {
    return switch (in.keyword()) {
      case "succ" -> (Term) SuccNode.of(operand(NUMBERS), tokens.since(start));
      case "pred" -> new PredNode(operand(NUMBERS), tokens.since(start));
      case "iszero" -> new IsZeroNode(operand(NUMBERS), tokens.since(start));
      case "raise" -> new RaiseNode(operand(EXCEPTIONS), tokens.since(start));
      case "box" -> new BoxNode(operand(QUOTATION), tokens.since(start));
      case "ref" -> new RefNode(null, operand(REFERENCES), tokens.since(start));
      case "!" -> new DerefNode(operand(REFERENCES), tokens.since(start));
      case "fix" -> new FixNode(operandOfFix(), tokens.since(start));
      case "fold" -> new FoldNode(annotation(), operands.operand(), false, tokens.since(start));
      case "unfold" -> new UnfoldNode(annotation(), operands.operand(), false, tokens.since(start));
      case "timesfloat" -> timesFloat(start);
      default -> operands.head();
    };
  }

  private Term operand(Feature feature) {
    in.enter(feature);
    return operands.operand();
  }

  private Term operandOfFix() {
    in.enter(FIX);
    if (tokens.at("lambda")) {
      return terms.term();
    }
    boolean binds = tokens.peek().isLowerName() && tokens.peek(1).is(":");
    return binds ? terms.abstraction(tokens.mark()) : operands.operand();
  }

  private @Nullable Type annotation() {
    in.enter(RECURSIVE_TYPES);
    return tokens.at("[") ? types.bracketed() : null;
  }

  private Term timesFloat(int start) {
    tokens.next();
    Term left = operands.operand();
    return new PrimNode(Operator.TIMES_FLOAT, left, operands.operand(), tokens.since(start));
  }
}
