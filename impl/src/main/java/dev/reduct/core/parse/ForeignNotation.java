package dev.reduct.core.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says how {@code .f} writes a form that was copied from a book or from lecture notes. It looks
 * only at the text around an error, so it changes the meaning of no program.
 */
final class ForeignNotation {
  private static final int REACH = 200;

  /** A form, which is known by the text that ends at the error and the text that starts there. */
  private record Form(String before, String after, @Nullable String message, String help) {
    /** Returns a form whose error is true as it stands. */
    static Form hint(String before, String after, String help) {
      return new Form(before, after, null, help);
    }

    Report explain(Report error, Span place) {
      return (message == null ? error : Report.of("syntax", place, message)).withHelp(help);
    }

    boolean isBetween(String left, String right) {
      return Pattern.compile("(?s)(" + before + ")\\s*\\z").matcher(left).find()
          && Pattern.compile("(?s)" + after).matcher(right).lookingAt();
    }
  }

  private static final String TYPE_END = "(\\b[A-Z][\\w']*|[⊤⊥])[\\s)}>]*";
  private static final String NO_NUMBER = "\\s*+(?![a-z_\\d])";
  private static final String CASE_WITHOUT_OF = "\\bcase\\b((?!\\bof\\b).)*";
  private static final String ARM = "(?![^;]*\\bof\\b)[^;]*(=>|⇒)";

  private static final List<Form> FORMS =
      List.of(
          new Form(
              "\\bcase\\b.*([{(|]|\\bof)\\s*box",
              "\\w+\\s*(==?>|⇒)",
              "`case` does not open a box",
              "write `let box u = t in w`"),
          new Form(
              CASE_WITHOUT_OF,
              ARM,
              "this `case` has no `of`",
              "write `case t of <l=x> ==> u | <r=y> ==> w`"),
          new Form(
              "(\\bof|\\|)[\\s(]*in[lr]",
              "",
              "the pattern of an injection is a tag",
              "write `case t of <inl=x> ==> u | <inr=y> ==> w`"),
          new Form(
              "(\\bof|\\|)\\s*\\w+",
              "[·⋅]",
              "the pattern of an injection is a tag",
              "write `case t of <l=x> ==> u | <r=y> ==> w`"),
          new Form(
              "^|[^\\d\\s]",
              "([a-z][\\w']*\\s*)?[·⋅]",
              "the character `·` has no meaning here",
              "write `<l=t> as T` for an injection, `t.l` for a projection, and `m * n` to multiply"),
          new Form(
              TYPE_END,
              "[×*⊗]" + NO_NUMBER,
              "a product of types is written in braces",
              "write `{A, B}`"),
          new Form(
              TYPE_END,
              "[+⊕]" + NO_NUMBER,
              "a sum of types is written as a variant",
              "write `<inl:A, inr:B>`"),
          new Form(
              "",
              "(∃|Some\\s)\\s*\\w+\\s*[.<,]",
              "an existential type is written in braces",
              "write `{Some X, T}`"),
          new Form(
              "(∃|\\bSome)\\s*\\w+",
              "\\.",
              "an existential type has a comma after its variable",
              "write `{Some X, T}`"),
          new Form(
              "",
              "⟨(?!\\s*[\\w']+\\s*[=:])",
              "angle brackets make no tuple",
              "write `{a, b}`, and `unit` for `⟨⟩`"),
          new Form(
              ":|->|→", "'[a-z]", "a type variable starts with a capital", "write `A` for `'a`"),
          Form.hint(
              "",
              "in[lr]\\b",
              "an injection is a tag: write `<inl=t> as <inl:A, inr:B>`, or `<inr=t>`"),
          Form.hint("", "(True|False)\\b", "the booleans are `true` and `false`"),
          Form.hint(
              "\\blet\\s+rec",
              "[a-z_]",
              "write `letrec f:T = t in u`, with the type of `f` unless the language infers it"),
          Form.hint(
              TYPE_END,
              "(\\(\\s*)?[A-Z][\\w']*+(?![\\w\\s]*=(?!=))",
              "only an abbreviation takes type arguments, one for each parameter; to apply a type variable, see `reduct languages f-omega`"),
          Form.hint("", "(fst|snd)\\b", "the parts of a pair `t` are `t.1` and `t.2`"),
          Form.hint("\\(", "\\)", "the empty tuple is `unit`, of type `Unit`"),
          Form.hint("\\(((?!lambda)[^(){}λ\\\\])*", ",", "a tuple is written in braces: `{a, b}`"));

  private ForeignNotation() {}

  /** Returns {@code error}, or a better one, for the command that begins at {@code start}. */
  static Report explain(Report error, Tokens tokens, int start) {
    Span place = error.span().getOrNull();
    if (place == null || place.start() < start || !error.kind().matches("syntax|unbound")) {
      return error;
    }
    int from = Math.max(start, place.start() - REACH);
    String code = code(tokens, start, from, place.start() + REACH);
    String left = code.substring(0, place.start() - from);
    String right = code.substring(left.length());
    return FORMS.stream()
        .filter(form -> form.isBetween(left, right))
        .findFirst()
        .map(form -> form.explain(error, place))
        .orElse(error);
  }

  /** Returns the text between two offsets, without the words of its comments and strings. */
  private static String code(Tokens tokens, int start, int from, int to) {
    StringBuilder code = new StringBuilder(" ".repeat(to - from));
    Stream<Token> before = tokens.from(start).takeWhile(it -> it.end() <= to);
    for (Token it : before.filter(token -> token.start() >= from).toList()) {
      String text = tokens.span(it).text();
      String shown = it.kind() == Token.Kind.STRING ? "\"".repeat(text.length()) : text;
      code.replace(it.start() - from, it.end() - from, shown);
    }
    return code.toString();
  }
}
