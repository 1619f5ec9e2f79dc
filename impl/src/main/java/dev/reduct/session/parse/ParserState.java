package dev.reduct.session.parse;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.Locals;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.session.Labelled;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.Spelling;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What the parsers of one text share: the tokens, the names in scope, and the names declared. */
final class ParserState {
  private static final Lexicon LEXICON =
      Lexicon.withNames(Spelling::startsName, Spelling::continuesName)
          .lineComment("//")
          .lineComment("%")
          .lineComment("#")
          .blockComment("/*", "*/")
          .nestingComment("(*", "*)")
          .reserved(Spelling.KEYWORDS)
          .symbols("( ) [ ] { } , : ; . | = <- <-> => + & * -o |- -> ^ ? !")
          .symbols("|| && == != < <= > >= - ++ /")
          .alternatives("<-", "←")
          .alternatives("<->", "↔ ←→")
          .alternatives("=>", "⇒")
          .alternatives("+", "⊕")
          .alternatives("*", "⊗")
          .alternatives("-o", "⊸")
          .alternatives("|-", "⊢ ⊩")
          .alternatives("->", "→")
          .alternatives("^", "∧")
          .alternatives("?", "∃")
          .alternatives("!", "∀")
          .alternatives(".", "·")
          .alternatives("<=", "≤")
          .alternatives(">=", "≥")
          .alternatives("!=", "≠")
          .strings(new Lexicon.Strings("\"\\nt", false, false))
          .build();

  final Tokens tokens;
  final Home home;

  /** Tells whether {@code x <- name} is a tail call. */
  final Predicate<String> isProcess;

  private final Set<String> types = new HashSet<>();
  private final Locals locals = Locals.plain();
  private Set<String> typeParameters = Set.of();
  private boolean isInClaim;

  private ParserState(Source source, Home home, Predicate<String> isProcess) {
    this.tokens = new Tokens(LEXICON, source);
    this.home = home;
    this.isProcess = isProcess;
  }

  static ParserState ofPhrase(Source source) {
    return new ParserState(source, Home.NOWHERE, name -> true);
  }

  /** Looks through the file for its declared names first, since they come in any order. */
  static ParserState ofFile(Source source) {
    Set<String> processes = new HashSet<>();
    ParserState in = new ParserState(source, new Home(), processes::contains);
    for (Tokens ahead = new Tokens(LEXICON, source); !ahead.atEnd(); ) {
      Token keyword = ahead.next();
      if (keyword.is("decl") && namesProcess(ahead.peek())) {
        processes.add(ahead.peek().text());
      } else if (keyword.is("type") && ahead.peek().isName()) {
        in.types.add(ahead.peek().text());
      }
    }
    return in;
  }

  void beginDefinition(List<String> parameters) {
    typeParameters = Set.copyOf(parameters);
    isInClaim = false;
  }

  /** Begins an {@code eqtype}, in which each undefined name is a variable. */
  void beginClaim() {
    typeParameters = Set.of();
    isInClaim = true;
  }

  boolean isTypeParameter(String name) {
    return typeParameters.contains(name);
  }

  boolean isFreeTypeVariable(String name) {
    return isInClaim ? !types.contains(name) : isTypeParameter(name);
  }

  String processName(String wanted) {
    return tokens.take(namesProcess(tokens.peek()), wanted).text();
  }

  private static boolean namesProcess(Token token) {
    return token.isWord() && Spelling.namesProcess(token.text());
  }

  Token label() {
    return tokens.take(tokens.peek().isWord(), "a label");
  }

  /** Reads the rest of a choice or a case: each label, its {@code sign}, and its {@code part}. */
  <T> Alternatives<T> alternatives(
      String sign, Supplier<T> part, String separator, String closing) {
    List<Labelled<T>> all = new ArrayList<>();
    List<Span> places = new ArrayList<>();
    for (boolean more = !tokens.accept(closing);
        more;
        more = tokens.continues(separator, closing)) {
      Token label = tokens.before(sign, label());
      places.add(tokens.span(label));
      all.add(new Labelled<>(label.text(), part.get()));
    }
    return Alternatives.placed(all, places);
  }

  /** Returns what {@code inside} reads in each of a run of bracket pairs. */
  <T> List<T> eachBetween(String opening, Supplier<T> inside, String closing) {
    List<T> all = new ArrayList<>();
    while (tokens.at(opening)) {
      all.add(tokens.between(opening, inside, closing));
    }
    return List.copyOf(all);
  }

  /** Returns the binder of {@code name} around what {@code body} reads. */
  <V, B> Binder<V, B> binding(Class<V> sort, String name, Supplier<B> body) {
    locals.enter(inSpaceOf(sort, name));
    B inside = body.get();
    locals.leave(1);
    return BinderNode.indexed(Name.of(sort, name), inside);
  }

  /** Returns the index of a bound name, or {@link Locals#UNBOUND}. */
  int indexOf(Class<?> sort, String name) {
    return locals.indexOf(inSpaceOf(sort, name));
  }

  /** The sorts count their binders together, but no sort sees the names of another. */
  private static String inSpaceOf(Class<?> sort, String name) {
    return sort.getSimpleName() + " " + name;
  }
}
