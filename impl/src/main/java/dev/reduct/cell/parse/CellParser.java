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
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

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
          .alternatives("=", "▷")
          .alternatives("|", "‖ ∥")
          .alternatives("<=", "≤")
          .alternatives(">=", "≥")
          .alternatives("!=", "≠")
          .strings(new Lexicon.Strings("\"\\n", false, false))
          .build();

  private final Tokens tokens;
  private final Resumption resumption;
  private final Scope scope;
  private final TypeParser types;
  private final ProcessParser processes;
  private final List<CellProgram.Declaration> declarations = new ArrayList<>();
  private boolean typed = true;

  private CellParser(Source source, boolean needsDeclarations) {
    BitSet membranes = Membranes.in(new Tokens(LEXICON, source));
    this.tokens = new Tokens(LEXICON, source);
    this.resumption = new Resumption(tokens, () -> new Tokens(LEXICON, source));
    this.scope = new Scope(tokens, resumption, needsDeclarations);
    this.types = new TypeParser(tokens, scope);
    this.processes = new ProcessParser(tokens, resumption, scope, types, membranes);
  }

  public static CellProgram program(Source source) {
    CellParser parser = new CellParser(source, true);
    return parser.whole(parser::program);
  }

  /** Reads a process whose free identifiers are names. */
  public static CellProc process(Source source) {
    CellParser parser = new CellParser(source, false);
    return parser.whole(parser.processes::process);
  }

  /** Reads the type of a value or of a process. */
  public static CellType type(Source source) {
    CellParser parser = new CellParser(source, false);
    return parser.whole(parser.types::result);
  }

  /**
   * Returns what {@code rule} reads, which must be all the text, or rejects with all the errors.
   */
  private <T> T whole(Supplier<T> rule) {
    T result = null;
    try {
      result = tokens.beforeEnd(rule.get());
    } catch (Rejection rejection) {
      resumption.noteFailure(rejection);
    } catch (ErrorLog.Consequence noPlaceToResume) {
      // The log has the error.
    }
    resumption.log.rejectIfAny();
    return Objects.requireNonNull(result);
  }

  private CellProgram program() {
    if (tokens.atEnd()) {
      Span nothing = tokens.span(tokens.peek());
      return new ProgramData(true, declarations, new InertNode(nothing), nothing);
    }
    while (Resumption.startsDeclaration(tokens.peek())) {
      int start = tokens.mark();
      try {
        declaration();
      } catch (Rejection rejection) {
        scope.leaveToTop();
        resumption.skipDeclaration(start, rejection);
      }
    }
    int start = tokens.mark();
    CellProc process = processes.process();
    return new ProgramData(typed, declarations, process, tokens.since(start));
  }

  private void declaration() {
    if (tokens.accept("untyped")) {
      typed = false;
    } else if (tokens.accept("def")) {
      abbreviation();
    } else {
      names(tokens.next().is("output"));
    }
    tokens.expect(";");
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
