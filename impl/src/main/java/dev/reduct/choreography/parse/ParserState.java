package dev.reduct.choreography.parse;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import io.vavr.Function3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tokens of a {@code .pir} text, and the pieces of grammar that both layers share. */
final class ParserState {
  static final Lexicon LEXICON =
      Lexicon.withNames(c -> Lexicon.isAsciiLetter(c) || c == '_', Lexicon::isAsciiNamePart)
          .lineComment("//")
          .lineComment("--")
          .blockComment("/*", "*/")
          .blockComment("{-", "-}")
          .symbols("( ) [ ] , . ; : | := = != < <= > >= :: ^ + - * / % && || ~> => ->")
          .alternatives(":=", "::= ≔")
          .alternatives("~>", "⇝ ↝ ⤳ ∼>")
          .alternatives("=>", "⇒")
          .alternatives("->", "→")
          .alternatives("*", "×")
          .alternatives("fun", "λ")
          .alternatives("<=", "≤")
          .alternatives(">=", "≥")
          .alternatives("!=", "≠")
          .alternatives("not", "¬")
          .alternatives("&&", "∧")
          .alternatives("||", "∨")
          .alternatives("left", "inl")
          .alternatives("right", "inr")
          .reserved(Spelling.KEYWORDS)
          .strings(new Lexicon.Strings("\"\\nrt", false, false))
          .build();

  final Tokens tokens;
  final Terminators terminators;
  private final Map<String, Role> roles = new HashMap<>();

  final VariantParser variants;

  /** The constructors in scope. */
  io.vavr.collection.Map<String, VariantParser.Tag> tags = io.vavr.collection.HashMap.empty();

  /** How many matches are having their arms read. */
  private int openMatches;

  ParserState(Source source) {
    this.tokens = new Tokens(LEXICON, source);
    this.terminators = new Terminators(source);
    this.variants = new VariantParser(this);
  }

  String name(String wanted) {
    return tokens.name(wanted).text();
  }

  Role role() {
    return roles.computeIfAbsent(name("a location"), Role::of);
  }

  List<Role> roles() {
    List<Role> all = new ArrayList<>();
    do {
      all.add(role());
    } while (tokens.accept(","));
    return all;
  }

  boolean atLocation() {
    return tokens.peek().isName() && tokens.peek(1).is(".");
  }

  /** Reads {@code l.} */
  Role location() {
    return tokens.before(".", role());
  }

  /**
   * Moves past a keyword of the form that began at {@code start}. Misspelt, it was read as a name.
   */
  private void expectKeyword(String keyword, int start) {
    if (!tokens.accept(keyword)) {
      Report error = tokens.expected("`" + keyword + "`").report();
      Tokens passed = new Tokens(LEXICON, Source.of("", tokens.since(start).text()));
      while (!passed.atEnd() && error.help().isEmpty()) {
        error =
            ReadErrors.suggesting(new Rejection(error), passed.next(), List.of(keyword)).report();
      }
      throw ReadErrors.suggesting(new Rejection(error), tokens.peek(), List.of(keyword));
    }
  }

  void expectDefinitionSign() {
    if (!tokens.accept("=")) {
      tokens.expect(":=");
    }
  }

  void expectArrow() {
    if (!tokens.accept("->")) {
      tokens.expect("=>");
    }
  }

  /** Reads {@code ()}, {@code (a)}, {@code (a : type)} or {@code (a, ..., z)}. */
  <L> Raw<L> parenthesised(Supplier<Raw<L>> part, Function<Span, Raw<L>> unit) {
    return parenthesised(part, unit, Raw.Pair::new, Raw.Annotated::new);
  }

  private <T> T parenthesised(
      Supplier<T> part,
      Function<Span, T> unit,
      Function3<T, T, Span, T> pair,
      Function3<T, RawType, Span, T> annotated) {
    int start = tokens.mark();
    tokens.expect("(");
    if (tokens.accept(")")) {
      return unit.apply(tokens.since(start));
    }
    List<T> parts = new ArrayList<>(List.of(part.get()));
    if (tokens.accept(":")) {
      RawType type = type();
      tokens.expect(")");
      return annotated.apply(parts.getFirst(), type, tokens.since(start));
    }
    while (tokens.continues(",", ")")) {
      parts.add(part.get());
    }
    T tuple = parts.removeLast();
    while (!parts.isEmpty()) {
      tuple = pair.apply(parts.removeLast(), tuple, tokens.since(start));
    }
    return tuple;
  }

  RawType type() {
    return new TypeParser(this).type();
  }

  RawPattern pattern(boolean isLocal) {
    return tokens.nested(
        () -> {
          int start = tokens.mark();
          if (tokens.at("(")) {
            return parenthesised(
                () -> pattern(isLocal),
                RawPattern.Unit::new,
                RawPattern.Pair::new,
                RawPattern.Annotated::new);
          }
          if (tokens.accept("_")) {
            return new RawPattern.Wildcard(tokens.since(start));
          }
          if (!isLocal && atLocation()) {
            return new RawPattern.At(location(), pattern(true), tokens.since(start));
          }
          if (variants.atConstructor()) {
            throw ReadErrors.syntax(
                tokens.span(tokens.peek()),
                "a constructor names no variable, and as a pattern it must head an arm of a `match`");
          }
          return new RawPattern.Bind(name("a pattern"), tokens.since(start));
        });
  }

  boolean atPattern() {
    return tokens.peek().isName() || tokens.at("_") || tokens.at("(");
  }

  boolean atComponentOrInjection() {
    return tokens.at("fst") || tokens.at("snd") || tokens.at("left") || tokens.at("right");
  }

  <L> Raw<L> componentOrInjection(Supplier<Raw<L>> operand) {
    Token keyword = tokens.next();
    Raw<L> inside = tokens.nested(operand);
    Span span = tokens.since(keyword.start());
    return keyword.is("fst") || keyword.is("snd")
        ? new Raw.Component<>(keyword.is("fst"), inside, span)
        : new Raw.Injection<>(keyword.is("left"), inside, span);
  }

  /** Reads what follows an {@code if}. */
  <L> Raw<L> conditional(int start, Supplier<Raw<L>> phrase) {
    Raw<L> condition = phrase.get();
    expectKeyword("then", start);
    Raw<L> thenBranch = phrase.get();
    expectKeyword("else", start);
    return new Raw.If<>(condition, thenBranch, phrase.get(), tokens.since(start));
  }

  /** Reads the rest of a match: the subject, {@code with} and the arms. */
  <L> Raw<L> match(int start, Layer<L> layer, Supplier<Raw<L>> body) {
    Raw<L> subject = body.get();
    expectKeyword("with", start);
    Span head = tokens.since(start);
    tokens.accept("|");
    Variant variant = variants.ofArm();
    openMatches++;
    try {
      return variant == null
          ? matchOnSum(start, layer.isLocal(), subject, body)
          : variants.match(layer, variant, subject, body, head);
    } finally {
      openMatches--;
    }
  }

  /** Tells whether an arm comes next that no outer match could take. */
  boolean atArmOfThisMatch() {
    return openMatches == 1 && tokens.at("|");
  }

  private <L> Raw<L> matchOnSum(int start, boolean isLocal, Raw<L> subject, Supplier<Raw<L>> body) {
    Raw.Arm<L> first = arm(isLocal, null, body);
    if (!tokens.accept(";") && !tokens.at("|")) {
      throw tokens.expected("`|` and the other arm");
    }
    tokens.accept("|");
    return new Raw.Match<>(subject, first, arm(isLocal, first, body), tokens.since(start));
  }

  private <L> Raw.Arm<L> arm(boolean isLocal, Raw.@Nullable Arm<L> first, Supplier<Raw<L>> body) {
    int start = tokens.mark();
    Role location = !isLocal && atLocation() ? location() : null;
    boolean isBracketed = location != null && tokens.accept("(");
    if (!tokens.at("left") && !tokens.at("right")) {
      throw first == null && !tags.isEmpty()
          ? variants.expected("a constructor, `left` or `right`")
          : tokens.expected("`left` or `right`");
    }
    boolean isLeft = tokens.next().is("left");
    RawPattern pattern = pattern(isLocal || location != null);
    if (isBracketed) {
      tokens.expect(")");
    }
    Span head = tokens.since(start);
    if (first != null && first.isLeft() == isLeft) {
      throw ReadErrors.syntax(
          head, "this match has two `" + (isLeft ? "left" : "right") + "` arms");
    }
    if (first != null && (first.location() == null) != (location == null)) {
      throw ReadErrors.syntax(
          head, "either both arms name a location before their tag, or neither");
    }
    expectArrow();
    return new Raw.Arm<>(location, isLeft, pattern, body.get(), head);
  }
}
