package dev.reduct.lex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The words and signs of one language. Of two signs that fit, the longer wins. */
public final class Lexicon {
  /** A fixed spelling: a symbol, or the opening of a comment. */
  sealed interface Sign {
    String spelling();
  }

  record Symbol(String spelling, String meaning) implements Sign {}

  record LineComment(String spelling) implements Sign {}

  record BlockComment(String spelling, String closing, boolean nests) implements Sign {}

  /**
   * How strings are written.
   *
   * @param escapes the characters that may follow a backslash, out of {@code n r t \ " '}
   * @param decimalEscapes whether a backslash and three digits give the character with that code
   */
  public record Strings(String escapes, boolean decimalEscapes, boolean spanLines) {}

  private static final int BUCKETS = 128;

  private final List<List<Sign>> signs = new ArrayList<>();
  final Set<String> reserved;
  final IntPredicate nameStart;
  final IntPredicate namePart;
  final String symbolicNameParts;
  final boolean decimals;
  final @Nullable Strings strings;

  private Lexicon(Builder builder) {
    for (int i = 0; i < BUCKETS; i++) {
      signs.add(new ArrayList<>());
    }
    builder.signs.forEach(this::addLongestFirst);
    this.reserved = Set.copyOf(builder.reserved);
    this.nameStart = builder.nameStart;
    this.namePart = builder.namePart;
    this.symbolicNameParts = builder.symbolicNameParts;
    this.decimals = builder.decimals;
    this.strings = builder.strings;
  }

  /** Starts a lexicon. A digit that starts no name starts a numeral. */
  public static Builder withNames(IntPredicate start, IntPredicate part) {
    return new Builder(start, part);
  }

  public static boolean isAsciiLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether {@code c} is an ASCII letter, a digit, an underscore or a prime. */
  public static boolean isAsciiNamePart(int c) {
    return isAsciiLetter(c) || isDigit(c) || c == '_' || c == '\'';
  }

  /** Returns, longest first, a few signs that include all that start with {@code first}. */
  List<Sign> candidates(int first) {
    return signs.get(first % BUCKETS);
  }

  private void addLongestFirst(Sign sign) {
    List<Sign> bucket = candidates(sign.spelling().codePointAt(0));
    int position = 0;
    while (position < bucket.size()
        && bucket.get(position).spelling().length() > sign.spelling().length()) {
      position++;
    }
    bucket.add(position, sign);
  }

  /** Collects a lexicon. Lists of spellings are separated by blanks. */
  public static final class Builder {
    private final List<Sign> signs = new ArrayList<>();
    private final Set<String> reserved = new HashSet<>();
    private final IntPredicate nameStart;
    private final IntPredicate namePart;
    private String symbolicNameParts = "";
    private boolean decimals;
    private @Nullable Strings strings;

    private Builder(IntPredicate nameStart, IntPredicate namePart) {
      this.nameStart = nameStart;
      this.namePart = namePart;
    }

    public Builder lineComment(String opening) {
      signs.add(new LineComment(opening));
      return this;
    }

    public Builder blockComment(String opening, String closing) {
      signs.add(new BlockComment(opening, closing, false));
      return this;
    }

    public Builder nestingComment(String opening, String closing) {
      signs.add(new BlockComment(opening, closing, true));
      return this;
    }

    /** Adds symbols. One that ends in an ASCII letter counts only if no name goes on after it. */
    public Builder symbols(String spellings) {
      for (String spelling : split(spellings)) {
        signs.add(new Symbol(spelling, spelling));
      }
      return this;
    }

    /** Adds symbols that a parser sees as {@code meaning}, which may be a word. */
    public Builder alternatives(String meaning, String spellings) {
      for (String spelling : split(spellings)) {
        signs.add(new Symbol(spelling, meaning));
        Lookalikes.longArrow(spelling).forEach(arrow -> signs.add(new Symbol(arrow, meaning)));
      }
      return this;
    }

    public Builder reserved(String words) {
      reserved.addAll(split(words));
      return this;
    }

    /** Makes a name of each run of these characters, unless a sign covers it. */
    public Builder symbolicNames(String characters) {
      symbolicNameParts = characters;
      return this;
    }

    /** Adds numbers such as {@code 1.5} and {@code 1.5e-7}. */
    public Builder decimals() {
      decimals = true;
      return this;
    }

    public Builder strings(Strings style) {
      strings = style;
      return this;
    }

    public Lexicon build() {
      return new Lexicon(this);
    }

    private static List<String> split(String spellings) {
      return List.of(spellings.split(" ", -1));
    }
  }
}
