package dev.reduct.core.parse;

import dev.reduct.binding.Name;
import dev.reduct.core.Feature;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.StringLitNode;
import dev.reduct.core.internal.UnitLitNode;
import dev.reduct.core.scope.Language;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.Locals;
import dev.reduct.lex.Numerals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parsers of one {@code .f} text share: the cursor, the language and the scope. */
final class ParserState {
  private static final String RESERVED = "lambda if then else true false let in as case of with";

  private static final Lexicon LEXICON =
      Lexicon.withNames(c -> Lexicon.isAsciiLetter(c) || c == '_', Lexicon::isAsciiNamePart)
          .lineComment("//")
          .nestingComment("/*", "*/")
          .reserved(RESERVED)
          .symbols("( ) [ ] { } {| |} < > . , ; : :: = := | ? ! -> ==> <: &")
          .symbols("|| && == <= + - ++ * / %")
          .alternatives("lambda", "λ Λ \\")
          .alternatives("->", "→")
          .alternatives("==>", "⇒ =>")
          .alternatives("<=", "≤")
          .alternatives("All", "∀")
          .alternatives("Some", "∃")
          .alternatives("Rec", "μ")
          .alternatives("Box", "□")
          .alternatives("Top", "⊤")
          .alternatives("Bot", "⊥")
          .symbolicNames("~%+-&|:@$^")
          .decimals()
          .strings(new Lexicon.Strings("nt\\\"'", true, true))
          .build();

  /** The words that begin a term which needs parentheses to be an argument. */
  private static final String LOOSE_FORMS =
      "letrec rec iter try succ pred iszero fix raise box ref fold unfold timesfloat";

  private static final Set<String> STARTS_OF_LOOSE_FORMS =
      words(LOOSE_FORMS + " lambda if let case !");

  /** The words that are keywords wherever nothing binds them. */
  private static final Set<String> KEYWORDS =
      words(
          LOOSE_FORMS
              + " catch unit error fail inert pattern"
              + " All Some Rec Ref Source Sink Box Top Bot Bool Nat Unit String Float");

  /** The signs that may be bound. Where one is, it is a name like any other. */
  private static final Set<String> BINDABLE_SIGNS = words("|| && == <= + - ++ * / % &");

  /** Synonyms can double a text with each line, so their expansions have a limit of their own. */
  private static final long MOST_EXPANDED_NODES = Math.min(10_000_000, Sizes.HEAP / 512);

  final Tokens tokens;
  final Locals locals = Locals.withWildcard();
  final Language language;
  final Runnable whenVeryDeep;

  /** Whether an undeclared name is a free variable, as in Java, and not an error or a base type. */
  final boolean allowsFreeNames;

  Declarations declarations;

  /** The variable by which the body of a definition refers to itself. */
  @Nullable Name<Term> self;

  /** The variables of the declared type, in the body of a definition. */
  List<Name<Type>> generalised = List.of();

  /** Whether the body being read is a clause, which ends before the next one. */
  boolean inClause;

  /** The undeclared types of the command that is being read. */
  final Map<String, Span> baseTypes = new HashMap<>();

  private long expandedNodes;

  ParserState(Source source, CoreParser parser, boolean allowsFreeNames) {
    this.tokens = new Tokens(LEXICON, source, parser.whenVeryDeep());
    this.language = parser.language();
    this.whenVeryDeep = parser.whenVeryDeep();
    this.declarations = parser.declarations();
    this.allowsFreeNames = allowsFreeNames;
  }

  static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  /** Leaves all binders, even if an error ended the last command in the midst of them. */
  void returnTo(Declarations topLevel) {
    declarations = topLevel;
    locals.leaveAll();
    self = null;
    generalised = List.of();
    inClause = false;
    baseTypes.clear();
  }

  /** Returns the error that nothing binds the name just read, which may be a misspelt keyword. */
  Rejection unbound(Token name) {
    Span variable = tokens.span(name);
    if (tokens.isAtMargin(name) && (tokens.at("=") || tokens.at(":"))) {
      String help = "is a `;` missing before line " + variable.line() + "?";
      return new Rejection(ReadErrors.unbound(variable, "variable").report().withHelp(help));
    }
    List<String> known = new ArrayList<>(locals.names());
    declarations.globals().forEach(known::add);
    if (self != null) {
      known.add(self.text());
    }
    if (Suggestions.nearest(variable.text(), known).isEmpty()) {
      known.addAll(List.of(RESERVED.split(" ")));
      KEYWORDS.stream().filter(it -> Character.isLowerCase(it.charAt(0))).forEach(known::add);
    }
    return ReadErrors.unbound(variable, "variable", known);
  }

  /** Returns the current symbol or keyword, and the empty string for any other token. */
  String keyword() {
    Token token = tokens.peek();
    return switch (token.kind()) {
      case RESERVED -> token.text();
      case SYMBOL -> atBoundSign() ? "" : token.text();
      case NAME -> KEYWORDS.contains(token.text()) && !isBound(token.text()) ? token.text() : "";
      default -> "";
    };
  }

  boolean atBoundSign() {
    return isBindableSign(tokens.peek()) && isBound(tokens.peek().text());
  }

  /** Tells whether a term can be given this name. */
  static boolean canNameTerm(Token token) {
    return token.isLowerName() || isBindableSign(token);
  }

  private static boolean isBindableSign(Token token) {
    return token.kind() == Token.Kind.SYMBOL && BINDABLE_SIGNS.contains(token.text());
  }

  /** Tells whether a term comes next that needs parentheses to be an argument. */
  boolean atLooseForm() {
    return STARTS_OF_LOOSE_FORMS.contains(keyword());
  }

  boolean atKeyword(String word) {
    return keyword().equals(word);
  }

  /** Moves past the current token, which the language has only with {@code feature}. */
  void enter(Feature feature) {
    require(feature);
    tokens.next();
  }

  /** Rejects the current token unless the language has {@code feature}. */
  void require(Feature feature) {
    require(feature, tokens.peek());
  }

  void require(Feature feature, Token token) {
    if (!language.has(feature)) {
      throw CoreReadErrors.featureOff(tokens.span(token), feature, language);
    }
  }

  /** Moves past {@code fold} or {@code unfold}. */
  void enterFolding() {
    if (language.isEquirecursive()) {
      throw CoreReadErrors.needlessFold(tokens.span(tokens.peek()), language);
    }
    enter(Feature.RECURSIVE_TYPES);
  }

  void requireTypes() {
    if (!language.isTyped()) {
      throw CoreReadErrors.noTypes(tokens.span(tokens.peek()), language);
    }
  }

  /** Rejects a comparison of other languages, such as {@code !=}, that starts here. */
  void rejectForeignComparison() {
    boolean hasTwoSigns = (tokens.at("!") || tokens.at(">")) && tokens.peek(1).is("=");
    if (hasTwoSigns || tokens.at(">") || tokens.at("=")) {
      Span last = tokens.span(tokens.peek(hasTwoSigns ? 1 : 0));
      throw CoreReadErrors.noSuchComparison(last.source().span(tokens.mark(), last.end()));
    }
  }

  Token termName() {
    return tokens.take(canNameTerm(tokens.peek()), "a variable");
  }

  Token typeName() {
    Token name = tokens.take(tokens.peek().isUpperName(), "a type name, which has a capital");
    int start = tokens.mark();
    if (tokens.accept("::") && (!tokens.accept("*") || tokens.at("==>") || tokens.at("->"))) {
      throw CoreReadErrors.kind(tokens.since(start));
    }
    return name;
  }

  /** Tells whether the token at {@code distance} is a label, and {@code separator} follows. */
  boolean labelAhead(int distance, String separator) {
    return isLabel(tokens.peek(distance)) && tokens.peek(distance + 1).is(separator);
  }

  String label() {
    return tokens.take(isLabel(tokens.peek()), "a label").text();
  }

  /** Reads the rest of a list of fields. A field without a label has its position as one. */
  <T> Fields<T> fields(String separator, String closing, Supplier<T> value) {
    FieldList<T> fields = new FieldList<>();
    for (boolean more = !tokens.accept(closing); more; more = tokens.continues(",", closing)) {
      Span place = tokens.span(tokens.peek());
      if (labelAhead(0, separator)) {
        fields.addLabel(label(), place);
        tokens.next();
      } else {
        fields.addLabel(Integer.toString(fields.size() + 1), place);
      }
      fields.addValue(value.get());
    }
    return fields.build();
  }

  /** Returns the distance of the token after the brackets that open here, which hold a type. */
  int afterBrackets() {
    int distance = 0;
    int open = 0;
    Token token;
    do {
      token = tokens.peek(distance++);
      open += token.is("[") ? 1 : token.is("]") ? -1 : 0;
    } while (open > 0 && !token.is(";") && token.kind() != Token.Kind.END);
    return distance;
  }

  /** Tells whether {@code {X, x}} comes next. */
  boolean atPackagePattern() {
    return tokens.at("{")
        && tokens.peek(1).isUpperName()
        && tokens.peek(2).is(",")
        && tokens.peek(3).isLowerName()
        && tokens.peek(4).is("}");
  }

  /** Tells whether a literal that a pattern may hold comes next. */
  boolean atLiteral() {
    return switch (keyword()) {
      case "true", "false", "unit" -> true;
      default ->
          tokens.peek().kind() == Token.Kind.NUMERAL || tokens.peek().kind() == Token.Kind.STRING;
    };
  }

  Term literal() {
    Token token = tokens.next();
    Span place = tokens.span(token);
    if (token.kind() == Token.Kind.NUMERAL) {
      require(Feature.NUMBERS, token);
      return NatLitNode.of(Numerals.valueOf(token.text()), place);
    }
    if (token.kind() == Token.Kind.STRING) {
      return new StringLitNode(token.text(), place);
    }
    return token.is("unit") ? new UnitLitNode(place) : new BoolLitNode(token.is("true"), place);
  }

  /** Moves past the name of a synonym, and returns what it stands for. */
  Synonym synonym() {
    Token name = tokens.next();
    Synonym synonym = declarations.synonym(name.text());
    if (synonym == null) {
      throw ReadErrors.unbound(tokens.span(name), "synonym", declarations.synonyms());
    }
    expandedNodes += synonym.size();
    if (expandedNodes > MOST_EXPANDED_NODES) {
      throw CoreReadErrors.expansionTooLarge(tokens.span(name));
    }
    return synonym;
  }

  private static Set<String> words(String spellings) {
    return Set.of(spellings.split(" "));
  }

  private static boolean isLabel(Token token) {
    return token.isWord()
        || token.kind() == Token.Kind.NUMERAL
        || token.kind() == Token.Kind.STRING;
  }

  private boolean isBound(String name) {
    return locals.indexOf(name) != Locals.UNBOUND
        || (self != null && self.text().equals(name))
        || declarations.declares(name);
  }
}
