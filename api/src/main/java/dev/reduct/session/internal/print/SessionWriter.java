package dev.reduct.session.internal.print;

import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.literal;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.binder;
import static dev.reduct.print.internal.Sketch.constant;
import static dev.reduct.print.internal.Sketch.variable;

import dev.reduct.binding.Binder;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Naming;
import dev.reduct.print.internal.Pen;
import dev.reduct.print.internal.Quoting;
import dev.reduct.print.internal.Symbol;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcBranch;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Level;
import dev.reduct.session.internal.Spelling;
import dev.reduct.source.internal.Sizes;
import java.util.ArrayList;
import java.util.List;

/** Prints types, processes and expressions in ASCII, on one line. */
public final class SessionWriter {
  private static final int LONGEST_QUOTE = 200;

  private SessionWriter() {}

  /** Returns the text of some pieces, in which different names are spelled differently. */
  public static String whole(Object... pieces) {
    return written(seq(pieces), Sizes.TEXT);
  }

  /** Returns the start of the text of {@code syntax}, for a diagnostic. */
  public static String brief(Object syntax) {
    return written(syntax, LONGEST_QUOTE);
  }

  /** Returns {@code (x : A) (y : B)}, or a point if there are no channels. */
  public static Doc context(List<Typed> uses) {
    return uses.isEmpty() ? seq(".") : separated(uses, " ");
  }

  public static String textOf(DataExpr.Literal literal) {
    return literal.value() instanceof String text
        ? Quoting.literal(text, "nt", /* decimal= */ false)
        : literal.value().toString();
  }

  private static String written(Object piece, int capacity) {
    return new Pen(SessionWriter::form, Naming.SPARING, capacity).write(piece).abridged();
  }

  private static Doc form(Object syntax) {
    return switch (syntax) {
      case Proc it -> process(it);
      case SessionType it -> type(it);
      case DataExpr it -> expression(it);
      case ProcCall it -> call(it);
      case Typed it -> seq("(", variable(it.channel()), " : ", it.type(), ")");
      default -> throw new IllegalArgumentException("no syntax: " + syntax.getClass());
    };
  }

  private static Doc type(SessionType type) {
    return switch (type) {
      case SessionType.One it -> seq("1");
      case SessionType.Plus it -> choice("+{", it);
      case SessionType.With it -> choice("&{", it);
      case SessionType.Tensor it -> open(atom(it.carried()), " * ", it.next());
      case SessionType.Lolli it -> open(atom(it.carried()), " -o ", it.next());
      case SessionType.Output it -> open(it.sort() + " ^ ", it.next());
      case SessionType.Input it -> open(it.sort() + " -> ", it.next());
      case SessionType.Exists it -> open("?[", binding(it.next(), "]. "));
      case SessionType.Forall it -> open("![", binding(it.next(), "]. "));
      case SessionType.Named it when it.arguments().isEmpty() -> constant(it.name());
      case SessionType.Named it ->
          seq(constant(it.name()), separated(it.arguments(), "", a -> seq("[", a, "]")));
      case SessionType.Var it -> variable(it);
    };
  }

  private static Doc process(Proc process) {
    return switch (process) {
      case Proc.Forward it -> seq(variable(it.provided()), " <-> ", variable(it.used()));
      case Proc.Spawn it -> binding(it.next(), seq(" <- ", call(it.call()), " ; "));
      case Proc.TailCall it -> seq(variable(it.provided()), " <- ", call(it.call()));
      case Proc.Select it -> seq(variable(it.channel()), ".", it.label(), " ; ", it.next());
      case Proc.Case it -> seq("case ", variable(it.channel()), " ( ", branches(it.branches()));
      case Proc.Close it -> seq("close ", variable(it.channel()));
      case Proc.Wait it -> seq("wait ", variable(it.channel()), " ; ", it.next());
      case Proc.SendChannel it -> send(it, variable(it.sent()), it.next());
      case Proc.SendValue it -> send(it, seq("{", it.sent(), "}"), it.next());
      case Proc.SendType it -> send(it, seq("[", it.sent(), "]"), it.next());
      case Proc.RecvChannel it -> binding(it.next(), receive("", it));
      case Proc.RecvValue it -> seq("{", valueBinding(it.next(), receive("}", it)));
      case Proc.RecvType it -> seq("[", binding(it.next(), receive("]", it)));
      case Proc.If it ->
          seq("if ", it.condition(), " then ", it.thenBranch(), " else ", it.elseBranch());
      case Proc.Let it -> seq("let ", valueBinding(it.next(), seq(" = ", it.value(), " ; ")));
    };
  }

  private static Doc expression(DataExpr expression) {
    return switch (expression) {
      case DataExpr.Literal it -> literal(textOf(it));
      case DataExpr.Var it -> variable(it);
      case DataExpr.Not it -> Level.NEGATION.form("not ", Level.NEGATION.at(it.operand()));
      case DataExpr.Show it -> seq("show(", it.operand(), ")");
      case DataExpr.Binary it ->
          Level.of(it.operator()).infix(it.left(), " " + it.operator() + " ", it.right());
    };
  }

  private static Doc call(ProcCall call) {
    List<Object> pieces = new ArrayList<>(List.of(call.name()));
    call.types().forEach(type -> pieces.add(seq("[", type, "]")));
    call.values().forEach(value -> pieces.add(seq("{", value, "}")));
    call.channels().forEach(channel -> pieces.add(seq(" ", variable(channel))));
    return seq(pieces.toArray());
  }

  private static Doc choice(String opening, SessionType.Choice choice) {
    return seq(
        opening,
        separated(choice.alternatives(), ", ", it -> seq(it.label(), " : ", it.next())),
        "}");
  }

  private static Doc branches(List<ProcBranch> branches) {
    Doc arms = separated(branches, " | ", it -> seq(it.label(), " => ", it.body()));
    return seq(arms, branches.isEmpty() ? ")" : " )");
  }

  private static Doc send(Proc.Action action, Doc sent, Proc next) {
    return seq("send ", variable(action.channel()), " ", sent, " ; ", next);
  }

  private static Doc receive(String closing, Proc.Action action) {
    return seq(closing, " <- recv ", variable(action.channel()), " ; ");
  }

  private static Doc binding(Binder<?, ?> next, Object between) {
    return binder(Symbol.like(Spelling.nameLike(next.hint())), between, next);
  }

  /** An expression reads some more words as operations, so its variables avoid those too. */
  private static Doc valueBinding(Binder<DataExpr, ?> next, Object between) {
    String name = Spelling.nameLike(next.hint());
    return binder(Symbol.like(Spelling.isOperation(name) ? name + "'" : name), between, next);
  }
}
