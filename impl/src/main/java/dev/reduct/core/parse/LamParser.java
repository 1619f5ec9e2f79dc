package dev.reduct.core.parse;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.Locals;
import dev.reduct.lex.Recovery;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code .lam}: definitions, and pure untyped terms. A term ends at a line break at which it
 * is complete, and a definition goes on over the lines that are indented under it.
 *
 * <p>In the dialect of tromp/AIT a lambda has one parameter and needs no dot, a {@code let} is
 * recursive, and a file without definitions is one term.
 */
public final class LamParser {
  private static final Lexicon LEXICON =
      Lexicon.withNames(
              c -> Lexicon.isAsciiNamePart(c) && c != '\'',
              c -> Lexicon.isAsciiNamePart(c) || c == '?')
          .lineComment("--")
          .lineComment("//")
          .lineComment("#")
          .nestingComment("/*", "*/")
          .nestingComment("{-", "-}")
          .reserved("let in")
          .symbols("( ) \\ . = ;")
          .alternatives("\\", "λ")
          .alternatives(".", "-> → =>")
          .alternatives("=", ":= ≔ ≡")
          .build();

  /** These are names, except before parameters and a dot. */
  private static final Set<String> WORDS_FOR_LAMBDA = Set.of("lambda", "fun", "fn");

  private static final int NEVER = Integer.MAX_VALUE;

  /**
   * A term of the file, or else a definition.
   *
   * @param definitions those in force after it
   */
  public record Entry(
      @Nullable Term term, LamDefinitions definitions, List<Report> warnings, Span span) {}

  private record Binding(Name<Term> name, Term value, int start) {}

  private final Tokens tokens;
  private final LamSurvey survey;
  private final Locals locals = Locals.plain();
  private final Supplier<Term> anyTerm = this::application;

  /** Tells by its offset whether a {@code let} that may be recursive uses its own name. */
  private final IntPredicate isRecursive;

  /** For the level of each such binder around here, its offset; and the offsets of those used. */
  private final Map<Integer, Integer> recursiveBinders = new HashMap<>();

  private final BitSet recursions = new BitSet();

  /** The names of the lets whose values are being read. */
  private final Locals unfinished = Locals.plain();

  /** The free names that have had a warning, and the warnings of the entry that is being read. */
  private final Set<String> suspects = new HashSet<>();

  private final List<Report> warnings = new ArrayList<>();

  /** Where a term first used each name that had no definition yet. */
  private final Map<String, Token> earlyUses = new HashMap<>();

  /** Where each name last stood free. */
  private final Map<String, Token> freeUses = new HashMap<>();

  private boolean isInDefinition;
  private LamDefinitions definitions;
  private @Nullable Span main;
  private boolean hasDefinitions;

  /** How many parentheses wait for their closing, and how many lets for their {@code in}. */
  private int unclosed;

  /** A line that starts to the right of this column goes on with the one before. */
  private int margin;

  private LamParser(
      Source source, LamDefinitions definitions, LamSurvey survey, IntPredicate isRecursive) {
    this.tokens = new Tokens(LEXICON, source);
    this.definitions = definitions;
    this.survey = survey;
    this.isRecursive = isRecursive;
  }

  public static List<Entry> entries(Source source, LamDefinitions earlier) {
    LamSurvey survey = LamSurvey.of(new Tokens(LEXICON, source));
    BitSet recursions = new BitSet();
    if (survey.dotless() != null || survey.hasLetRec()) {
      // The indices in a value depend on whether it uses its own name, which only reading it tells.
      LamParser trial = new LamParser(source, earlier, survey, offset -> true);
      trial.file();
      recursions = trial.recursions;
    }
    return new LamParser(source, earlier, survey, recursions::get).file();
  }

  private List<Entry> file() {
    Recovery.Boundary boundary = (before, after) -> after.startsLine() && !continues(after);
    List<Entry> entries = new Recovery(tokens, boundary).readAll(this::explainedEntry);
    if (entries.stream().anyMatch(it -> it.term() != null)) {
      return entries;
    }
    if (main != null) {
      Term term = definitions.expand(VarNode.free(Name.of(Term.class, "main"), main));
      return Stream.concat(
              entries.stream(), Stream.of(new Entry(term, definitions, List.of(), main)))
          .toList();
    }
    if (survey.loneLets().size() == 1
        && survey.loneLets().contains(entries.getFirst().span().start())) {
      // This is no list of definitions but an unfinished term, for which the REPL waits.
      throw tokens.expected("`;` or `in`");
    }
    return entries;
  }

  private Entry explainedEntry() {
    try {
      return entry();
    } catch (Rejection rejection) {
      if (survey.dotless() == null || rejection.report().isLimit()) {
        throw rejection;
      }
      throw new Rejection(
          rejection
              .report()
              .withLabel(survey.dotless(), "this lambda has no dot")
              .withNote("in a file where a lambda has no dot, each lambda has just one parameter"));
    }
  }

  private Entry entry() {
    locals.leaveAll();
    unfinished.leaveAll();
    recursiveBinders.clear();
    warnings.clear();
    unclosed = 0;
    int start = tokens.mark();
    Term term = null;
    isInDefinition = atDefinition();
    if (isInDefinition) {
      definition();
    } else {
      margin = survey.dotless() == null || hasDefinitions ? NEVER : 0;
      term = definitions.expand(term());
    }
    Entry entry = new Entry(term, definitions, List.copyOf(warnings), tokens.since(start));
    if (!tokens.accept(";") && !tokens.atEnd() && !tokens.peek().startsLine()) {
      throw tokens.expected("an argument or a new line");
    }
    return entry;
  }

  private boolean atDefinition() {
    return tokens.at("let") ? survey.loneLets().contains(tokens.mark()) : atHead(0);
  }

  /** Tells whether {@code f x y =} stands on one line, so many tokens from here. */
  private boolean atHead(int distance) {
    int ahead = distance + 1;
    while (tokens.peek(ahead).isName() && !tokens.peek(ahead).startsLine()) {
      ahead++;
    }
    return tokens.peek(distance).isName() && tokens.peek(ahead).is("=");
  }

  private void definition() {
    int start = tokens.mark();
    hasDefinitions = true;
    margin = tokens.span(tokens.peek()).column();
    boolean mayRecur = tokens.accept("let") && acceptRecursion();
    Name<Term> name = name("a name");
    // Without this, the name would mean its earlier definition.
    boolean hidesEarlier = mayRecur && definitions.defines(name.text()) && isRecursive.test(start);
    Term value =
        hidesEarlier ? recursiveValue(name, start) : function(tokens.mark(), parametersBefore("="));
    definitions = definitions.with(name, value);
    Token use = earlyUses.remove(name.text());
    if (use != null) {
      warn(
          use,
          "its definition comes later",
          "move this term below the definition, or call it `main`");
    }
    if (name.text().equals("main")) {
      main = tokens.since(start);
    }
  }

  private Term term() {
    return tokens.nested(anyTerm);
  }

  private Term application() {
    int start = tokens.mark();
    Term function = operand();
    while (atOperand() && (!tokens.peek().startsLine() || continuesHere())) {
      rejectWhere();
      function = new AppNode(function, operand(), tokens.since(start));
    }
    return function;
  }

  private boolean continuesHere() {
    if (unclosed > 0) {
      return !atHead(0);
    }
    return continues(tokens.peek()) && (!atDefinition() || (tokens.at("where") && atHead(1)));
  }

  /** Next to a line break, Haskell's {@code where} would pass for a name, and cause no error. */
  private void rejectWhere() {
    if (!isInDefinition || !tokens.at("where")) {
      return;
    }
    Token next = tokens.peek(1);
    if ((next.startsLine() ? continues(next) : tokens.peek().startsLine()) && atHead(1)) {
      Report error = Report.of("syntax", tokens.span(tokens.peek()), "there is no `where`");
      throw new Rejection(error.withHelp("write `let f x = t in u` for `u where f x = t`"));
    }
  }

  private boolean continues(Token first) {
    return margin != NEVER && tokens.span(first).column() > margin;
  }

  private boolean atOperand() {
    return tokens.peek().isName() || tokens.at("(") || tokens.at("\\") || tokens.at("let");
  }

  private Term operand() {
    int start = tokens.mark();
    if (tokens.accept("(")) {
      unclosed++;
      Term term = term();
      unclosed--;
      tokens.expect(")");
      return term;
    }
    if (tokens.at("\\") || atWordForLambda()) {
      tokens.next();
      return lambdas(start);
    }
    return tokens.accept("let") ? lets() : variable(tokens.name("a term"));
  }

  private boolean atWordForLambda() {
    if (!isWordForLambda(tokens.peek())) {
      return false;
    }
    int ahead = 1;
    while (tokens.peek(ahead).isName()
        && !tokens.peek(ahead).startsLine()
        && !isWordForLambda(tokens.peek(ahead))) {
      ahead++;
    }
    return ahead > 1 && tokens.peek(ahead).is(".");
  }

  private static boolean isWordForLambda(Token token) {
    return token.isName() && WORDS_FOR_LAMBDA.contains(token.text());
  }

  private Term variable(Token name) {
    int index = locals.indexOf(name.text());
    if (index == Locals.UNBOUND) {
      if (!isInDefinition && !definitions.defines(name.text())) {
        earlyUses.putIfAbsent(name.text(), name);
      }
      freeUses.put(name.text(), name);
      warnIfSuspect(name);
      return VarNode.free(Name.of(Term.class, name.text()), tokens.span(name));
    }
    Integer offset = recursiveBinders.get(locals.size() - 1 - index);
    if (offset != null) {
      recursions.set(offset);
    }
    return VarNode.bound(index, tokens.span(name));
  }

  /** Any name may be free, but some hardly are on purpose. */
  private void warnIfSuspect(Token free) {
    String name = free.text();
    if (definitions.defines(name)) {
      return;
    }
    if (unfinished.indexOf(name) != Locals.UNBOUND) {
      warn(
          free,
          "`let` is not recursive",
          "write `let rec`, or define `" + name + " = ...` on a line of its own");
    } else if (name.equals("if") && !survey.heads().contains(name)) {
      warn(
          free,
          "the pure calculus has no conditional",
          "a Church boolean chooses by itself: write `p a b` for `if p then a else b`");
    }
  }

  /** A name that follows a lambda without a dot, and means nothing, is meant as a parameter. */
  private void warnIfParameter(Token next, Name<Term> parameter) {
    String name = next.text();
    if (next.isName()
        && !name.equals(parameter.text())
        && locals.indexOf(name) == Locals.UNBOUND
        && !definitions.defines(name)
        && !survey.heads().contains(name)) {
      warn(
          next,
          "a lambda without a dot has just one parameter",
          "put a dot after the parameters of every lambda");
    }
  }

  private void warnIfUsedSince(int start, String name) {
    Token use = freeUses.get(name);
    if (use != null && use.start() > start && !definitions.defines(name)) {
      warn(
          use,
          "its binding comes later",
          "move the binding up; only top-level definitions may use each other");
    }
  }

  private void warn(Token free, String reason, String help) {
    if (suspects.add(free.text())) {
      String message = "`%s` is a free variable here, since %s".formatted(free.text(), reason);
      warnings.add(Report.warning("free-variable", tokens.span(free), message).withHelp(help));
    }
  }

  private Term lambdas(int start) {
    List<Name<Term>> parameters = new ArrayList<>(1);
    parameters.add(name("a name"));
    if (survey.dotless() == null) {
      parameters.addAll(parametersBefore("."));
    } else if (!tokens.accept(".")) {
      warnIfParameter(tokens.peek(), parameters.getFirst());
    }
    return function(start, parameters);
  }

  private List<Name<Term>> parametersBefore(String sign) {
    List<Name<Term>> parameters = new ArrayList<>(0);
    while (!tokens.accept(sign)) {
      parameters.add(name("a name or `" + sign + "`"));
    }
    return parameters;
  }

  /** Reads a term, and returns it under a lambda for each parameter. */
  private Term function(int start, List<Name<Term>> parameters) {
    parameters.forEach(parameter -> locals.enter(parameter.text()));
    Term term = term();
    locals.leave(parameters.size());
    for (Name<Term> parameter : parameters.reversed()) {
      term = lambda(parameter, term, start);
    }
    return term;
  }

  //  let x = t; y = u in w   is   (\x. (\y. w) u) t
  private Term lets() {
    List<Binding> bindings = new ArrayList<>(1);
    int keyword = tokens.previous().start();
    boolean mayRecur = acceptRecursion();
    unclosed++;
    do {
      int start = tokens.mark();
      Name<Term> name = name("a name");
      warnIfUsedSince(keyword, name.text());
      Term value = mayRecur && isRecursive.test(start) ? recursiveValue(name, start) : value(name);
      bindings.add(new Binding(name, value, start));
      locals.enter(name.text());
    } while (atBindingOnItsOwnLine() || (tokens.continues(";", "in") && !tokens.accept("in")));
    unclosed--;
    Term term = term();
    locals.leave(bindings.size());
    for (Binding binding : bindings.reversed()) {
      Term function = lambda(binding.name(), term, binding.start());
      term = new AppNode(function, binding.value(), tokens.since(binding.start()));
    }
    return term;
  }

  private boolean atBindingOnItsOwnLine() {
    return tokens.peek().startsLine() && atHead(0) && (!isInDefinition || continues(tokens.peek()));
  }

  /** Tells whether the {@code let} just read may be recursive, and moves past its {@code rec}. */
  private boolean acceptRecursion() {
    return LamSurvey.acceptRec(tokens) || survey.dotless() != null;
  }

  private Term value(Name<Term> name) {
    unfinished.enter(name.text());
    Term value = function(tokens.mark(), parametersBefore("="));
    unfinished.leave(1);
    return value;
  }

  private Term recursiveValue(Name<Term> name, int start) {
    recursiveBinders.put(locals.size(), start);
    locals.enter(name.text());
    Term value = value(name);
    locals.leave(1);
    recursiveBinders.remove(locals.size());
    return new AppNode(LamDefinitions.FIX, lambda(name, value, start), tokens.since(start));
  }

  private Term lambda(Name<Term> parameter, Term body, int start) {
    return new LamNode(null, BinderNode.indexed(parameter, body), false, tokens.since(start));
  }

  private Name<Term> name(String wanted) {
    return Name.of(Term.class, tokens.name(wanted).text());
  }
}
