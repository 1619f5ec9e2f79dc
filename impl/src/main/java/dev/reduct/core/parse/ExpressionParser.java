package dev.reduct.core.parse;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.REFERENCES;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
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
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.PredNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.core.internal.print.Level;
import dev.reduct.core.parse.TypeParser.Annotation;
import dev.reduct.lex.OperatorParser;
import dev.reduct.lex.OperatorTable;
import dev.reduct.lex.Token;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the infix operators, prefix forms and applications of {@code .f}. */
final class ExpressionParser extends OperatorParser<Operator, Term> {
  private static final OperatorTable<Operator> OPERATORS =
      new OperatorTable<>(
          Stream.of(Operator.values()).filter(it -> Level.of(it) != Level.APPLICATION), Level::of);

  private static final List<String> AFTER_TERM =
      List.of("; , ) } |} > | in then else of with".split(" "));

  private final ParserState in;
  private final TypeParser types;
  private final TermParser terms;
  private final OperandParser operands;

  ExpressionParser(ParserState in, TypeParser types, TermParser terms) {
    super(in.tokens, OPERATORS);
    this.in = in;
    this.types = types;
    this.terms = terms;
    this.operands = new OperandParser(in, types, terms);
  }

  @Override
  protected Token sign(Operator operator) {
    if (isArithmetic(operator)) {
      in.require(NUMBERS);
    }
    return tokens.next();
  }

  @Override
  protected Term operation(Operator operator, Token sign, Term left, Term right, int start) {
    return new PrimNode(operator, left, right, tokens.since(start));
  }

  private static boolean isArithmetic(Operator operator) {
    return switch (operator) {
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER, LESS, AT_MOST -> true;
      case OR, AND, EQUAL, CONCAT, TIMES_FLOAT, HOST_CALL -> false;
    };
  }

  /** Reads an application. */
  @Override
  protected Term operand(int level) {
    int start = tokens.mark();
    Term function = head(start);
    while (true) {
      if (tokens.at("[")) {
        if (!in.language.infersTypes() || !tokens.peek(1).is("?")) {
          in.require(POLYMORPHISM);
        }
        Annotation argument = types.annotationInBrackets();
        Type type = Objects.requireNonNull(argument.type());
        function = new TypeAppNode(function, type, argument.isInferred(), tokens.since(start));
      } else if (operands.atOperand()) {
        function = new AppNode(function, operands.operand(), tokens.since(start));
      } else {
        return function;
      }
    }
  }

  private Term head(int start) {
    return switch (in.keyword()) {
      case "succ" -> (Term) SuccNode.of(argument(NUMBERS), tokens.since(start));
      case "pred" -> new PredNode(argument(NUMBERS), tokens.since(start));
      case "iszero" -> new IsZeroNode(argument(NUMBERS), tokens.since(start));
      case "raise" -> new RaiseNode(argument(EXCEPTIONS), tokens.since(start));
      case "box" -> new BoxNode(argument(QUOTATION), tokens.since(start));
      case "ref" -> allocation(start);
      case "!" -> new DerefNode(argument(REFERENCES), tokens.since(start));
      case "fix" -> new FixNode(argumentOfFix(), tokens.since(start));
      case "fold", "unfold" -> folding(start);
      case "timesfloat" -> timesFloat(start);
      default -> operands.head();
    };
  }

  private Term argument(Feature feature) {
    in.enter(feature);
    return operands.operand();
  }

  private Term argumentOfFix() {
    in.enter(FIX);
    if (tokens.at("lambda")) {
      return terms.term();
    }
    boolean binds = tokens.peek().isLowerName() && tokens.peek(1).is(":");
    return binds ? terms.abstraction(tokens.mark()) : operands.operand();
  }

  /** The type of a cell is always the checker's, so it needs its {@code ?}. */
  private Term allocation(int start) {
    in.enter(REFERENCES);
    Type content = tokens.peek(1).is("?") ? types.annotationInBrackets().type() : null;
    return new RefNode(content, operands.operand(), tokens.since(start));
  }

  //  fold [T]   is   lambda x. fold [T] x
  private Term folding(int start) {
    boolean folds = tokens.at("fold");
    in.enterFolding();
    if (!tokens.at("[") || !endsTerm(tokens.peek(in.afterBrackets()))) {
      return folding(folds, start, operands::operand);
    }
    // The type is read under the new binder, which must hide no name.
    in.locals.enter("_");
    Term body = folding(folds, start, () -> VarNode.bound(0, tokens.since(start)));
    in.locals.leave(1);
    Binder<Term, Term> binder = BinderNode.indexed(Name.of(Term.class, "x"), body);
    return new LamNode(null, binder, false, tokens.since(start));
  }

  private Term folding(boolean folds, int start, Supplier<Term> reader) {
    Annotation annotation = types.annotationInBrackets();
    Term operand = reader.get();
    return folds
        ? new FoldNode(annotation.type(), operand, annotation.isInferred(), tokens.since(start))
        : new UnfoldNode(annotation.type(), operand, annotation.isInferred(), tokens.since(start));
  }

  private static boolean endsTerm(Token token) {
    return token.kind() == Token.Kind.END || AFTER_TERM.stream().anyMatch(token::is);
  }

  private Term timesFloat(int start) {
    tokens.next();
    Term left = operands.operand();
    return new PrimNode(Operator.TIMES_FLOAT, left, operands.operand(), tokens.since(start));
  }
}
