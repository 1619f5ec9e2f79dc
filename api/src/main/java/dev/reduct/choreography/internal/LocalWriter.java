package dev.reduct.choreography.internal;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.naming.Symbol;
import java.util.Map;

/** Writes local expressions, with every operand that is not atomic in parentheses. */
final class LocalWriter {
  private final Page page;

  /** Whether the text is to be read again, so that it needs types and has no braces. */
  private final boolean asSource;

  private final Map<HostSignature, String> declared;

  LocalWriter(Page page, boolean asSource, Map<HostSignature, String> declared) {
    this.page = page;
    this.asSource = asSource;
    this.declared = declared;
  }

  void write(Local e) {
    page.term(e, false, () -> form(e));
  }

  void operand(Local e) {
    page.term(e, !isAtomic(e), () -> form(e));
  }

  private void form(Local e) {
    switch (e) {
      case Local.Var it -> page.variable(it);
      case Local.UnitLit it -> page.text("()");
      case Local.IntLit it -> page.numeral(it.value());
      case Local.BoolLit it -> page.text(it.value());
      case Local.StringLit it -> page.text(Spelling.quoted(it.value()));
      case Local.Nil it -> typed(LocalType.ListOf.of(it.element()), () -> page.text("[]"));
      case Local.Unary it ->
          prefix(it.operator() + (it.operator() == Local.Prefix.MINUS ? "" : " "), it.operand());
      case Local.Binary it -> {
        operand(it.left());
        prefix(" " + it.operator() + " ", it.right());
      }
      case Local.HostCall it -> {
        host(declared.getOrDefault(it.signature(), it.signature().name()));
        it.arguments().forEach(argument -> prefix(" ", argument));
      }
      case Local.If it -> {
        prefix("if ", it.condition());
        after(" then ", it.thenBranch());
        after(" else ", it.elseBranch());
      }
      case Local.Let it -> {
        Symbol x = page.text("let ").declare(it.body());
        after(" = ", it.subject());
        page.text(" in ").under(x, it.body(), this::write);
      }
      case Local.Pair it -> {
        after("(", it.first());
        after(", ", it.second());
        page.text(")");
      }
      case Local.Fst it -> prefix("fst ", it.pair());
      case Local.Snd it -> prefix("snd ", it.pair());
      case Local.Left it -> typed(it.type(), () -> prefix("left ", it.payload()));
      case Local.Right it -> typed(it.type(), () -> prefix("right ", it.payload()));
      case Local.Match it -> {
        prefix("match ", it.subject());
        page.text(asSource ? " with left " : " with { left ")
            .binder(it.onLeft(), " => ", this::write);
        page.text(" | right ").binder(it.onRight(), " => ", this::write);
        page.text(asSource ? "" : " }");
      }
    }
  }

  /** Only in a text that is read again must the binders around a call keep clear of its name. */
  private void host(String name) {
    if (asSource) {
      page.constant(name);
    } else {
      page.text(name);
    }
  }

  private void after(String text, Local e) {
    page.text(text);
    write(e);
  }

  private void prefix(String text, Local e) {
    page.text(text);
    operand(e);
  }

  private void typed(LocalType type, Runnable writing) {
    page.part(
        asSource,
        () -> {
          writing.run();
          if (asSource) {
            new TypeWriter(page.text(" : ")).write(type);
          }
        });
  }

  private boolean isAtomic(Local e) {
    return switch (e) {
      case Local.IntLit it -> it.value().signum() >= 0;
      case Local.Left it -> asSource;
      case Local.Right it -> asSource;
      default ->
          e.isValue()
              ? !(e instanceof Local.Binary)
              : e instanceof Local.Var || e instanceof Local.Pair;
    };
  }
}
