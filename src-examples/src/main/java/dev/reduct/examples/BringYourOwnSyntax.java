package dev.reduct.examples;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import java.lang.invoke.MethodHandles;

/** Gives a hierarchy of records binding and substitution, with no traversal code. */
public final class BringYourOwnSyntax {
  sealed interface Expr {}

  record Use(Name<Expr> name) implements Expr, Variable<Expr> {}

  record Call(Expr function, Expr argument) implements Expr {}

  record Fun(Binder<Expr, Expr> body) implements Expr {}

  static final Syntax<Expr> EXPR = Syntax.derive(Expr.class, MethodHandles.lookup());
  static final Expr K = new Fun(EXPR.bind("x", x -> new Fun(EXPR.bind("y", y -> x))));

  private BringYourOwnSyntax() {}

  static Expr whnf(Expr expr) {
    if (!(expr instanceof Call(Expr function, Expr argument))) {
      return expr;
    }
    Expr head = whnf(function);
    return head instanceof Fun(var body)
        ? whnf(body.instantiate(argument))
        : new Call(head, argument);
  }

  public static void main(String[] arguments) {
    Name<Expr> y = Name.of(Expr.class, "y");

    // The inner binder of K is spelled y too, and does not capture this one.
    Expr constant = whnf(new Call(K, new Use(y)));
    System.out.println(EXPR.freeNames(constant));
    System.out.println(whnf(new Call(constant, K)));

    // Bound names do not matter to equality.
    Expr substituted = EXPR.substitute(constant, y, K);
    System.out.println(EXPR.equivalent(substituted, new Fun(EXPR.bind("z", z -> K))));
  }
}
