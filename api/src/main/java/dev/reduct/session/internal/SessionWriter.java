package dev.reduct.session.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Opened;
import dev.reduct.naming.Draft;
import dev.reduct.naming.Naming;
import dev.reduct.naming.Symbol;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.source.internal.Quoting;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import java.util.List;
import java.util.function.Consumer;

/** Prints types, processes and expressions in ASCII, on one line. One instance serves one text. */
public final class SessionWriter {
  private static final int LONGEST_TEXT = Sizes.TEXT;
  private static final int LONGEST_QUOTE = 200;

  private final Draft draft;
  private final Depth depth = new Depth();

  private SessionWriter(int capacity) {
    this.draft = new Draft(Naming.SPARING, capacity);
  }

  /** Returns what {@code work} writes. */
  public static String whole(Consumer<SessionWriter> work) {
    return written(LONGEST_TEXT, work);
  }

  /** Returns what {@code work} writes, cut short for a diagnostic. */
  public static String brief(Consumer<SessionWriter> work) {
    return written(LONGEST_QUOTE, work);
  }

  public static String literal(DataExpr.Literal literal) {
    return literal.value() instanceof String text
        ? Quoting.literal(text, "nt", /* decimal= */ false)
        : literal.value().toString();
  }

  private static String written(int capacity, Consumer<SessionWriter> work) {
    SessionWriter writer = new SessionWriter(capacity);
    work.accept(writer);
    String text = writer.draft.finish();
    return writer.draft.isFull() ? text + "..." : text;
  }

  public void type(SessionType type) {
    deeper(() -> writeType(type));
  }

  public void process(Proc process) {
    deeper(() -> writeProcess(process));
  }

  public void expression(DataExpr expression) {
    expression(expression, Level.DISJUNCTION);
  }

  SessionWriter text(String text) {
    draft.text(text);
    return this;
  }

  void context(List<Typed> uses) {
    text(uses.isEmpty() ? "." : "");
    separated(uses, " ", this::typed);
  }

  void typed(Typed typed) {
    text("(").channel(typed.channel()).text(" : ").type(typed.type());
    text(")");
  }

  void call(ProcCall call) {
    text(call.name());
    call.types().forEach(this::bracketed);
    call.values().forEach(this::braced);
    call.channels().forEach(channel -> text(" ").channel(channel));
  }

  private void writeType(SessionType type) {
    switch (type) {
      case SessionType.One one -> text("1");
      case SessionType.Choice choice -> {
        text(choice instanceof SessionType.Plus ? "+{" : "&{");
        separated(choice.alternatives(), ", ", it -> text(it.label() + " : ").type(it.next()));
        text("}");
      }
      case SessionType.Delegation pair -> {
        leftOperand(pair.carried());
        text(pair instanceof SessionType.Tensor ? " * " : " -o ").type(pair.next());
      }
      case SessionType.Exchange data ->
          text(data.sort() + (data instanceof SessionType.Output ? " ^ " : " -> "))
              .type(data.next());
      case SessionType.Quantified quantified -> {
        text(quantified instanceof SessionType.Exists ? "?[" : "![");
        binding(quantified.next(), () -> text("]. "), this::type);
      }
      case SessionType.Named named -> {
        draft.constant(named.name());
        named.arguments().forEach(this::bracketed);
      }
      case SessionType.Var variable -> draft.use(variable.name());
    }
  }

  private void leftOperand(SessionType type) {
    boolean isOpenEnded =
        type instanceof SessionType.Delegation
            || type instanceof SessionType.Exchange
            || type instanceof SessionType.Quantified;
    text(isOpenEnded ? "(" : "").type(type);
    text(isOpenEnded ? ")" : "");
  }

  private void writeProcess(Proc process) {
    switch (process) {
      case Proc.Forward it -> channel(it.provided()).text(" <-> ").channel(it.used());
      case Proc.Spawn it -> sequence(it.next(), () -> text(" <- ").call(it.call()));
      case Proc.TailCall it -> channel(it.provided()).text(" <- ").call(it.call());
      case Proc.Select it -> channel(it.channel()).text("." + it.label()).then(it.next());
      case Proc.Case it -> {
        text("case ").channel(it.channel()).text(" ( ");
        separated(it.branches(), " | ", arm -> text(arm.label() + " => ").process(arm.body()));
        text(it.branches().isEmpty() ? ")" : " )");
      }
      case Proc.Close it -> text("close ").channel(it.channel());
      case Proc.Wait it -> text("wait ").channel(it.channel()).then(it.next());
      case Proc.SendChannel it -> send(it).channel(it.sent()).then(it.next());
      case Proc.SendValue it -> send(it).braced(it.sent()).then(it.next());
      case Proc.SendType it -> send(it).bracketed(it.sent()).then(it.next());
      case Proc.RecvChannel it -> sequence(it.next(), () -> receive(it));
      case Proc.RecvValue it -> text("{").sequence(it.next(), () -> text("}").receive(it));
      case Proc.RecvType it -> text("[").sequence(it.next(), () -> text("]").receive(it));
      case Proc.If it -> {
        text("if ").expression(it.condition());
        text(" then ").process(it.thenBranch());
        text(" else ").process(it.elseBranch());
      }
      case Proc.Let it ->
          text("let ").sequence(it.next(), () -> text(" = ").expression(it.value()));
    }
  }

  private SessionWriter send(Proc.Action action) {
    return text("send ").channel(action.channel()).text(" ");
  }

  private void receive(Proc.Action action) {
    text(" <- recv ").channel(action.channel());
  }

  private void then(Proc next) {
    text(" ; ").process(next);
  }

  private void sequence(Binder<?, Proc> next, Runnable restOfAction) {
    binding(next, restOfAction, this::then);
  }

  /** Writes the bound name, then what lies outside its scope, then the body. */
  private <V, B> void binding(Binder<V, B> binder, Runnable outside, Consumer<B> body) {
    Opened<V, B> opened = binder.open();
    Symbol symbol = draft.binder(Spelling.forBinder(opened.name().sort(), binder.hint()));
    draft.declare(symbol);
    outside.run();
    draft.enter(symbol, opened.name());
    body.accept(opened.body());
    draft.leave(symbol);
  }

  private void expression(DataExpr expression, Level least) {
    Level own =
        switch (expression) {
          case DataExpr.Binary binary -> Level.of(binary.operator());
          case DataExpr.Not not -> Level.NEGATION;
          default -> Level.ATOM;
        };
    boolean isTooLoose = own.compareTo(least) < 0;
    text(isTooLoose ? "(" : "").deeper(() -> writeExpression(expression, own));
    text(isTooLoose ? ")" : "");
  }

  private void writeExpression(DataExpr expression, Level own) {
    switch (expression) {
      case DataExpr.Literal literal -> text(literal(literal));
      case DataExpr.Var variable -> draft.use(variable.name());
      case DataExpr.Not not -> text("not ").expression(not.operand(), own);
      case DataExpr.Show show -> {
        text("show(").expression(show.operand());
        text(")");
      }
      case DataExpr.Binary binary -> {
        expression(binary.left(), own == Level.COMPARISON ? own.tighter() : own);
        text(" " + binary.operator() + " ").expression(binary.right(), own.tighter());
      }
    }
  }

  private SessionWriter channel(Channel channel) {
    draft.use(channel.name());
    return this;
  }

  private SessionWriter bracketed(SessionType type) {
    text("[").type(type);
    return text("]");
  }

  private SessionWriter braced(DataExpr expression) {
    text("{").expression(expression);
    return text("}");
  }

  private <T> void separated(List<T> items, String separator, Consumer<T> write) {
    for (int i = 0; i < items.size() && !draft.isFull(); i++) {
      text(i == 0 ? "" : separator);
      write.accept(items.get(i));
    }
  }

  private void deeper(Runnable work) {
    if (!draft.isFull()) {
      depth.run(work);
    }
  }
}
