package dev.reduct.cell.parse;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.InertNode;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a whole text: a program with its declarations, or a process or a type alone. */
public final class CellParser {
  private static final Lexicon LEXICON =
      Lexicon.withNames(
              c -> Lexicon.isAsciiLetter(c) || c == '_' || c == '\'', Lexicon::isAsciiNamePart)
          .lineComment("//")
          .blockComment("/*", "*/")
          .reserved(Spelling.KEYWORDS)
          .symbols("( ) [ ] { } , ; : . | = \\ -> == != < <= > >= + - ^ * / %")
          .alternatives("\\", "λ")
          .alternatives("new", "ν")
          .alternatives("{", "⟨")
          .alternatives("}", "⟩")
          .alternatives("->", "→")
          .alternatives("<=", "≤")
          .alternatives(">=", "≥")
          .alternatives("!=", "≠")
          .strings(new Lexicon.Strings("\"\\n", false, false))
          .build();

  private final Tokens tokens;
  private final Scope scope;
  private final TypeParser types;
  private final ProcessParser processes;
  private final List<CellProgram.Declaration> declarations = new ArrayList<>();

  private CellParser(Source source, boolean needsDeclarations) {
    BitSet membranes = membranesIn(new Tokens(LEXICON, source));
    this.tokens = new Tokens(LEXICON, source);
    this.scope = new Scope(tokens, needsDeclarations);
    this.types = new TypeParser(tokens, scope);
    this.processes = new ProcessParser(tokens, scope, types, membranes);
  }

  public static CellProgram program(Source source) {
    return new CellParser(source, true).program();
  }

  /** Reads a process whose free identifiers are names. */
  public static CellProc process(Source source) {
    CellParser parser = new CellParser(source, false);
    CellProc process = parser.processes.process();
    parser.tokens.expectEnd();
    return process;
  }

  /** Reads the type of a value or of a process. */
  public static CellType type(Source source) {
    CellParser parser = new CellParser(source, false);
    CellType type = parser.types.result();
    parser.tokens.expectEnd();
    return type;
  }

  /**
   * Returns the offset of each {@code (} whose partner is followed by {@code [}. This pass also
   * reports a bad token, before any other error.
   */
  private static BitSet membranesIn(Tokens tokens) {
    BitSet membranes = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    while (!tokens.atEnd()) {
      Token token = tokens.take(tokens.peek().kind() != Token.Kind.INVALID, "a token");
      if (token.is("(")) {
        open.push(token.start());
      } else if (token.is(")") && !open.isEmpty()) {
        membranes.set(open.pop(), tokens.at("["));
      }
    }
    return membranes;
  }

  private CellProgram program() {
    if (tokens.atEnd()) {
      Span nothing = tokens.span(tokens.peek());
      return new ProgramData(true, declarations, new InertNode(nothing), nothing);
    }
    boolean typed = true;
    while (true) {
      if (tokens.accept("untyped")) {
        typed = false;
      } else if (tokens.at("name") || tokens.at("output")) {
        names(tokens.next().is("output"));
      } else if (tokens.accept("def")) {
        abbreviation();
      } else {
        break;
      }
      tokens.expect(";");
    }
    int start = tokens.mark();
    CellProc process = processes.process();
    Span span = tokens.since(start);
    tokens.expectEnd();
    return new ProgramData(typed, declarations, process, span);
  }

  private void names(boolean output) {
    do {
      TypeParser.Group group = types.group(scope::requireUndeclared);
      for (Token name : group.names()) {
        declarations.add(
            new ProgramData.Declared(scope.declare(name), Option.of(group.type()), output));
      }
    } while (tokens.accept(","));
  }

  private void abbreviation() {
    Token name = tokens.take(tokens.peek().isUpperName(), "an abbreviation, in upper case");
    scope.requireUndeclared(name);
    List<Abbreviation.Parameter> parameters = new ArrayList<>();
    if (tokens.accept("(")) {
      Map<String, Token> seen = new HashMap<>();
      do {
        parameters.add(scope.enterParameter(scope.distinct(scope.identifier("a parameter"), seen)));
      } while (tokens.continues(",", ")"));
    }
    tokens.expect("=");
    CellProc body = processes.process();
    scope.leave(parameters.size());
    scope.define(name, new Abbreviation(parameters, body));
  }
}
