package dev.reduct.conformance.toolkit;

import static dev.reduct.print.Doc.binding;
import static dev.reduct.print.Doc.bound;
import static dev.reduct.print.Doc.literal;
import static dev.reduct.print.Doc.name;
import static dev.reduct.print.Doc.open;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.explore.TransitionSystem;
import dev.reduct.print.Doc;
import dev.reduct.print.Notation;
import dev.reduct.print.Precedence;
import dev.reduct.transition.Transition;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.UnaryOperator;

/** A user's lambda calculus, with strings, tuples and a binder of several variables. */
final class Lambda {
  sealed interface Expr {}

  record Use(Name<Expr> name) implements Expr, Variable<Expr> {}

  record Call(Expr function, Expr argument) implements Expr {}

  record Fun(Binder<Expr, Expr> body) implements Expr {}

  record Funs(MultiBinder<Expr, Expr> body) implements Expr {}

  record Text(String value) implements Expr {}

  record Tuple(List<Expr> items) implements Expr {}

  enum Level implements Precedence {
    CALL
  }

  static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());
  static final Notation<Expr> TEXT = Notation.of(EXPR, Lambda::form);
  static final TransitionSystem<Expr> ROOT = TransitionSystem.of(TEXT, Lambda::beta);
  static final TransitionSystem<Expr> BETA = ROOT.anywhere();
  static final Expr I = fun("x", x -> x);
  static final Expr OMEGA = call(fun("x", x -> call(x, x)), fun("x", x -> call(x, x)));

  private Lambda() {}

  static Doc form(Expr expr) {
    return switch (expr) {
      case Use(var x) -> name(x);
      case Call(var f, var a) -> Level.CALL.infix(f, " ", a);
      case Fun(var body) -> open("fun ", bound(body, ". "));
      case Funs(var body) -> binding(body, (xs, e) -> open("funs ", separated(xs, ","), ". ", e));
      case Text(var value) -> literal("'" + value + "'");
      case Tuple(var items) -> seq("<", separated(items, ", "), ">");
    };
  }

  private static List<Transition<Expr>> beta(Expr expr) {
    return expr instanceof Call(Fun(var body), var argument)
        ? List.of(new Transition<>("Beta", body.instantiate(argument)))
        : List.of();
  }

  static Expr use(String name) {
    return new Use(Name.of(Expr.class, name));
  }

  static Expr fun(String hint, UnaryOperator<Expr> body) {
    return new Fun(EXPR.bind(hint, body));
  }

  static Expr call(Expr function, Expr argument) {
    return new Call(function, argument);
  }

  static Expr tuple(Expr... items) {
    return new Tuple(List.of(items));
  }
}
