package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.choreography.Behaviour;
import dev.reduct.naming.Symbol;
import java.util.List;
import java.util.Map;

/** Writes network programs. */
final class BehaviourWriter {
  private final Page page;
  private final LocalWriter locals;

  BehaviourWriter(Page page) {
    this.page = page;
    this.locals = new LocalWriter(page, false, Map.of());
  }

  void write(Behaviour program) {
    page.part(false, () -> form(program));
  }

  private void form(Behaviour program) {
    switch (program) {
      case Behaviour.Var it -> page.variable(it);
      case Behaviour.Unit it -> page.text("()");
      case Behaviour.Ret it -> page.text("ret").part(true, () -> locals.write(it.expression()));
      case Behaviour.Send it -> {
        page.text("send ");
        locals.operand(it.expression());
        after(" to " + it.receiver() + "; ", it.next());
      }
      case Behaviour.Receive it ->
          page.text("receive ").binder(it.next(), " from " + it.sender() + "; ", this::write);
      case Behaviour.Choose it ->
          after("choose " + it.label() + " for " + it.receiver() + "; ", it.next());
      case Behaviour.Allow it -> allow(it);
      case Behaviour.If it -> {
        prefix("if ", it.condition());
        after(" then ", it.thenBranch());
        after(" else ", it.elseBranch());
      }
      case Behaviour.Let it when !page.isUsed(it.body()) -> {
        prefix("", it.subject());
        page.text("; ").underUnused(it.body(), this::write);
      }
      case Behaviour.Let it -> let("let ", it.body(), " = ", it.subject());
      case Behaviour.Def it -> let("let ret(", it.body(), ") = ", it.subject());
      case RecursionNode.OfBehaviour it -> letRec(it);
      case Behaviour.Fun it -> page.text("fun ").binder(it.body(), " => ", this::write);
      case Behaviour.App it -> {
        Behaviour function = it.function();
        page.part(
            !isAtomic(function) && !(function instanceof Behaviour.App), () -> form(function));
        prefix(" ", it.argument());
      }
      case Behaviour.Pair it -> {
        after("(", it.first());
        after(", ", it.second());
        page.text(")");
      }
      case Behaviour.Fst it -> prefix("fst ", it.pair());
      case Behaviour.Snd it -> prefix("snd ", it.pair());
      case Behaviour.Left it -> prefix("left ", it.payload());
      case Behaviour.Right it -> prefix("right ", it.payload());
      case Behaviour.Match it -> match(it.subject(), "", it.onLeft(), it.onRight(), " => ");
      case Behaviour.Case it -> match(it.subject(), "ret(", it.onLeft(), it.onRight(), ") => ");
    }
  }

  private void allow(Behaviour.Allow allow) {
    page.text("allow " + allow.sender() + " choice {");
    String separator = " ";
    for (Map.Entry<String, Behaviour> branch : allow.branches().entrySet()) {
      after(separator + branch.getKey() + " => ", branch.getValue());
      separator = " | ";
    }
    page.text(" }");
  }

  private void let(String before, Binder<?, Behaviour> body, String after, Behaviour subject) {
    Symbol variable = page.text(before).declare(body);
    after(after, subject);
    page.text(" in ").under(variable, body, this::write);
  }

  private void letRec(RecursionNode<Behaviour> letRec) {
    List<Symbol> names = page.enterAll(letRec.hints());
    List<Behaviour> functions = letRec.indexedFunctions();
    for (int i = 0; i < names.size(); i++) {
      page.text(i == 0 ? "let rec " : " and ").name(names.get(i));
      after(" = ", functions.get(i));
    }
    after(" in ", letRec.indexedBody());
    page.leave(names.size());
  }

  private void match(
      Behaviour subject,
      String before,
      Binder<?, Behaviour> onLeft,
      Binder<?, Behaviour> onRight,
      String after) {
    prefix("match ", subject);
    page.text(" with { " + before + "left ").binder(onLeft, after, this::write);
    page.text(" | " + before + "right ").binder(onRight, after, this::write);
    page.text(" }");
  }

  private void after(String text, Behaviour program) {
    page.text(text);
    write(program);
  }

  private void prefix(String text, Behaviour program) {
    page.text(text).part(!isAtomic(program), () -> form(program));
  }

  private static boolean isAtomic(Behaviour program) {
    return program instanceof Behaviour.Var
        || program instanceof Behaviour.Unit
        || program instanceof Behaviour.Ret
        || program instanceof Behaviour.Pair;
  }
}
