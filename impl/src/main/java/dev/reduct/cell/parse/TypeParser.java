package dev.reduct.cell.parse;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.cell.internal.TuplePatternNode;
import dev.reduct.cell.internal.VarPatternNode;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads types, and what they annotate: groups of names, and patterns. */
final class TypeParser {
  /** Names that share one type, or have none. */
  record Group(List<Token> names, @Nullable CellType type) {}

  private static final List<String> BASE_TYPES = List.of("int", "bool", "string", "cell", "unit");

  private final Tokens tokens;
  private final Scope scope;

  TypeParser(Tokens tokens, Scope scope) {
    this.tokens = tokens;
    this.scope = scope;
  }

  /** Reads {@code n,..} or {@code n,.. : A}, and shows each name to {@code check} at once. */
  Group group(Consumer<Token> check) {
    Map<String, Token> names = new LinkedHashMap<>();
    do {
      check.accept(scope.distinct(scope.identifier("a name"), names));
    } while (tokens.accept(","));
    return new Group(List.copyOf(names.values()), tokens.accept(":") ? type() : null);
  }

  boolean atPattern() {
    return scope.atIdentifier() || tokens.at(Spelling.WILDCARD) || tokens.at("(");
  }

  /** Reads a pattern. Its variables join {@code variables}, but are not in scope yet. */
  CellPattern pattern(Variables variables, boolean mayAnnotate) {
    int start = tokens.mark();
    if (!tokens.accept("(")) {
      Token name = scope.distinct(tokens.take(atPattern(), "a pattern"), variables.seen);
      variables.spellings.add(name.text());
      return new VarPatternNode(
          mayAnnotate && tokens.accept(":") ? type() : null, tokens.span(name));
    }
    List<CellPattern> items =
        tokens.itemsBefore(")", () -> tokens.nested(() -> pattern(variables, true)));
    return items.size() == 1 ? items.getFirst() : new TuplePatternNode(items, tokens.since(start));
  }

  /** Reads what may follow an arrow: a type or a multiset. */
  CellType result() {
    return tokens.accept("{") ? CellType.Cells.of(tokens.itemsBefore("}", this::element)) : type();
  }

  private CellType.Element element() {
    return atTypeVariable()
        ? CellType.CellsVar.of(typeVariable())
        : CellType.Named.of(scope.name("the name of a cell, or a type variable"));
  }

  private CellType type() {
    CellType left = atom();
    return tokens.accept("->") ? CellType.Arrow.of(left, tokens.nested(this::result)) : left;
  }

  private CellType atom() {
    if (atTypeVariable()) {
      return CellType.Var.of(typeVariable());
    }
    if (tokens.accept("(")) {
      List<CellType> items = tokens.someItemsBefore(")", () -> tokens.nested(this::type));
      return items.size() == 1 ? items.getFirst() : CellType.Product.of(items);
    }
    CellType type =
        switch (tokens.peek().isWord() ? tokens.peek().text() : "") {
          case "int" -> CellType.Int.of();
          case "bool" -> CellType.Bool.of();
          case "string" -> CellType.Text.of();
          case "cell" -> CellType.Dom.of();
          case "unit" -> CellType.Product.of(List.of());
          default ->
              throw ReadErrors.suggesting(
                  tokens.expected("the type of a value"), tokens.peek(), BASE_TYPES);
        };
    tokens.next();
    return type;
  }

  private boolean atTypeVariable() {
    String text = tokens.peek().text();
    return tokens.peek().isName()
        && text.startsWith("'")
        && Spelling.isLowerCaseWord(text.substring(1));
  }

  private String typeVariable() {
    return tokens.next().text().substring(1);
  }
}
