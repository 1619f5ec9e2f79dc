package dev.reduct.core.parse;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.ArmNode;
import dev.reduct.core.internal.ArrowTypeNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdTypeNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TagPatternNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.core.internal.VarPatternNode;
import dev.reduct.core.internal.VariantTypeNode;
import dev.reduct.lex.Lexicon;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Recovery;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads {@code .labt}: System T with labelled sums and products, and its three commands. */
public final class LabtParser {
  private static final Lexicon LEXICON =
      Lexicon.withNames(Lexicon::isAsciiLetter, Lexicon::isAsciiNamePart)
          .lineComment("//")
          .nestingComment("/*", "*/")
          .nestingComment("(*", "*)")
          .reserved("z s fn iter with case in nat load step eval")
          .symbols("( ) [ ] { } < > . , ; : :: = | -> =>")
          .alternatives("->", "→")
          .alternatives("=>", "⇒ ↪")
          .alternatives("fn", "λ")
          .alternatives("<", "⟨")
          .alternatives(">", "⟩")
          .build();

  private static final List<String> COMMANDS = List.of("load", "step", "eval");

  /** What a command does with the current term. */
  public enum Action {
    LOAD,
    STEP,
    EVAL
  }

  /** A command, with the term that it makes current, if it has one. */
  public record Entry(Action action, @Nullable Term term, Span span) {}

  private final Tokens tokens;
  private final Locals locals = Locals.plain();

  private LabtParser(Source source) {
    this.tokens = new Tokens(LEXICON, source);
  }

  public static List<Entry> commands(Source source) {
    return new LabtParser(source).file();
  }

  private List<Entry> file() {
    if (!tokens.atEnd() && action() == null) {
      return List.of(loneTerm());
    }
    return new Recovery(tokens, Recovery.SEMICOLON).readAll(this::terminatedCommand);
  }

  private Entry terminatedCommand() {
    locals.leaveAll();
    Entry entry = command();
    tokens.expectUnlessAtEnd(";");
    return entry;
  }

  private Entry loneTerm() {
    int start = tokens.mark();
    Entry entry = new Entry(Action.EVAL, term(), tokens.since(start));
    tokens.accept(";");
    return tokens.beforeEnd(entry);
  }

  private Entry command() {
    Action action = action();
    if (action == null) {
      throw ReadErrors.suggesting(
          tokens.expected("`load`, `step` or `eval`"), tokens.peek(), COMMANDS);
    }
    int start = tokens.next().start();
    boolean hasTerm = action == Action.LOAD || !(tokens.at(";") || tokens.atEnd());
    return new Entry(action, hasTerm ? term() : null, tokens.since(start));
  }

  private @Nullable Action action() {
    if (tokens.at("load")) {
      return Action.LOAD;
    }
    if (tokens.at("step")) {
      return Action.STEP;
    }
    return tokens.at("eval") ? Action.EVAL : null;
  }

  private Type type() {
    return tokens.nested(this::arrow);
  }

  private Type arrow() {
    Type parameter = typeAtom();
    return tokens.accept("->") ? new ArrowTypeNode(parameter, type()) : parameter;
  }

  private Type typeAtom() {
    if (tokens.accept("nat")) {
      return CommonTypes.NAT;
    }
    if (tokens.accept("<")) {
      return new RcdTypeNode(fields("::", ">", this::type));
    }
    if (tokens.accept("[")) {
      return new VariantTypeNode(fields("::", "]", this::type));
    }
    if (!tokens.accept("(")) {
      throw ReadErrors.suggesting(tokens.expected("a type"), tokens.peek(), List.of("nat"));
    }
    return tokens.before(")", type());
  }

  private Term term() {
    return tokens.nested(this::functionOrProjection);
  }

  private Term functionOrProjection() {
    int start = tokens.mark();
    if (tokens.accept("fn")) {
      tokens.expect("(");
      String variable = tokens.before(":", name()).text();
      Type annotation = tokens.before(")", type());
      Binder<Term, Term> body = Variables.bind(Term.class, variable, locals, this::term);
      return new LamNode(annotation, body, false, tokens.since(start));
    }
    Term term = head(start);
    while (atAtom()) {
      term = new AppNode(term, atom(), tokens.since(start));
    }
    while (tokens.accept(".")) {
      term = new ProjNode(term, label().text(), tokens.since(start));
    }
    return term;
  }

  private Term head(int start) {
    if (tokens.accept("s")) {
      return (Term) SuccNode.of(atom(), tokens.since(start));
    }
    if (tokens.accept("in")) {
      Type sum = tokens.before("{", type());
      String label = tokens.before("}", label()).text();
      return new TagNode(label, atom(), sum, false, tokens.since(start));
    }
    return atom();
  }

  private boolean atAtom() {
    return tokens.peek().isName()
        || tokens.at("z")
        || tokens.at("(")
        || tokens.at("<")
        || tokens.at("iter")
        || tokens.at("case");
  }

  private Term atom() {
    Token first = tokens.take(atAtom(), "a term");
    int start = first.start();
    return switch (first.text()) {
      case "z" -> NatLitNode.of(0, tokens.since(start));
      case "(" -> tokens.before(")", term());
      case "<" -> new RcdNode(fields("=", ">", this::term), tokens.since(start));
      case "iter" -> recursor(start);
      case "case" -> caseOf(start);
      default -> variable(first);
    };
  }

  private Term variable(Token name) {
    int index = locals.indexOf(name.text());
    if (index == Locals.UNBOUND) {
      // A file that starts with a misspelt command is read as a lone term.
      throw ReadErrors.unbound(
          tokens.span(name), "variable", locals.names().isEmpty() ? COMMANDS : locals.names());
    }
    return VarNode.bound(index, tokens.span(name));
  }

  private Term recursor(int start) {
    Term subject = tokens.before("{", term());
    Term zero = tokens.before("|", term());
    tokens.expect("s");
    Variables<Term> variables = new Variables<>(Term.class, tokens, locals);
    variables.add(tokens.before("with", boundName()));
    variables.add(boundName());
    tokens.expect("=>");
    MultiBinder<Term, Term> successor = tokens.before("}", variables.bindIn(this::term));
    return new NatRecNode(subject, zero, successor, tokens.since(start));
  }

  private Term caseOf(int start) {
    Term subject = tokens.before("{", term());
    FieldList<Term.Arm> arms = new FieldList<>();
    tokens.accept("|");
    for (boolean more = !tokens.accept("}"); more; more = tokens.continues("|", "}")) {
      Token label = label();
      arms.addLabel(label.text(), tokens.span(label));
      arms.addValue(arm(label));
    }
    return new CaseNode(subject, List.copyOf(arms.values()), tokens.since(start));
  }

  private Term.Arm arm(Token label) {
    Token name = boundName();
    Pattern payload = new VarPatternNode(tokens.span(name));
    Pattern pattern = new TagPatternNode(label.text(), payload, tokens.since(label.start()));
    Variables<Term> variables = new Variables<>(Term.class, tokens, locals);
    variables.add(name);
    tokens.expect("=>");
    return new ArmNode(pattern, variables.bindIn(this::term));
  }

  private <T> Fields<T> fields(String separator, String closing, Supplier<T> value) {
    FieldList<T> fields = new FieldList<>();
    for (boolean more = !tokens.accept(closing); more; more = tokens.continues(",", closing)) {
      Token label = tokens.before(separator, label());
      fields.addLabel(label.text(), tokens.span(label));
      fields.addValue(value.get());
    }
    return fields.build();
  }

  private Token boundName() {
    return tokens.accept("(") ? tokens.before(")", name()) : name();
  }

  private Token name() {
    return tokens.name("a variable");
  }

  private Token label() {
    return tokens.take(tokens.peek().isWord(), "a label");
  }
}
