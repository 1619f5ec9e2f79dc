package dev.reduct.examples.ml;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.print.Precedence;
import dev.reduct.source.Span;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** The expressions of a small ML. A pattern is an expression too, made of data and variables. */
sealed interface Expr {
  Syntax<Expr> SYNTAX = Syntax.derive(Expr.class, MethodHandles.lookup());
  Syntax<Group> GROUP = Syntax.derive(Group.class, MethodHandles.lookup());
  Syntax<Arm> ARM = Syntax.derive(Arm.class, MethodHandles.lookup());
  List<String> KEYWORDS = List.of("fun", "let", "rec", "and", "in", "match", "with", "end");

  enum Level implements Precedence {
    ARROW,
    CONS,
    SUM,
    CALL;

    @Override
    public Associativity associativity() {
      return this == ARROW || this == CONS ? Associativity.RIGHT : Associativity.LEFT;
    }
  }

  Aside<Span> at();

  record Use(Name<Expr> name, Aside<Span> at) implements Expr, Variable<Expr> {}

  record Num(long value, Aside<Span> at) implements Expr {}

  record Plus(Expr left, Expr right, Aside<Span> at) implements Expr {}

  record Nil(Aside<Span> at) implements Expr {}

  record Cons(Expr head, Expr tail, Aside<Span> at) implements Expr {}

  record Fun(Binder<Expr, Expr> body, Aside<Span> at) implements Expr {}

  record Call(Expr function, Expr argument, Aside<Span> at) implements Expr {}

  record Let(Expr subject, Binder<Expr, Expr> body, Aside<Span> at) implements Expr {}

  record LetRec(MultiBinder<Expr, Group> group, Aside<Span> at) implements Expr {
    public LetRec {
      if (group.arity() == 0 || group.arity() != group.open().body().definitions().size()) {
        throw new IllegalArgumentException("give one or more names, each with a definition");
      }
    }
  }

  record Match(Expr subject, List<MultiBinder<Expr, Arm>> arms, Aside<Span> at) implements Expr {
    public Match {
      if (arms.isEmpty()) {
        throw new IllegalArgumentException("give one or more arms");
      }
    }
  }

  record Group(List<Expr> definitions, Expr body) {}

  record Arm(Expr pattern, Expr body) {}
}
