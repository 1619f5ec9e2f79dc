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
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads {@code .lam}: pure untyped terms, each ended by a line break at which it is complete. */
public final class LamParser {
  private static final Lexicon LEXICON =
      Lexicon.withNames(c -> Lexicon.isAsciiNamePart(c) && c != '\'', Lexicon::isAsciiNamePart)
          .lineComment("--")
          .lineComment("//")
          .nestingComment("/*", "*/")
          .reserved("let in")
          .symbols("( ) \\ . = ;")
          .alternatives("\\", "λ")
          .build();

  /** A term of the file, and its place. */
  public record Entry(Term term, Span span) {}

  private record Binding(Name<Term> name, Term value, int start) {}

  private final Tokens tokens;
  private final Locals locals = Locals.plain();
  private final Supplier<Term> anyTerm = this::application;

  /** How many parentheses wait for their closing, and how many lets for their {@code in}. */
  private int unclosed;

  private LamParser(Source source) {
    this.tokens = new Tokens(LEXICON, source);
  }

  public static List<Entry> terms(Source source) {
    return new LamParser(source).file();
  }

  private List<Entry> file() {
    return new Recovery(tokens, (before, after) -> after.startsLine()).readAll(this::entry);
  }

  private Entry entry() {
    locals.leaveAll();
    unclosed = 0;
    int start = tokens.mark();
    Entry entry = new Entry(term(), tokens.since(start));
    if (!tokens.atEnd() && !tokens.peek().startsLine()) {
      throw tokens.expected("an argument or a new line");
    }
    return entry;
  }

  private Term term() {
    return tokens.nested(anyTerm);
  }

  private Term application() {
    int start = tokens.mark();
    Term function = operand();
    while (atOperand() && (unclosed > 0 || !tokens.peek().startsLine())) {
      function = new AppNode(function, operand(), tokens.since(start));
    }
    return function;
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
    if (tokens.accept("\\")) {
      return lambdas(start);
    }
    if (tokens.accept("let")) {
      return lets();
    }
    String name = tokens.name("a term").text();
    int index = locals.indexOf(name);
    return index == Locals.UNBOUND
        ? VarNode.free(Name.of(Term.class, name), tokens.since(start))
        : VarNode.bound(index, tokens.since(start));
  }

  private Term lambdas(int start) {
    List<Name<Term>> parameters = new ArrayList<>(1);
    do {
      Name<Term> parameter = name(parameters.isEmpty() ? "a name" : "a name or `.`");
      parameters.add(parameter);
      locals.enter(parameter.text());
    } while (!tokens.accept("."));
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
    unclosed++;
    do {
      int start = tokens.mark();
      Name<Term> name = name("a name");
      tokens.expect("=");
      bindings.add(new Binding(name, term(), start));
      locals.enter(name.text());
    } while (tokens.continues(";", "in") && !tokens.accept("in"));
    unclosed--;
    Term term = term();
    locals.leave(bindings.size());
    for (Binding binding : bindings.reversed()) {
      Term function = lambda(binding.name(), term, binding.start());
      term = new AppNode(function, binding.value(), tokens.since(binding.start()));
    }
    return term;
  }

  private Term lambda(Name<Term> parameter, Term body, int start) {
    return new LamNode(null, BinderNode.indexed(parameter, body), false, tokens.since(start));
  }

  private Name<Term> name(String wanted) {
    return Name.of(Term.class, tokens.name(wanted).text());
  }
}
