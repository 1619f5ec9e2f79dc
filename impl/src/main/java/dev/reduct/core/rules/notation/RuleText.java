package dev.reduct.core.rules.notation;

import dev.reduct.lex.Lexicon;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The lexicon of rules, and the lookahead that their readers need. */
final class RuleText {
  private static final Lexicon LEXICON =
      Lexicon.withNames(c -> Lexicon.isAsciiLetter(c) || c == '_', RuleText::isNamePart)
          .lineComment("//")
          .nestingComment("/*", "*/")
          .reserved(
              "lambda if then else true false unit let in as case of with rec try catch error fail")
          .reserved("succ pred iszero fix raise box ref fold unfold inert timesfloat")
          .reserved("All Some Rec Ref Source Sink Box Top Bot Bool Nat Unit String Float")
          .reserved("add replace remove for before subset not is empty Gamma Sigma mu")
          .symbols("( ) [ ] { } {| |} < > . , ; : :: = := | ! -> ==> <: & |- |-> --> ---")
          .symbols("|| && == <= + - ++ * / %")
          .alternatives("lambda", "λ Λ \\")
          .alternatives("->", "→")
          .alternatives("|->", "↦")
          .alternatives("mu", "μ")
          .alternatives("==>", "⇒ =>")
          .alternatives("|-", "⊢")
          .alternatives("Gamma", "Γ")
          .alternatives("Sigma", "Σ")
          .alternatives("in", "∈")
          .alternatives("not in", "∉")
          .alternatives("empty", "∅")
          .alternatives("<=", "≤")
          .alternatives("<", "⟨")
          .alternatives(">", "⟩")
          .alternatives("---", "───")
          .alternatives("-", "─")
          .alternatives("subset", "⊆")
          .alternatives("All", "∀")
          .alternatives("Some", "∃")
          .alternatives("Box", "□")
          .alternatives("Top", "⊤")
          .alternatives("Bot", "⊥")
          .decimals()
          .strings(new Lexicon.Strings("nt\\\"'", true, false))
          .build();

  /** The most tokens in one premise or conclusion. It bounds the recursion over schemas. */
  private static final int MOST_TOKENS = 200;

  private static final List<String> OPENING = List.of("(", "[", "{", "{|");
  private static final List<String> CLOSING = List.of(")", "]", "}", "|}");

  private RuleText() {}

  static Tokens tokens(Source source) {
    return new Tokens(LEXICON, source);
  }

  /** Returns the name with plain digits for its subscripts: {@code t₁} is {@code t1}. */
  static String plain(Token name) {
    return Normalizer.normalize(name.text(), Normalizer.Form.NFKC);
  }

  private static boolean isNamePart(int c) {
    return Lexicon.isAsciiNamePart(c) || (c >= '₀' && c <= '₉');
  }

  /**
   * The lexer reads the long arrow as {@code ->}. In a rule it means a step, so this checks the
   * source.
   */
  static boolean isStepArrow(Tokens in, Token token) {
    return token.is("-->") || (token.is("->") && in.span(token).text().equals("⟶"));
  }

  /** A name with hyphens in it, such as {@code T-App} or {@code system-f}, in plain characters. */
  record Hyphenated(String text, Span place) {}

  static Hyphenated hyphenated(Tokens in, String wanted) {
    int start = in.mark();
    Token last = in.take(in.peek().isWord(), wanted);
    StringBuilder text = new StringBuilder(plain(last));
    while (in.peek().start() == last.end()
        && (in.at("-") || in.peek().isWord() || in.peek().kind() == Token.Kind.NUMERAL)) {
      last = in.next();
      text.append(plain(last));
    }
    return new Hyphenated(text.toString(), in.since(start));
  }

  /** Returns the tokens of the claim that starts here, without those inside brackets. */
  static List<Token> outline(Tokens in) {
    List<Token> outer = new ArrayList<>();
    int brackets = 0;
    int angles = 0;
    for (int i = 0; !endsClaim(in.peek(i), brackets); i++) {
      Token token = in.peek(i);
      if (i == MOST_TOKENS) {
        throw RuleErrors.tooLong(in.span(token), MOST_TOKENS);
      } else if (token.kind() == Token.Kind.INVALID) {
        // Without the rest of the claim, a reader could only guess at its kind.
        throw ReadErrors.syntax(in.span(token), token.text());
      } else if (token.is("|") && in.peek(i + 1).is("mu")) {
        throw RuleErrors.writtenStore(in.span(in.peek(i + 1)));
      } else if (OPENING.stream().anyMatch(token::is)) {
        brackets++;
      } else if (CLOSING.stream().anyMatch(token::is)) {
        brackets--;
      } else if (opensAngle(in, i)) {
        angles++;
      } else if (token.is(">")) {
        angles = Math.max(0, angles - 1);
      } else if (brackets <= 0 && angles == 0) {
        outer.add(token);
      }
    }
    return outer;
  }

  /** Returns the distance to the {@code ]} for the {@code [} here, or 0 if there is none. */
  static int closingBracket(Tokens in) {
    int open = 0;
    for (int i = 0; i < MOST_TOKENS; i++) {
      if (in.peek(i).is("[")) {
        open++;
      } else if (in.peek(i).is("]") && --open == 0) {
        return i;
      }
    }
    return 0;
  }

  /** Tells whether the token at {@code distance} is a {@code <} that starts a tag or a variant. */
  private static boolean opensAngle(Tokens in, int distance) {
    if (!in.peek(distance).is("<")) {
      return false;
    }
    if (in.peek(distance + 1).is(">") || in.peek(distance + 2).is("=")) {
      return true;
    }
    // In `t1 < t2 : Bool` no `>` follows.
    for (int i = distance + 2; in.peek(distance + 2).is(":") && !endsClaim(in.peek(i), 0); i++) {
      if (in.peek(i).is(">")) {
        return in.peek(distance + 1).end() == in.peek(distance + 2).start()
            || in.peek(distance).end() == in.peek(distance + 1).start();
      }
    }
    return false;
  }

  private static boolean endsClaim(Token token, int depth) {
    return token.kind() == Token.Kind.END || token.is("---") || (depth <= 0 && token.is(";"));
  }
}
