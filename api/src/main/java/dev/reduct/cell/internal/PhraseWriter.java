package dev.reduct.cell.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.naming.Draft;
import dev.reduct.naming.Naming;
import dev.reduct.naming.Symbol;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes processes, patterns and types on one line, renaming a binder only where it would capture.
 */
public final class PhraseWriter {
  /** The most characters in one text. */
  public static final int LONGEST = Sizes.TEXT;

  private final Draft draft;
  private final Depth depth = new Depth();
  private final List<Symbol> binders = new ArrayList<>();
  private final Set<Symbol> wildcards = new HashSet<>();
  private final boolean keepsWildcards;
  private boolean usedWildcard;

  private PhraseWriter(int capacity, boolean keepsWildcards) {
    this.draft = new Draft(Naming.SPARING, capacity);
    this.keepsWildcards = keepsWildcards;
  }

  /** Returns what {@code content} writes. Within it, different names are spelled differently. */
  public static String text(Consumer<PhraseWriter> content) {
    return text(LONGEST, content);
  }

  /** Returns the start of {@code phrase}, for a diagnostic. */
  public static String excerpt(Object phrase) {
    return text(200, writer -> writer.phrase(phrase));
  }

  private static String text(int capacity, Consumer<PhraseWriter> content) {
    PhraseWriter writer = new PhraseWriter(capacity, true);
    content.accept(writer);
    if (writer.usedWildcard) {
      // Only Java can refer to a variable called `_`.
      writer = new PhraseWriter(capacity, false);
      content.accept(writer);
    }
    String text = writer.draft.finish();
    return writer.draft.isFull() ? text + "..." : text;
  }

  public void write(String text) {
    draft.text(text);
  }

  public void name(Name<?> name) {
    draft.use(name);
  }

  public void phrase(Object phrase) {
    switch (phrase) {
      case CellProc process -> process(process, Level.OPEN);
      case CellType type -> type(type);
      case CellType.Element element -> element(element);
      case CellProc.Reaction reaction -> reaction(reaction);
      case CellProc.Join join -> join(join, wildcardsFor(join.pattern()));
      case CellPattern pattern -> pattern(pattern, wildcardsFor(pattern), false);
      default -> throw new IllegalArgumentException("no phrase: " + phrase.getClass());
    }
  }

  public <T> void separated(List<T> items, String separator, Consumer<T> writer) {
    for (int i = 0; i < items.size() && !draft.isFull(); i++) {
      write(i == 0 ? "" : separator);
      writer.accept(items.get(i));
    }
  }

  private void process(CellProc process, Level needed) {
    boolean parenthesised = Level.of(process).compareTo(needed) < 0;
    write(parenthesised ? "(" : "");
    deeper(() -> bare(process));
    write(parenthesised ? ")" : "");
  }

  private void bare(CellProc process) {
    switch (process) {
      case CellProc.Var variable -> occurrence((VarNode) variable);
      case CellProc.Ref name -> occurrence((RefNode) name);
      case CellProc.IntLit literal -> write(literal.value().toString());
      case CellProc.StringLit literal -> write(Spelling.quoted(literal.value()));
      case CellProc.BoolLit literal -> write(Boolean.toString(literal.value()));
      case CellProc.Tuple tuple -> listed("(", tuple.items(), this::phrase, ")");
      case CellProc.Address address -> address(address);
      case CellProc.Lam lambda -> lambda(lambda);
      case CellProc.App apply -> application(apply);
      case CellProc.Unary unary -> unary(unary);
      case CellProc.Binary binary -> binary(binary);
      case CellProc.If conditional -> conditional(conditional);
      case CellProc.Inert inert -> write("nil");
      case CellProc.Parallel parallel ->
          separated(parallel.items(), " | ", item -> process(item, Level.COMPARISON));
      case CellProc.Restrict restrict -> restriction(restrict);
      case CellProc.Cell cell -> cell(cell);
      case CellProc.Passivate pass -> passivation(pass);
      case CellProc.Define define -> definition(define.reactions());
    }
  }

  private <T extends Node & Occurrence> void occurrence(T occurrence) {
    if (occurrence.isLocallyClosed()) {
      name(occurrence.name());
    } else {
      Symbol binder = binders.get(binders.size() - occurrence.range());
      usedWildcard |= wildcards.contains(binder);
      draft.use(binder);
    }
  }

  private void address(CellProc.Address address) {
    process(address.target(), Level.ATOM);
    write(".");
    phrase(address.resource());
  }

  private void lambda(CellProc.Lam lambda) {
    List<Symbol> variables = symbols(lambda.body());
    write("\\");
    if (!isUnit(lambda.pattern())) {
      pattern(lambda.pattern(), variables.iterator(), false);
    }
    write(". ");
    within(variables, MultiBinderNode.of(lambda.body()).indexedBody());
  }

  private void application(CellProc.App apply) {
    if (apply.function() instanceof CellProc.Lam lambda) {
      List<Symbol> variables = symbols(lambda.body());
      write("let ");
      pattern(lambda.pattern(), variables.iterator(), true);
      write(" = ");
      phrase(apply.argument());
      write(" in ");
      within(variables, MultiBinderNode.of(lambda.body()).indexedBody());
    } else {
      process(apply.function(), Level.APPLICATION);
      write(" ");
      process(apply.argument(), Level.ATOM);
    }
  }

  private void unary(CellProc.Unary unary) {
    write(unary.operator() == CellProc.Prefix.MINUS ? "-" : unary.operator() + " ");
    process(unary.operand(), Level.PREFIX);
  }

  private void binary(CellProc.Binary binary) {
    Level level = Level.of(binary.operator());
    process(binary.left(), level == Level.COMPARISON ? level.tighter() : level);
    write(" " + binary.operator() + " ");
    process(binary.right(), level.tighter());
  }

  private void conditional(CellProc.If conditional) {
    write("if ");
    phrase(conditional.condition());
    write(" then ");
    phrase(conditional.thenBranch());
    write(" else ");
    phrase(conditional.elseBranch());
  }

  private void restriction(CellProc.Restrict restrict) {
    Symbol name = draft.binder(spellable(restrict.body().hint(), "n"));
    write("new ");
    draft.declare(name);
    restrict.annotation().forEach(this::annotation);
    write(" in ");
    within(List.of(name), BinderNode.of(restrict.body()).indexedBody());
  }

  private void cell(CellProc.Cell cell) {
    phrase(cell.name());
    side("(", cell.membrane(), ")");
    side("[", cell.plasm(), "]");
  }

  private void side(String opening, CellProc content, String closing) {
    write(opening);
    if (!(content instanceof CellProc.Inert)) {
      phrase(content);
    }
    write(closing);
  }

  private void passivation(CellProc.Passivate pass) {
    write("pass ");
    phrase(pass.cell());
    write(" ");
    process(pass.function(), Level.ATOM);
  }

  private void definition(List<CellProc.Reaction> reactions) {
    write(reactions.isEmpty() ? "{" : "{ ");
    separated(reactions, "; ", this::reaction);
    write(reactions.isEmpty() ? "}" : " }");
  }

  private void reaction(CellProc.Reaction reaction) {
    List<Symbol> variables = symbols(reaction.body());
    Iterator<Symbol> next = variables.iterator();
    separated(reaction.joins(), " | ", join -> join(join, next));
    write(" = ");
    within(variables, MultiBinderNode.of(reaction.body()).indexedBody());
  }

  private void join(CellProc.Join join, Iterator<Symbol> variables) {
    phrase(join.resource());
    if (!isUnit(join.pattern())) {
      write(" ");
      pattern(join.pattern(), variables, false);
    }
  }

  private void pattern(CellPattern pattern, Iterator<Symbol> variables, boolean mayAnnotate) {
    switch (pattern) {
      case CellPattern.Tuple unpack ->
          listed("(", unpack.items(), item -> deeper(() -> pattern(item, variables, true)), ")");
      case CellPattern.Var bind -> {
        boolean parenthesised = !mayAnnotate && bind.annotation().isDefined();
        write(parenthesised ? "(" : "");
        declare(variables.next());
        bind.annotation().forEach(this::annotation);
        write(parenthesised ? ")" : "");
      }
    }
  }

  private void declare(Symbol variable) {
    if (wildcards.contains(variable)) {
      write(Spelling.WILDCARD);
    } else {
      draft.declare(variable);
    }
  }

  private void annotation(CellType type) {
    write(" : ");
    type(type);
  }

  private void type(CellType type) {
    switch (type) {
      case CellType.Int integer -> write("int");
      case CellType.Bool bool -> write("bool");
      case CellType.Text text -> write("string");
      case CellType.Dom cell -> write("cell");
      case CellType.Var variable -> write("'" + variable.name());
      case CellType.Product product when product.items().isEmpty() -> write("unit");
      case CellType.Product product ->
          listed("(", product.items(), item -> deeper(() -> type(item)), ")");
      case CellType.Cells cells -> listed("{", cells.elements(), this::element, "}");
      case CellType.Arrow arrow -> {
        boolean parenthesised = arrow.parameter() instanceof CellType.Arrow;
        write(parenthesised ? "(" : "");
        deeper(() -> type(arrow.parameter()));
        write(parenthesised ? ") -> " : " -> ");
        deeper(() -> type(arrow.result()));
      }
    }
  }

  private void element(CellType.Element element) {
    switch (element) {
      case CellType.Named named -> phrase(named.cell());
      case CellType.CellsVar variable -> write("'" + variable.name());
    }
  }

  private <T> void listed(String opening, List<T> items, Consumer<T> writer, String closing) {
    write(opening);
    separated(items, ", ", writer);
    write(closing);
  }

  private void within(List<Symbol> variables, CellProc body) {
    variables.forEach(draft::enter);
    binders.addAll(variables);
    phrase(body);
    for (int i = 0; i < variables.size(); i++) {
      draft.leave(binders.removeLast());
    }
  }

  private List<Symbol> symbols(MultiBinder<CellProc, CellProc> binder) {
    List<Symbol> symbols = new ArrayList<>();
    for (String hint : binder.hints()) {
      Symbol symbol = draft.binder(spellable(hint, "x")).inGroup(symbols);
      if (keepsWildcards && hint.equals(Spelling.WILDCARD)) {
        wildcards.add(symbol);
      }
      symbols.add(symbol);
    }
    return symbols;
  }

  private Iterator<Symbol> wildcardsFor(CellPattern pattern) {
    Symbol wildcard = draft.binder(Spelling.WILDCARD);
    wildcards.add(wildcard);
    return Collections.nCopies(pattern.variables(), wildcard).iterator();
  }

  private void deeper(Runnable work) {
    if (!draft.isFull()) {
      depth.run(work);
    }
  }

  private static String spellable(String hint, String otherwise) {
    return Spelling.isName(hint) ? hint : otherwise;
  }

  private static boolean isUnit(CellPattern pattern) {
    return pattern instanceof CellPattern.Tuple unpack && unpack.items().isEmpty();
  }
}
