package dev.reduct.cell.internal.print;

import static dev.reduct.cell.internal.Level.APPLICATION;
import static dev.reduct.cell.internal.Level.COMPARISON;
import static dev.reduct.cell.internal.Level.PARALLEL;
import static dev.reduct.cell.internal.Level.PREFIX;
import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.literal;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.deferred;
import static dev.reduct.print.internal.Sketch.just;
import static dev.reduct.print.internal.Sketch.under;
import static dev.reduct.print.internal.Sketch.variable;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.Level;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Naming;
import dev.reduct.print.internal.Pen;
import dev.reduct.print.internal.Symbol;
import dev.reduct.source.internal.Sizes;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Prints processes, patterns and types on one line. */
public final class PhraseWriter {
  private static final int LONGEST_QUOTE = 200;

  private final boolean keepsWildcards;
  private final List<Symbol> wildcards = new ArrayList<>();

  private PhraseWriter(boolean keepsWildcards) {
    this.keepsWildcards = keepsWildcards;
  }

  /** Returns the text of a phrase or a doc, in which different names are spelled differently. */
  public static String text(Object piece) {
    return text(piece, Sizes.TEXT);
  }

  /** Returns the start of {@code phrase}, for a diagnostic. */
  public static String excerpt(Object phrase) {
    return text(phrase, LONGEST_QUOTE);
  }

  private static String text(Object piece, int capacity) {
    PhraseWriter writer = new PhraseWriter(true);
    Pen pen = writer.write(piece, capacity);
    // Syntax built in Java can refer to a variable called `_`. Then all wildcards take names.
    boolean needsNames = writer.wildcards.stream().anyMatch(Symbol::isUsed);
    return (needsNames ? new PhraseWriter(false).write(piece, capacity) : pen).abridged();
  }

  private Pen write(Object piece, int capacity) {
    return new Pen(this::form, Naming.SPARING, capacity).write(piece);
  }

  private Doc form(Object phrase) {
    return switch (phrase) {
      case CellProc it -> process(it);
      case CellType it -> type(it);
      case CellType.Named it -> just(it.cell());
      case CellType.CellsVar it -> seq("'", it.name());
      case CellProc.Reaction it -> reaction(it);
      case CellProc.Join it -> join(it, () -> Spelling.WILDCARD);
      case CellPattern it -> atom(pattern(it, () -> Spelling.WILDCARD));
      default -> throw new IllegalArgumentException("no phrase: " + phrase.getClass());
    };
  }

  private Doc process(CellProc process) {
    return switch (process) {
      case CellProc.Var it -> variable(it);
      case CellProc.Ref it -> variable(it);
      case CellProc.IntLit it when it.value().signum() < 0 -> PREFIX.form(literal(it.value()));
      case CellProc.IntLit it -> literal(it.value());
      case CellProc.StringLit it -> literal(Spelling.quoted(it.value()));
      case CellProc.BoolLit it -> literal(it.value());
      case CellProc.Tuple it -> seq("(", separated(it.items(), ", "), ")");
      case CellProc.Address it -> seq(atom(it.target()), ".", it.resource());
      case CellProc.Lam it -> lambda(it);
      case CellProc.App it when it.function() instanceof CellProc.Lam f -> let(f, it.argument());
      case CellProc.App it -> APPLICATION.infix(it.function(), " ", it.argument());
      case CellProc.Unary it -> PREFIX.form(sign(it.operator()), PREFIX.at(it.operand()));
      case CellProc.Binary it ->
          Level.of(it.operator()).infix(it.left(), " " + it.operator() + " ", it.right());
      case CellProc.If it ->
          open("if ", it.condition(), " then ", it.thenBranch(), " else ", it.elseBranch());
      case CellProc.Inert it -> seq("nil");
      case CellProc.Parallel it -> PARALLEL.form(separated(it.items(), " | ", COMPARISON::at));
      case CellProc.Restrict it -> restriction(it.annotation(), it.body());
      case CellProc.Cell it ->
          seq(it.name(), "(", side(it.membrane()), ")[", side(it.plasm()), "]");
      case CellProc.Passivate it -> PREFIX.form("pass ", it.cell(), " ", atom(it.function()));
      case CellProc.Define it when it.reactions().isEmpty() -> seq("{}");
      case CellProc.Define it -> seq("{ ", separated(it.reactions(), "; "), " }");
    };
  }

  private static Doc type(CellType type) {
    return switch (type) {
      case CellType.Int it -> seq("int");
      case CellType.Bool it -> seq("bool");
      case CellType.Text it -> seq("string");
      case CellType.Dom it -> seq("cell");
      case CellType.Var it -> seq("'", it.name());
      case CellType.Product it when it.items().isEmpty() -> seq("unit");
      case CellType.Product it -> seq("(", separated(it.items(), ", "), ")");
      case CellType.Cells it -> seq("{", separated(it.elements(), ", "), "}");
      case CellType.Arrow it -> open(atom(it.parameter()), " -> ", it.result());
    };
  }

  /** Returns a pattern whose variables are written, from left to right, as {@code variables}. */
  private static Doc pattern(CellPattern pattern, Supplier<Object> variables) {
    return deferred(
        () ->
            switch (pattern) {
              case CellPattern.Tuple it ->
                  seq("(", separated(it.items(), ", ", item -> pattern(item, variables)), ")");
              case CellPattern.Var it -> annotated(variables.get(), it.annotation());
            });
  }

  private Doc lambda(CellProc.Lam lambda) {
    List<Symbol> names = variablesOf(lambda.body());
    Doc parameter = atom(pattern(lambda.pattern(), names.iterator()::next));
    return open("\\", isUnit(lambda.pattern()) ? "" : parameter, ". ", under(names, lambda.body()));
  }

  private Doc let(CellProc.Lam lambda, CellProc subject) {
    List<Symbol> names = variablesOf(lambda.body());
    Doc pattern = pattern(lambda.pattern(), names.iterator()::next);
    return open("let ", pattern, " = ", subject, " in ", under(names, lambda.body()));
  }

  private static Doc restriction(Option<CellType> type, Binder<?, CellProc> body) {
    Symbol name = Symbol.like(Spelling.isName(body.hint()) ? body.hint() : "n");
    return open("new ", annotated(name, type), " in ", under(name, body));
  }

  private Doc reaction(CellProc.Reaction reaction) {
    List<Symbol> names = variablesOf(reaction.body());
    Supplier<Object> next = names.iterator()::next;
    Doc joins = separated(reaction.joins(), " | ", join -> join(join, next));
    return seq(joins, " = ", under(names, reaction.body()));
  }

  private static Doc join(CellProc.Join join, Supplier<Object> variables) {
    return isUnit(join.pattern())
        ? seq(join.resource())
        : seq(join.resource(), " ", atom(pattern(join.pattern(), variables)));
  }

  private List<Symbol> variablesOf(MultiBinder<CellProc, CellProc> binder) {
    List<String> hints = binder.hints();
    List<Symbol> names = Symbol.distinct(hints, hint -> Spelling.isName(hint) ? hint : "x");
    for (int i = 0; keepsWildcards && i < hints.size(); i++) {
      if (hints.get(i).equals(Spelling.WILDCARD)) {
        names.set(i, Symbol.fixed(Spelling.WILDCARD));
        wildcards.add(names.get(i));
      }
    }
    return names;
  }

  private static Doc annotated(Object name, Option<CellType> type) {
    return type.isEmpty() ? seq(name) : open(name, " : ", type.get());
  }

  private static String sign(CellProc.Prefix operator) {
    return operator == CellProc.Prefix.MINUS ? "-" : operator + " ";
  }

  private static Object side(CellProc content) {
    return content instanceof CellProc.Inert ? "" : content;
  }

  private static boolean isUnit(CellPattern pattern) {
    return pattern instanceof CellPattern.Tuple tuple && tuple.items().isEmpty();
  }
}
