package dev.reduct.core.parse;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.VARIANTS;

import dev.reduct.binding.Name;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AscribeNode;
import dev.reduct.core.internal.FailNode;
import dev.reduct.core.internal.FloatLitNode;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.InertNode;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.core.parse.TypeParser.Annotation;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads the terms of {@code .f} that may be arguments: atoms, ascriptions and projections. */
final class OperandParser {
  private final ParserState in;
  private final Tokens tokens;
  private final TypeParser types;
  private final TermParser terms;

  OperandParser(ParserState in, TypeParser types, TermParser terms) {
    this.in = in;
    this.tokens = in.tokens;
    this.types = types;
    this.terms = terms;
  }

  /** Tells whether an argument comes next, or a form that would be one in parentheses. */
  boolean atOperand() {
    return switch (in.keyword()) {
      case "(", "{", "{|", "true", "false", "lambda", "!" -> true;
      case "<" -> in.labelAhead(1, "=");
      case "catch" -> false;
      default ->
          switch (tokens.peek().kind()) {
            case NAME, NUMERAL, DECIMAL, STRING -> true;
            case SYMBOL -> in.atBoundSign();
            case RESERVED, INVALID, END -> false;
          };
    };
  }

  /** Reads the first operand of an application, the one place where a synonym takes arguments. */
  Term head() {
    Token name = tokens.peek();
    Synonym synonym = name.isUpperName() ? in.declarations.synonym(name.text()) : null;
    return synonym != null && synonym.arity() > 0 ? synonym(true) : operand();
  }

  Term operand() {
    int start = tokens.mark();
    Term term = atom(start);
    if (tokens.accept("as")) {
      term = new AscribeNode(term, types.type(), tokens.since(start));
    }
    while (tokens.accept(".")) {
      term = projection(term, start);
    }
    return term;
  }

  private Term projection(Term subject, int start) {
    if (tokens.peek().kind() != Token.Kind.DECIMAL || !tokens.peek().text().matches("[0-9.]+")) {
      return new ProjNode(subject, in.label(), tokens.since(start));
    }
    // The lexer takes the two labels of t.1.2 for one number.
    String[] labels = tokens.next().text().split("\\.", 2);
    Span place = tokens.since(start);
    return new ProjNode(new ProjNode(subject, labels[0], place), labels[1], place);
  }

  private Term atom(int start) {
    return switch (in.keyword()) {
      case "(" -> sequence();
      case "{" -> tokens.peek(1).is("*") ? pack(start) : record(start);
      case "{|" -> lazyPair(start);
      case "<" -> tag(start);
      case "error", "fail" -> failure(start);
      case "inert" -> inert(start);
      case "true", "false", "unit" -> in.literal();
      case "", "pattern" -> nameOrLiteral();
      default -> {
        if (in.atLooseForm()) {
          in.rejectForeignComparison();
          throw CoreReadErrors.needsParentheses(tokens.span(tokens.peek()));
        }
        if (!tokens.peek().isUpperName()) {
          throw tokens.expected("a term");
        }
        yield synonym(false);
      }
    };
  }

  private Term nameOrLiteral() {
    Token token = tokens.peek();
    return switch (token.kind()) {
      case NAME -> token.isUpperName() ? synonym(false) : variable(tokens.next());
      case NUMERAL, STRING -> in.literal();
      case DECIMAL ->
          new FloatLitNode(Double.parseDouble(tokens.next().text()), tokens.span(token));
      case SYMBOL -> variable(tokens.next());
      case RESERVED, INVALID, END -> throw tokens.expected("a term");
    };
  }

  private Term variable(Token token) {
    String name = token.text();
    Span place = tokens.span(token);
    if (in.locals.isWildcard(name)) {
      throw ReadErrors.unbound(place, "variable");
    }
    int index = in.locals.indexOf(name);
    if (index != Locals.UNBOUND) {
      return VarNode.bound(index, place);
    }
    Name<Term> self = in.self;
    if (self != null && self.text().equals(name)) {
      if (!in.language.has(FIX)) {
        throw CoreReadErrors.recursionOff(place, in.language);
      }
      return VarNode.free(self, place);
    }
    Integer generation = in.declarations.generation(name);
    if (generation != null) {
      return new GlobalNode(name, generation, place);
    }
    if (!Lexicon.isAsciiNamePart(name.charAt(0))) {
      throw CoreReadErrors.unknownSign(place);
    }
    if (!in.allowsFreeNames) {
      throw in.unbound(token);
    }
    return VarNode.free(Name.of(Term.class, name), place);
  }

  private Term synonym(boolean takesArguments) {
    Token name = tokens.peek();
    Synonym synonym = in.synonym();
    List<Term> arguments = new ArrayList<>();
    while (arguments.size() < synonym.arity()) {
      if (!takesArguments || !atOperand()) {
        throw CoreReadErrors.tooFewArguments(tokens.span(name), synonym.arity(), arguments.size());
      }
      arguments.add(operand());
    }
    return synonym.asTerm(arguments, tokens.since(name.start()));
  }

  private Term sequence() {
    int start = tokens.next().start();
    Term first = terms.term();
    return continuesSequence() ? restOfSequence(first, start) : first;
  }

  /** Moves past a {@code ;} or the {@code )}, and tells whether another term follows. */
  private boolean continuesSequence() {
    if (!atEndOfCommand() && tokens.accept(";")) {
      return true;
    }
    tokens.expect(")");
    return false;
  }

  /** No term starts with {@code x =} or {@code x :}, so a {@code ;} before those is no sequence. */
  private boolean atEndOfCommand() {
    return tokens.at(";")
        && tokens.peek(1).isName()
        && (tokens.peek(2).is("=") || tokens.peek(2).is(":"));
  }

  private Term restOfSequence(Term first, int start) {
    record Part(Term term, int start) {}
    List<Part> parts = new ArrayList<>(List.of(new Part(first, start)));
    do {
      int partStart = tokens.mark();
      parts.add(new Part(terms.term(), partStart));
    } while (continuesSequence());
    Term rest = parts.removeLast().term();
    for (Part part : parts.reversed()) {
      rest = new SeqNode(part.term(), rest, tokens.since(part.start()));
    }
    return rest;
  }

  private Term record(int start) {
    in.enter(RECORDS);
    return new RcdNode(in.fields("=", "}", terms::term), tokens.since(start));
  }

  private Term lazyPair(int start) {
    tokens.next();
    Term left = terms.term();
    tokens.expect(",");
    Term right = terms.term();
    tokens.expect("|}");
    return new LazyPairNode(left, right, tokens.since(start));
  }

  private Term tag(int start) {
    in.enter(VARIANTS);
    String label = in.label();
    tokens.expect("=");
    Term payload = terms.term();
    tokens.expect(">");
    Annotation annotation = types.annotationAfter("as");
    return new TagNode(
        label, payload, annotation.type(), annotation.isInferred(), tokens.since(start));
  }

  private Term pack(int start) {
    in.enter(POLYMORPHISM);
    tokens.expect("*");
    Type witness = types.type();
    tokens.expect(",");
    Term payload = terms.term();
    tokens.expect("}");
    tokens.expect("as");
    return new PackNode(witness, payload, types.type(), tokens.since(start));
  }

  private Term failure(int start) {
    in.enter(EXCEPTIONS);
    return new FailNode(tokens.since(start));
  }

  private Term inert(int start) {
    tokens.next();
    return new InertNode(types.bracketed(), tokens.since(start));
  }
}
