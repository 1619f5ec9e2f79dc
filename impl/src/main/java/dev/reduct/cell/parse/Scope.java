package dev.reduct.cell.parse;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.cell.internal.RefNode;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.cell.internal.VarNode;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each identifier means at the place that the parser has reached. */
final class Scope {
  sealed interface Meaning permits Named, Bound, Abbreviation.Parameter {}

  private record Named(Name<CellProc.Ref> name) implements Meaning {}

  private record Bound(Name<CellProc> variable) implements Meaning {}

  private static final List<String> KEYWORDS = List.of(Spelling.KEYWORDS.split(" "));

  private final Tokens tokens;
  private final Resumption resumption;
  private final boolean needsDeclarations;
  private final Locals locals = Locals.withWildcard();
  private final List<Meaning> meanings = new ArrayList<>();
  private final Map<String, Token> declarations = new HashMap<>();
  private final Map<String, Abbreviation> abbreviations = new HashMap<>();
  private final NameMap<Abbreviation.Parameter> parameters = new NameMap<>();

  /** How many identifiers are declared, and so never left. */
  private int declared = ProgramData.PREDECLARED.size();

  Scope(Tokens tokens, Resumption resumption, boolean needsDeclarations) {
    this.resumption = resumption;
    this.tokens = tokens;
    this.needsDeclarations = needsDeclarations;
    ProgramData.PREDECLARED.forEach(text -> enter(text, written(text)));
  }

  boolean atIdentifier() {
    Token token = tokens.peek();
    return token.isName() && Character.isLowerCase(token.text().charAt(0));
  }

  /** Reads the spelling of a name or a variable. */
  Token identifier(String wanted) {
    return tokens.take(atIdentifier(), wanted);
  }

  /** Returns {@code token}, which must differ from those {@code seen}, and joins them. */
  Token distinct(Token token, Map<String, Token> seen) {
    Token first = token.is(Spelling.WILDCARD) ? null : seen.putIfAbsent(token.text(), token);
    if (first != null) {
      throw ReadErrors.duplicateName(token.text(), tokens.span(token), tokens.span(first));
    }
    return token;
  }

  void requireUndeclared(Token name) {
    Token first = declarations.get(name.text());
    if (first != null || ProgramData.PREDECLARED.contains(name.text())) {
      Span earlier = first == null ? null : tokens.span(first);
      throw ScopeErrors.declaredTwice(tokens.span(name), earlier);
    }
  }

  CellProc.Ref declare(Token token) {
    Named named = written(token.text());
    declarations.put(token.text(), token);
    enter(token.text(), named);
    declared++;
    return RefNode.free(named.name(), tokens.span(token));
  }

  void define(Token name, Abbreviation abbreviation) {
    declarations.put(name.text(), name);
    abbreviations.put(name.text(), abbreviation);
  }

  /** Returns none after an error. */
  @Nullable Abbreviation abbreviation(Token name) {
    Abbreviation found = abbreviations.get(name.text());
    if (found == null) {
      noteUnbound(name, "abbreviation");
    }
    return found;
  }

  Name<CellProc.Ref> enterName(String text) {
    Name<CellProc.Ref> name = Name.fresh(CellProc.Ref.class, text);
    enter(text, new Named(name));
    return name;
  }

  Name<CellProc> enterVariable(String text) {
    Name<CellProc> variable = Name.fresh(CellProc.class, text);
    enter(text, new Bound(variable));
    return variable;
  }

  Abbreviation.Parameter enterParameter(Token token) {
    Abbreviation.Parameter parameter = new Abbreviation.Parameter(token.text());
    parameters.put(parameter.asVariable, parameter);
    enter(token.text(), parameter);
    return parameter;
  }

  void leave(int count) {
    locals.leave(count);
    meanings.subList(meanings.size() - count, meanings.size()).clear();
  }

  /** Returns how many identifiers are in scope. */
  int size() {
    return meanings.size();
  }

  void leaveToTop() {
    leave(size() - declared);
  }

  /** Reads a name or a variable. */
  CellProc occurrence(String wanted) {
    Token token = identifier(wanted);
    Span span = tokens.span(token);
    return switch (meaningOf(token)) {
      case Named named -> RefNode.free(named.name(), span);
      case Bound bound -> VarNode.free(bound.variable(), span);
      case Abbreviation.Parameter parameter -> VarNode.free(parameter.asVariable, span);
    };
  }

  /** Reads a name, where a variable will not do. */
  CellProc.Ref name(String wanted) {
    Span span = tokens.span(tokens.peek());
    return asName(occurrence(wanted), span, span);
  }

  /** Returns {@code process}, written at {@code span}, as the name that {@code use} needs. */
  CellProc.Ref asName(CellProc process, Span span, Span use) {
    if (process instanceof CellProc.Ref name) {
      return name;
    }
    Abbreviation.Parameter parameter = parameterIn(process);
    if (parameter == null) {
      throw ScopeErrors.notAName(span, use, process instanceof CellProc.Var);
    }
    parameter.needsName = use;
    return RefNode.free(parameter.asName, span);
  }

  /**
   * Checks that {@code process}, written at {@code span}, may stand before the dot at {@code use}.
   */
  void asTarget(CellProc process, Span span, Span use) {
    Abbreviation.Parameter parameter = parameterIn(process);
    if (parameter != null) {
      parameter.needsTarget = use;
    } else if (!(process instanceof CellProc.Ref || process instanceof CellProc.Var)) {
      throw ScopeErrors.notAName(span, use, false);
    }
  }

  private Abbreviation.@Nullable Parameter parameterIn(CellProc process) {
    return process instanceof CellProc.Var variable ? parameters.get(variable.name()) : null;
  }

  private Meaning meaningOf(Token token) {
    int index = locals.indexOf(token.text());
    if (index != Locals.UNBOUND) {
      return meanings.get(meanings.size() - 1 - index);
    }
    if (needsDeclarations) {
      noteUnbound(token, "name or variable");
    }
    return written(token.text());
  }

  private void noteUnbound(Token token, String thing) {
    if (resumption.isInDoubt(token)) {
      return;
    }
    List<String> known = new ArrayList<>(locals.names());
    known.addAll(abbreviations.keySet());
    known.addAll(List.of("true", "false", "nil"));
    Rejection error = ReadErrors.unbound(tokens.span(token), thing, known);
    Rejection asKeyword = ReadErrors.suggesting(error, token, KEYWORDS);
    boolean leadsOn =
        tokens.peek().kind() != Token.Kind.SYMBOL
            ? !tokens.atEnd()
            : tokens.at("(") || tokens.at(";");
    if (leadsOn && error.report().help().isEmpty() && asKeyword.report().help().isDefined()) {
      // What follows a misspelt keyword cannot be read.
      throw asKeyword;
    }
    resumption.note(error);
  }

  private void enter(String text, Meaning meaning) {
    locals.enter(text);
    meanings.add(meaning);
  }

  private static Named written(String text) {
    return new Named(Name.of(CellProc.Ref.class, text));
  }
}
