package dev.reduct.core.internal.print;

import static dev.reduct.core.internal.print.Edges.bodyOf;
import static dev.reduct.core.internal.print.Edges.endsInArms;
import static dev.reduct.core.internal.print.Edges.visible;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Operator;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.naming.Symbol;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;

/** Writes terms. It reads bodies by their indices, and so never opens a binder. */
final class TermWriter {
  private final Pen pen;
  private final Style style;
  private final TypeWriter types;

  /** The level of an argument, and of the operand of a prefix form or a projection. */
  private final Level operand;

  TermWriter(Pen pen, TypeWriter types) {
    this.pen = pen;
    this.style = pen.style;
    this.types = types;
    this.operand = style.followsTapl() ? Level.ATOM : Level.PATH;
  }

  void write(Term term, Level wanted) {
    write(term, Level.of(visible(term), style).isLooserThan(wanted));
  }

  void writePattern(Pattern pattern) {
    new PatternWriter(pen, () -> pen.text("_"), this::write).write(pattern);
  }

  void writeArm(Term.Arm arm, boolean isLast) {
    List<String> hints = arm.body().hints();
    List<Symbol> variables = new ArrayList<>();
    Runnable variable = () -> variables.add(pen.declareTerm(hints.get(variables.size())));
    new PatternWriter(pen, variable, this::write).write(arm.pattern());
    branch(variables, arm.body(), isLast);
  }

  private void write(Term term) {
    write(term, false);
  }

  private void write(Term term, boolean wrapped) {
    pen.part(wrapped, () -> writeBare(term));
  }

  private void writeBare(Term term) {
    switch (term) {
      case Term.Var variable -> pen.variable(variable);
      case Term.App app -> application(app.function(), app.argument());
      case Term.Lam lam -> lambda(lam);
      case Term.Global global -> pen.keyword(global.name(), "");
      case Term.NatLit numeral -> pen.numeral(numeral.value());
      case Term.BoolLit bool -> pen.text(Boolean.toString(bool.value()));
      case Term.UnitLit unit -> pen.keyword("unit", "");
      case Term.FloatLit number -> pen.text(floatText(number.value()));
      case Term.StringLit string -> pen.text(Lexemes.quoted(string.value(), !style.followsTapl()));
      case Term.Loc location -> pen.text("<loc #" + location.index() + ">");
      case Term.Fail fail -> pen.keyword("error", "");
      case Term.Inert inert -> inert(inert);
      case Term.TypeLam lam -> typeLambda(lam);
      case Term.TypeApp app -> typeApplication(app);
      case Term.Let let -> let(let);
      case Term.LetBox let -> letBox(let);
      case Term.Unpack unpack -> unpack(unpack);
      case Term.Seq sequence -> sequence(sequence);
      case Term.Ascribe ascription -> ascription(ascription);
      case Term.If conditional -> conditional(conditional);
      case Term.Succ succ -> pen.part(style.followsTapl(), () -> prefixed("succ", succ.operand()));
      case Term.Pred pred -> prefixed("pred", pred.operand());
      case Term.IsZero test -> prefixed("iszero", test.operand());
      case Term.Raise raise -> prefixed("raise", raise.operand());
      case Term.Box box -> prefixed("box", box.body());
      case Term.Ref ref -> prefixed("ref", ref.operand());
      case Term.Deref deref -> after("!", deref.operand(), operand);
      case Term.Assign assign -> infix(assign.target(), Level.OR, ":=", assign.value(), Level.OR);
      case Term.Fix fix -> fix(fix);
      case Term.Fold fold -> folding("fold", fold.annotation(), fold.isInferred(), fold.operand());
      case Term.Unfold un -> folding("unfold", un.annotation(), un.isInferred(), un.operand());
      case Term.Prim prim -> operation(prim);
      case Term.NatRec rec -> recursor(rec);
      case Term.Case match -> match(match);
      case Term.Rcd record -> record(record);
      case Term.LazyPair pair -> lazyPair(pair);
      case Term.Proj projection -> projection(projection);
      case Term.Tag tag -> tag(tag);
      case Term.Pack pack -> pack(pack);
      case Term.Try attempt -> attempt(attempt.body(), " with ", attempt.handler());
      case Term.Catch attempt -> attempt(attempt.body(), " catch ", attempt.handler());
    }
  }

  private void lambda(Term.Lam lam) {
    pen.text(style.spell("lambda ", "λ"));
    Symbol variable = pen.declareTerm(lam.body().hint());
    if (!lam.isInferred() && lam.annotation().isDefined()) {
      after(":", lam.annotation().get());
    }
    pen.text(". ");
    body(variable, lam.body());
  }

  private void typeLambda(Term.TypeLam lam) {
    if (lam.isInserted()) {
      pen.enter(pen.draft.binder(Lexemes.typeName(lam.body().hint())));
    } else {
      pen.text(style.spell("lambda ", "Λ"));
      types.bind(lam.body().hint(), lam.bound());
      pen.text(". ");
    }
    write(bodyOf(lam.body()));
    pen.leave(1);
  }

  private void application(Term function, Term argument) {
    write(function, Level.APPLICATION);
    after(" ", argument, operand);
  }

  private void typeApplication(Term.TypeApp app) {
    if (Highlight.is(app)) {
      pen.draft.mark();
      write(app.function());
      pen.draft.mark();
      return;
    }
    if (app.isInserted()) {
      write(app.function());
      return;
    }
    write(app.function(), Level.APPLICATION);
    after(" [", app.argument());
    pen.text("]");
  }

  private void let(Term.Let let) {
    pen.text("let ");
    Symbol variable = pen.declareTerm(let.body().hint()).hidingFreely();
    definition(let.subject());
    body(variable, let.body());
  }

  private void letBox(Term.LetBox let) {
    pen.text("let ");
    pen.keyword("box", " ");
    Symbol variable = pen.declareTerm(let.body().hint());
    definition(let.subject());
    body(variable, let.body());
  }

  private void unpack(Term.Unpack unpack) {
    Binder<Term, Term> inner = bodyOf(unpack.body());
    pen.text("let {");
    Symbol type = pen.declareType(unpack.body().hint());
    pen.text(", ");
    Symbol variable = pen.declareTerm(inner.hint());
    pen.text("}");
    definition(unpack.subject());
    pen.enter(type);
    body(variable, inner);
    pen.leave(1);
  }

  private void definition(Term subject) {
    after(" = ", subject, Level.TERM);
    pen.text(" in ");
  }

  private void body(Symbol variable, Binder<Term, Term> body) {
    pen.enter(variable);
    write(bodyOf(body));
    pen.leave(1);
  }

  private void sequence(Term.Seq sequence) {
    if (style.expandsSequences()) {
      sequenceAsApplication(sequence);
      return;
    }
    pen.text("(");
    Term rest = sequence;
    while (rest instanceof Term.Seq next && !pen.draft.isFull()) {
      write(next.first());
      pen.text("; ");
      rest = next.second();
    }
    write(rest);
    pen.text(")");
  }

  // No index refers to this binder, so only the draft hears of it.
  private void sequenceAsApplication(Term.Seq sequence) {
    pen.text("(lambda ");
    Symbol ignored = pen.declareTerm("_");
    pen.text(":Unit. ");
    pen.draft.enter(ignored);
    write(sequence.second());
    pen.draft.leave(ignored);
    after(") ", sequence.first(), operand);
  }

  private void ascription(Term.Ascribe ascription) {
    Term subject = ascription.subject();
    // Without parentheses the type would become the tag's own.
    if (visible(subject) instanceof Term.Tag tag && !Level.showsType(tag)) {
      write(subject, true);
    } else {
      write(subject, Level.ATOM);
    }
    after(" as ", ascription.type());
  }

  private void conditional(Term.If conditional) {
    after("if ", conditional.condition(), Level.TERM);
    after(" then ", conditional.thenBranch(), Level.TERM);
    after(" else ", conditional.elseBranch(), Level.TERM);
  }

  private void fix(Term.Fix fix) {
    pen.keyword("fix", " ");
    write(fix.operand(), visible(fix.operand()) instanceof Term.Lam ? Level.TERM : operand);
  }

  private void folding(String keyword, Option<Type> annotation, boolean inferred, Term content) {
    pen.keyword(keyword, " ");
    if (!inferred && annotation.isDefined()) {
      after("[", annotation.get());
      pen.text("] ");
    }
    write(content, operand);
  }

  private void operation(Term.Prim prim) {
    Operator operator = prim.operator();
    if (operator == Operator.TIMES_FLOAT || operator == Operator.HOST_CALL) {
      prefixed(operator.toString(), prim.left());
      after(" ", prim.right(), operand);
      return;
    }
    String symbol = operator == Operator.AT_MOST ? style.spell("<=", "≤") : operator.toString();
    infix(prim.left(), Level.leftOf(operator), symbol, prim.right(), Level.rightOf(operator));
  }

  private void recursor(Term.NatRec rec) {
    List<String> hints = rec.successor().hints();
    opening("rec", rec.subject());
    pen.text(" of 0" + arrow());
    write(rec.zero(), endsInArms(rec.zero()));
    pen.text(" | ");
    pen.keyword("succ", " ");
    Symbol predecessor = pen.declareTerm(hints.get(0));
    pen.text(" with ");
    Symbol result = pen.declareTerm(hints.get(1));
    branch(List.of(predecessor, result), rec.successor(), true);
  }

  private void match(Term.Case match) {
    after("case ", match.subject(), Level.TERM);
    pen.text(" of");
    List<Term.Arm> arms = match.arms();
    for (int i = 0; i < arms.size(); i++) {
      pen.text(i == 0 ? " " : " | ");
      writeArm(arms.get(i), i == arms.size() - 1);
    }
  }

  private void branch(List<Symbol> variables, MultiBinder<Term, Term> branch, boolean isLast) {
    Term body = MultiBinderNode.of(branch).indexedBody();
    pen.text(arrow());
    variables.forEach(variable -> pen.enter(variable.inGroup(variables)));
    write(body, !isLast && endsInArms(body));
    pen.leave(variables.size());
  }

  private void record(Term.Rcd record) {
    pen.text("{");
    pen.fields(record.fields(), "=", this::write);
    pen.text("}");
  }

  private void lazyPair(Term.LazyPair pair) {
    after("{|", pair.left(), Level.TERM);
    after(", ", pair.right(), Level.TERM);
    pen.text("|}");
  }

  private void projection(Term.Proj projection) {
    Term subject = projection.subject();
    // `1.2` would be a float.
    if (subject instanceof Term.NatLit || subject instanceof Term.FloatLit) {
      write(subject, true);
    } else {
      write(subject, operand);
    }
    pen.text("." + projection.label());
  }

  private void tag(Term.Tag tag) {
    after("<" + tag.label() + "=", tag.payload(), Level.TERM);
    pen.text(">");
    if (Level.showsType(tag)) {
      after(" as ", tag.annotation().get());
    }
  }

  private void pack(Term.Pack pack) {
    after("{*", pack.witness());
    after(", ", pack.payload(), Level.TERM);
    after("} as ", pack.type());
  }

  private void inert(Term.Inert inert) {
    pen.keyword("inert", "[");
    types.write(inert.type());
    pen.text("]");
  }

  private void attempt(Term body, String keyword, Term handler) {
    opening("try", body);
    after(keyword, handler, Level.TERM);
  }

  private void opening(String keyword, Term subject) {
    pen.keyword(keyword, " ");
    write(subject);
  }

  private void prefixed(String keyword, Term argument) {
    pen.keyword(keyword, " ");
    write(argument, operand);
  }

  private void infix(Term left, Level leftLevel, String symbol, Term right, Level rightLevel) {
    write(left, leftLevel);
    after(" " + symbol + " ", right, rightLevel);
  }

  private void after(String text, Term term, Level level) {
    pen.text(text);
    write(term, level);
  }

  private void after(String text, Type type) {
    pen.text(text);
    types.write(type);
  }

  private String arrow() {
    return style.spell(" ==> ", " ⇒ ");
  }

  private String floatText(double value) {
    return style.followsTapl() ? Lexemes.roundedFloat(value) : Lexemes.exactFloat(value);
  }
}
