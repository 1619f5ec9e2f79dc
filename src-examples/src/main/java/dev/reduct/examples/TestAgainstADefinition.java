package dev.reduct.examples;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.language.Bridge;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** Holds a hand-written interpreter to the rules of its language, and finds that it captures. */
public final class TestAgainstADefinition {
  static final String DEFINITION =
      """
      metavar x ::= {{ lex alphanum }}
      grammar
      t :: t_ ::=
        | x              ::   :: var
        | \\ x . t        ::   :: lam (+ bind x in t +)
        | t1 t2          ::   :: app
        | [ x |-> t ] t' :: M :: subst
        | ( t )          :: S :: paren
      v :: v_ ::=
        | \\ x . t        ::   :: lam
      subrules
        v <:: t
      defns
      J :: '' ::=
      defn
      t --> t' :: :: step :: E_ by

      ------------------------------ :: Beta
      (\\x. t1) t2 --> [x |-> t2] t1

      t1 --> t1'
      ---------------- :: App
      t1 t2 --> t1' t2
      """;

  sealed interface Expr {}

  record Var(String name) implements Expr {}

  record Lam(String parameter, Expr body) implements Expr {}

  record App(Expr function, Expr argument) implements Expr {}

  private TestAgainstADefinition() {}

  static Expr evaluate(Expr expr) {
    return expr instanceof App(Expr function, Expr argument)
            && evaluate(function) instanceof Lam(String x, Expr body)
        ? evaluate(substitute(x, argument, body))
        : expr;
  }

  static Expr substitute(String x, Expr value, Expr expr) {
    return switch (expr) {
      case Var(String y) -> y.equals(x) ? value : expr;
      case Lam(String y, Expr body) -> y.equals(x) ? expr : new Lam(y, substitute(x, value, body));
      case App(Expr f, Expr a) -> new App(substitute(x, value, f), substitute(x, value, a));
    };
  }

  public static void main(String[] arguments) {
    Language lambda = orThrow(Reduct.language(Source.of("lambda.ott", DEFINITION)));
    Bridge<Expr> bridge = lambda.bridge(Expr.class, MethodHandles.lookup());

    for (String text : List.of("(\\f. f f) (\\x. x)", "(\\x. \\y. x) y")) {
      Phrase term = orThrow(lambda.parse(text));
      Phrase expected = lambda.evaluate(term).value();
      Phrase actual = bridge.toPhrase(evaluate(bridge.toJava(term)));
      String verdict =
          actual.equals(expected) ? "as the rules do" : "but the rules give " + expected;
      System.out.println(term + " gives " + actual + ", " + verdict);
    }
  }
}
