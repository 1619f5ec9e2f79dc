package dev.reduct.examples.ml;

import static dev.reduct.examples.ml.Expr.Level.ARROW;
import static dev.reduct.examples.ml.Expr.Level.CALL;
import static dev.reduct.examples.ml.Expr.Level.CONS;
import static dev.reduct.examples.ml.Expr.Level.SUM;
import static dev.reduct.print.Doc.binding;
import static dev.reduct.print.Doc.bound;
import static dev.reduct.print.Doc.literal;
import static dev.reduct.print.Doc.name;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;

import dev.reduct.binding.MultiBinder;
import dev.reduct.examples.ml.Expr.Arm;
import dev.reduct.examples.ml.Expr.Call;
import dev.reduct.examples.ml.Expr.Cons;
import dev.reduct.examples.ml.Expr.Fun;
import dev.reduct.examples.ml.Expr.Group;
import dev.reduct.examples.ml.Expr.Let;
import dev.reduct.examples.ml.Expr.LetRec;
import dev.reduct.examples.ml.Expr.Match;
import dev.reduct.examples.ml.Expr.Nil;
import dev.reduct.examples.ml.Expr.Num;
import dev.reduct.examples.ml.Expr.Plus;
import dev.reduct.examples.ml.Expr.Use;
import dev.reduct.examples.ml.Type.Arrow;
import dev.reduct.examples.ml.Type.Int;
import dev.reduct.examples.ml.Type.ListOf;
import dev.reduct.examples.ml.Type.Unknown;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.print.Doc;
import dev.reduct.print.Notation;
import io.vavr.collection.Vector;
import java.util.List;

/** All that Reduct needs to know to print, trace, draw and test the small ML. */
interface Tools {
  Notation<Expr> TEXT =
      Notation.of(Expr.SYNTAX, Tools::form)
          .and(Type.class, Tools::form)
          .withKeywords(Expr.KEYWORDS);
  TransitionSystem<Expr> STEPS = TransitionSystem.of(TEXT, Stepper::axioms).inside(Stepper::holes);

  private static Doc form(Expr expr) {
    return switch (expr) {
      case Use it -> name(it.name());
      case Num it -> literal(it.value());
      case Plus it -> SUM.infix(it.left(), " + ", it.right());
      case Nil it -> seq("[]");
      case Cons it -> CONS.infix(it.head(), " :: ", it.tail());
      case Fun it -> open("fun ", bound(it.body(), " -> "));
      case Call it -> CALL.infix(it.function(), " ", it.argument());
      case Let it -> open("let ", bound(it.body(), " = ", it.subject(), " in "));
      case LetRec it -> binding(it.group(), Tools::group);
      case Match it ->
          seq("match ", it.subject(), " with ", separated(it.arms(), " | ", Tools::arm), " end");
    };
  }

  private static Doc group(List<Doc> names, Group it) {
    var definitions = Vector.ofAll(names).zipWith(it.definitions(), (x, e) -> seq(x, " = ", e));
    return open("let rec ", separated(definitions, " and "), " in ", it.body());
  }

  private static Doc arm(MultiBinder<Expr, Arm> arm) {
    return binding(arm, (names, it) -> seq(it.pattern(), " -> ", it.body()));
  }

  private static Doc form(Type type) {
    return switch (type.solved()) {
      case Int it -> seq("int");
      case ListOf it -> CALL.form(CALL.at(it.element()), " list");
      case Arrow it -> ARROW.infix(it.parameter(), " -> ", it.result());
      case Unknown it -> literal(it);
    };
  }
}
