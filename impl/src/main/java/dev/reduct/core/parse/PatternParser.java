package dev.reduct.core.parse;

import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.VARIANTS;

import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.internal.FoldPatternNode;
import dev.reduct.core.internal.LiteralPatternNode;
import dev.reduct.core.internal.RcdPatternNode;
import dev.reduct.core.internal.SuccPatternNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.VarPatternNode;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Reads the patterns of one arm or clause, and collects their variables. */
final class PatternParser {
  private final ParserState in;
  private final Tokens tokens;
  private final Variables<Term> variables;

  PatternParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
    this.variables = new Variables<>(Term.class, tokens, in.locals);
  }

  static boolean startsPattern(Token token) {
    return switch (token.kind()) {
      case NAME, NUMERAL, STRING -> true;
      case RESERVED -> token.is("true") || token.is("false");
      case SYMBOL -> token.is("(") || token.is("{") || token.is("<");
      case DECIMAL, INVALID, END -> false;
    };
  }

  Variables<Term> variables() {
    return variables;
  }

  Pattern pattern() {
    return tokens.nested(this::applied);
  }

  private Pattern applied() {
    int start = tokens.mark();
    // No variable takes an argument, so these two words keep their meaning even where bound.
    if (tokens.at("succ") && startsPattern(tokens.peek(1))) {
      in.enter(NUMBERS);
      return new SuccPatternNode(atom(), tokens.since(start));
    }
    if (tokens.at("fold") && startsPattern(tokens.peek(1))) {
      in.enterFolding();
      return new FoldPatternNode(atom(), tokens.since(start));
    }
    return tokens.peek().isUpperName() ? synonym(true) : atom();
  }

  Pattern atom() {
    int start = tokens.mark();
    if (in.atLiteral()) {
      return new LiteralPatternNode(in.literal(), tokens.since(start));
    }
    if (tokens.peek().isUpperName()) {
      return synonym(false);
    }
    if (tokens.peek().isLowerName()) {
      variables.add(tokens.next());
      return new VarPatternNode(tokens.since(start));
    }
    return switch (in.keyword()) {
      case "(" -> tokens.between("(", this::pattern, ")");
      case "{" -> record(start);
      case "<" -> tag(start);
      default -> throw tokens.expected("a pattern");
    };
  }

  private Pattern record(int start) {
    in.enter(RECORDS);
    return new RcdPatternNode(in.fields("=", "}", this::pattern), tokens.since(start));
  }

  private Pattern tag(int start) {
    in.enter(VARIANTS);
    String label = in.label();
    tokens.expect("=");
    Pattern payload = pattern();
    tokens.expect(">");
    return new TagPatternNode(label, payload, tokens.since(start));
  }

  private Pattern synonym(boolean takesArguments) {
    Token name = tokens.peek();
    Synonym synonym = in.synonym();
    List<Pattern> arguments = new ArrayList<>();
    while (arguments.size() < synonym.arity()) {
      if (!takesArguments || !startsPattern(tokens.peek())) {
        throw CoreReadErrors.tooFewArguments(tokens.span(name), synonym.arity(), arguments.size());
      }
      arguments.add(atom());
    }
    return synonym.asPattern(arguments, tokens.since(name.start()));
  }
}
