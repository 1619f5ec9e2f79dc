package dev.reduct.core.parse;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.REFERENCES;

import dev.reduct.binding.Binder;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.ArmNode;
import dev.reduct.core.internal.AssignNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FloatLitNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.LetBoxNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.UnpackNode;
import dev.reduct.core.parse.TypeParser.Annotation;
import dev.reduct.lex.OperatorParser;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads the terms of {@code .f} that reach as far right as they can. */
final class TermParser {
  private final ParserState in;
  private final Tokens tokens;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final Supplier<Term> anyForm = this::form;

  TermParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
    this.types = new TypeParser(in);
    this.expressions = new ExpressionParser(in, types, this);
  }

  Term term() {
    return tokens.nested(anyForm);
  }

  /** Reads {@code x:T. t}, where the type may be absent. */
  Term abstraction(int start) {
    Token variable = in.termName();
    Annotation annotation = types.annotationAfter(":");
    tokens.expect(".");
    return new LamNode(
        annotation.type(), under(variable), annotation.isInferred(), tokens.since(start));
  }

  private Term form() {
    int start = tokens.mark();
    return switch (in.keyword()) {
      case "lambda" -> lambda(start);
      case "if" -> conditional(start);
      case "let" -> let(start);
      case "letrec" -> letrec(start);
      case "case" -> caseOf(start);
      case "rec", "iter" -> recursor(start);
      case "try" -> handler(start);
      default ->
          atSignedFloat()
              ? signedFloat(start)
              : assignmentTo(expressions.operations(OperatorParser.LOOSEST), start);
    };
  }

  private boolean atSignedFloat() {
    return in.atKeyword("-")
        ? tokens.peek(1).kind() == Token.Kind.DECIMAL
        : in.atKeyword("+") && tokens.peek(1).is("nan");
  }

  /** Reads {@code -1.5} or {@code +nan}. */
  private Term signedFloat(int start) {
    tokens.next();
    Token number = tokens.next();
    double value = number.is("nan") ? Double.NaN : -Double.parseDouble(number.text());
    return new FloatLitNode(value, tokens.since(start));
  }

  private Term lambda(int start) {
    tokens.next();
    boolean isInserted = tokens.peek(1).isUpperName() && tokens.accept("?");
    if (!tokens.peek().isUpperName()) {
      return abstraction(start);
    }
    if (!in.language.has(POLYMORPHISM) && !(isInserted && in.language.infersTypes())) {
      throw CoreReadErrors.typeAbstractionOff(tokens.span(tokens.peek()), in.language);
    }
    Token variable = in.typeName();
    Type bound = types.bound();
    tokens.expect(".");
    Binder<Type, Term> body = Variables.bind(Type.class, variable.text(), in.locals, this::term);
    return new TypeLamNode(bound, body, isInserted, tokens.since(start));
  }

  private Term conditional(int start) {
    tokens.next();
    Term condition = term();
    in.rejectForeignComparison();
    tokens.expect("then");
    Term thenBranch = tokens.before("else", term());
    return new IfNode(condition, thenBranch, term(), tokens.since(start));
  }

  private Term let(int start) {
    tokens.next();
    if (in.atPackagePattern()) {
      return unpack(start);
    }
    if (tokens.at("{")) {
      return destructure(start);
    }
    if (tokens.at("box") && tokens.peek(1).isName()) {
      in.enter(QUOTATION);
      Token variable = in.termName();
      return new LetBoxNode(subject(), under(variable), tokens.since(start));
    }
    Token variable = in.termName();
    return new LetNode(subject(), under(variable), tokens.since(start));
  }

  private Term unpack(int start) {
    in.enter(POLYMORPHISM);
    Token type = in.typeName();
    tokens.expect(",");
    Token variable = in.termName();
    tokens.expect("}");
    Term subject = subject();
    Binder<Type, Binder<Term, Term>> body =
        Variables.bind(Type.class, type.text(), in.locals, () -> under(variable));
    return new UnpackNode(subject, body, tokens.since(start));
  }

  //  let {l=p, ...} = t in u   is   case t of {l=p, ...} ==> u
  private Term destructure(int start) {
    PatternParser patterns = new PatternParser(in);
    Pattern pattern = patterns.atom();
    Term subject = subject();
    Term.Arm arm = new ArmNode(pattern, patterns.variables().bindIn(this::term));
    return new CaseNode(subject, List.of(arm), tokens.since(start));
  }

  //  letrec x:T = t in u   is   let x = fix (lambda x:T. t) in u
  private Term letrec(int start) {
    in.enter(FIX);
    int definition = tokens.mark();
    Token variable = in.termName();
    Type annotation = tokens.accept(":") ? types.type() : null;
    tokens.expect("=");
    Binder<Term, Term> body = under(variable);
    Span place = tokens.since(definition);
    Term fixed = new FixNode(new LamNode(annotation, body, false, place), place);
    tokens.expect("in");
    return new LetNode(fixed, under(variable), tokens.since(start));
  }

  private Term subject() {
    tokens.expect("=");
    return tokens.before("in", term());
  }

  private Term caseOf(int start) {
    tokens.next();
    Term subject = tokens.before("of", term());
    List<Term.Arm> arms = new ArrayList<>();
    if (atFirstArm()) {
      arms.add(arm());
    }
    while (tokens.at("|") && !atNextClause()) {
      tokens.next();
      arms.add(arm());
    }
    return new CaseNode(subject, arms, tokens.since(start));
  }

  private boolean atFirstArm() {
    boolean atHandler = in.atKeyword("catch") && !tokens.peek(1).is("==>");
    return PatternParser.startsPattern(tokens.peek()) && !atHandler;
  }

  private boolean atNextClause() {
    return in.inClause
        && in.self != null
        && tokens.peek(1).is(in.self.text())
        && !tokens.peek(2).is("==>");
  }

  private Term.Arm arm() {
    PatternParser patterns = new PatternParser(in);
    Pattern pattern = patterns.pattern();
    tokens.expect("==>");
    return new ArmNode(pattern, patterns.variables().bindIn(this::term));
  }

  //  iter t of 0 ==> u | succ y ==> w   is   rec t of 0 ==> u | succ _ with y ==> w
  private Term recursor(int start) {
    boolean namesPredecessor = tokens.at("rec");
    in.enter(NUMBERS);
    Term subject = tokens.before("of", term());
    tokens.accept("|");
    Token first = tokens.peek();
    tokens.take(first.kind() == Token.Kind.NUMERAL && first.text().equals("0"), "`0`");
    tokens.expect("==>");
    Term zero = tokens.before("|", term());
    tokens.expect("succ");
    Variables<Term> variables = new Variables<>(Term.class, tokens, in.locals);
    if (namesPredecessor) {
      variables.add(in.termName());
      tokens.expect("with");
    } else {
      variables.addUnchecked("_");
    }
    variables.add(in.termName());
    tokens.expect("==>");
    return new NatRecNode(subject, zero, variables.bindIn(this::term), tokens.since(start));
  }

  private Term handler(int start) {
    in.enter(EXCEPTIONS);
    Term body = term();
    Token word = tokens.take(tokens.at("with") || tokens.at("catch"), "`with` or `catch`");
    Term handler = term();
    return word.is("with")
        ? new TryNode(body, handler, tokens.since(start))
        : new CatchNode(body, handler, tokens.since(start));
  }

  private Term assignmentTo(Term target, int start) {
    if (!tokens.at(":=")) {
      return target;
    }
    in.enter(REFERENCES);
    return new AssignNode(target, term(), tokens.since(start));
  }

  private Binder<Term, Term> under(Token variable) {
    return Variables.bind(Term.class, variable.text(), in.locals, this::term);
  }
}
