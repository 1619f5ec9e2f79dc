package dev.reduct.choreography.internal.print;

import static dev.reduct.print.Doc.atom;
import static dev.reduct.print.Doc.literal;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;
import static dev.reduct.print.internal.Sketch.constant;

import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Sketch;

/**
 * The forms of local expressions. Every operand that is not atomic stands in parentheses.
 *
 * @param isSource whether the text is to be read again, so that it needs types and has no braces
 */
record LocalWriter(Variables variables, ForeignNames foreign, boolean isSource) {
  Doc form(Local e) {
    return switch (e) {
      case Local.Var it -> variables.use(it);
      case Local.UnitLit it -> seq("()");
      case Local.IntLit it when it.value().signum() < 0 -> open(new Sketch.Numeral(it.value()));
      case Local.IntLit it -> new Sketch.Numeral(it.value());
      case Local.BoolLit it -> literal(it.value());
      case Local.StringLit it -> literal(Spelling.quoted(it.value()));
      case Local.Nil it -> typed(seq("[]"), LocalType.ListOf.of(it.element()));
      case Local.Unary it when it.operator() == Local.Prefix.MINUS -> open("-", atom(it.operand()));
      case Local.Unary it -> open(it.operator() + " ", atom(it.operand()));
      case Local.Binary it -> open(atom(it.left()), " " + it.operator() + " ", atom(it.right()));
      case Local.HostCall it ->
          open(host(it.signature()), separated(it.arguments(), "", x -> seq(" ", atom(x))));
      case Local.If it ->
          open("if ", atom(it.condition()), " then ", it.thenBranch(), " else ", it.elseBranch());
      case Local.Let it ->
          open("let ", variables.binder(it.body(), seq(" = ", it.subject(), " in ")));
      case Local.Pair it -> seq("(", it.first(), ", ", it.second(), ")");
      case Local.Fst it -> open("fst ", atom(it.pair()));
      case Local.Snd it -> open("snd ", atom(it.pair()));
      case Local.Left it -> typed(open("left ", atom(it.payload())), it.type());
      case Local.Right it -> typed(open("right ", atom(it.payload())), it.type());
      case Local.Match it ->
          open(
              seq("match ", atom(it.subject()), isSource ? " with " : " with { "),
              seq("left ", variables.binder(it.onLeft(), " => ")),
              seq(" | right ", variables.binder(it.onRight(), " => "), isSource ? "" : " }"));
    };
  }

  /** Only in a text that is read again must the binders around a call keep clear of its name. */
  private Object host(HostSignature function) {
    return isSource ? constant(foreign.of(function)) : function.name();
  }

  private Doc typed(Doc form, LocalType type) {
    return isSource ? seq("(", form, " : ", type, ")") : form;
  }
}
