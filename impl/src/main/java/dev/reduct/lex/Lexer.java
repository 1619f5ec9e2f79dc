package dev.reduct.lex;

import dev.reduct.lex.Lexicon.BlockComment;
import dev.reduct.lex.Lexicon.LineComment;
import dev.reduct.lex.Lexicon.Sign;
import dev.reduct.lex.Lexicon.Strings;
import dev.reduct.lex.Lexicon.Symbol;
import dev.reduct.lex.Token.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a text into tokens, one at a time. It never fails: what is no token comes as invalid. */
final class Lexer {
  private static final int NOTHING = -1;
  private static final int DIGITS_IN_ESCAPE = 3;

  private final Lexicon lexicon;
  private final String text;
  private int start;
  private int position;
  private boolean startsLine;

  Lexer(Lexicon lexicon, String text) {
    this.lexicon = lexicon;
    this.text = text;
  }

  /** Goes back to {@code offset}, where a token ends. */
  void rewind(int offset) {
    position = offset;
  }

  Token next() {
    startsLine = false;
    while (true) {
      skipBlanks();
      start = position;
      if (position == text.length()) {
        return token(Kind.END, "");
      }
      int endOfName = endOfSymbolicName();
      Sign sign = takeSign();
      if (position < endOfName) {
        position = endOfName;
        return token(Kind.NAME, text.substring(start, position));
      } else if (sign instanceof Symbol symbol) {
        return token(Kind.SYMBOL, symbol.meaning());
      } else if (sign instanceof LineComment) {
        skipLine();
      } else if (sign instanceof BlockComment comment) {
        if (!skipComment(comment)) {
          String problem = "this comment has no closing `" + comment.closing() + "`";
          return invalid(start, start + comment.spelling().length(), problem);
        }
      } else {
        return wordOrLiteral();
      }
    }
  }

  private int endOfSymbolicName() {
    int length = 0;
    while (lexicon.symbolicNameParts.indexOf(ahead(length)) >= 0) {
      length++;
    }
    return position + length;
  }

  private Token wordOrLiteral() {
    int first = text.codePointAt(position);
    int plain = Lookalikes.plain(first);
    if (lexicon.nameStart.test(plain) || Lookalikes.isLigature(first)) {
      return word();
    }
    if (Lexicon.isDigit(first)) {
      return number();
    }
    if (plain == '"' && lexicon.strings != null) {
      return string(lexicon.strings);
    }
    return strayCharacter();
  }

  private Token strayCharacter() {
    int from = position;
    int c = text.codePointAt(from);
    position += Character.charCount(c);
    return invalid(from, position, Objection.to(c, lexicon));
  }

  /**
   * Tells whether a letter, accent or subscript comes next that is no sign, as {@code λ} may be.
   */
  private boolean atForeignNamePart() {
    int here = position;
    boolean isForeign =
        here < text.length() && looksLikeNamePart(text.codePointAt(here)) && takeSign() == null;
    position = here;
    return isForeign;
  }

  private static boolean looksLikeNamePart(int c) {
    return Character.isLetter(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.OTHER_NUMBER;
  }

  private void skipBlanks() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if ((c > ' ' && c < 0x80) || !Lookalikes.isBlank(c)) {
        return;
      }
      startsLine |= isBreak(c);
      position++;
    }
  }

  private void skipLine() {
    while (position < text.length() && !isBreak(text.charAt(position))) {
      position++;
    }
  }

  private boolean skipComment(BlockComment comment) {
    int open = 1;
    while (open > 0 && position < text.length()) {
      if (take(comment.closing())) {
        open--;
      } else if (comment.nests() && take(comment.spelling())) {
        open++;
      } else {
        startsLine |= isBreak(text.charAt(position++));
      }
    }
    return open == 0;
  }

  private @Nullable Sign takeSign() {
    List<Sign> candidates = lexicon.candidates(Lookalikes.plain(text.codePointAt(position)));
    for (int i = 0; i < candidates.size(); i++) {
      String spelling = candidates.get(i).spelling();
      if (take(spelling)) {
        if (!Lexicon.isAsciiLetter(spelling.charAt(spelling.length() - 1)) || !atNamePart()) {
          return candidates.get(i);
        }
        position = start;
      }
    }
    return null;
  }

  private boolean take(String spelling) {
    int after = position;
    for (int i = 0; i < spelling.length(); i++) {
      if (after == text.length()) {
        return false;
      }
      int c = text.codePointAt(after);
      if (Lookalikes.plain(c) != spelling.charAt(i)) {
        return false;
      }
      after += Character.charCount(c);
    }
    position = after;
    return true;
  }

  private Token word() {
    boolean ascii = true;
    do {
      while (Lookalikes.isHidden(text.charAt(position))) {
        ascii = false;
        position++;
      }
      int c = text.codePointAt(position);
      ascii &= c < 0x80;
      position += Character.charCount(c);
    } while (atNamePart());
    if (atForeignNamePart()) {
      // In `café` the fault is the accent, not that nothing binds `caf`.
      return strayCharacter();
    }
    String written = text.substring(start, position);
    String word = ascii ? written : plainLetters(written);
    return token(lexicon.reserved.contains(word) ? Kind.RESERVED : Kind.NAME, word);
  }

  private static String plainLetters(String written) {
    StringBuilder word = new StringBuilder();
    written.codePoints().forEach(c -> word.append(Lookalikes.letters(c)));
    return word.toString();
  }

  /** What cannot be seen does not end a name. */
  private boolean atNamePart() {
    int next = position;
    while (next < text.length() && Lookalikes.isHidden(text.charAt(next))) {
      next++;
    }
    if (next == text.length()) {
      return false;
    }
    int c = text.codePointAt(next);
    return lexicon.namePart.test(Lookalikes.plain(c)) || Lookalikes.isLigature(c);
  }

  private Token number() {
    skipDigits();
    if (!lexicon.decimals || ahead(0) != '.' || !Lexicon.isDigit(ahead(1))) {
      return token(Kind.NUMERAL, text.substring(start, position));
    }
    position++;
    skipDigits();
    int firstDigit = ahead(1) == '+' || ahead(1) == '-' ? 2 : 1;
    if ((ahead(0) == 'e' || ahead(0) == 'E') && Lexicon.isDigit(ahead(firstDigit))) {
      position += firstDigit;
      skipDigits();
    }
    return token(Kind.DECIMAL, text.substring(start, position));
  }

  private void skipDigits() {
    while (Lexicon.isDigit(ahead(0))) {
      position++;
    }
  }

  private Token string(Strings style) {
    // A curly quote is text in a string that opened with a straight one.
    boolean curly = text.charAt(position++) != '"';
    StringBuilder value = new StringBuilder();
    Token badEscape = null;
    while (position < text.length() && (style.spanLines() || !isBreak(ahead(0)))) {
      char c = text.charAt(position++);
      if (c == '"' || (curly && Lookalikes.plain(c) == '"')) {
        return badEscape != null ? badEscape : token(Kind.STRING, value.toString());
      } else if (c == '\\') {
        int escaped = takeEscape(style);
        if (escaped != NOTHING) {
          value.append((char) escaped);
        } else if (badEscape == null) {
          badEscape =
              invalid(position - 1, position, "unknown escape; write `\\\\` for a backslash");
        }
      } else if (c != '\r' || ahead(0) != '\n') {
        value.append(isBreak(c) ? '\n' : c);
      }
    }
    return badEscape != null
        ? badEscape
        : invalid(start, start + 1, "this string has no closing `\"`");
  }

  private int takeEscape(Strings style) {
    int c = ahead(0);
    if (c != NOTHING && style.escapes().indexOf(c) >= 0) {
      position++;
      return switch (c) {
        case 'n' -> '\n';
        case 'r' -> '\r';
        case 't' -> '\t';
        default -> c;
      };
    }
    return style.decimalEscapes() ? takeDecimalEscape() : NOTHING;
  }

  private int takeDecimalEscape() {
    int code = 0;
    for (int i = 0; i < DIGITS_IN_ESCAPE; i++) {
      if (!Lexicon.isDigit(ahead(i))) {
        return NOTHING;
      }
      code = 10 * code + (ahead(i) - '0');
    }
    position += DIGITS_IN_ESCAPE;
    return code;
  }

  private int ahead(int distance) {
    return position + distance < text.length() ? text.charAt(position + distance) : NOTHING;
  }

  private static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }

  private Token token(Kind kind, String spelling) {
    return new Token(kind, spelling, start, position, startsLine);
  }

  private Token invalid(int from, int to, String problem) {
    return new Token(Kind.INVALID, problem, from, to, startsLine);
  }
}
