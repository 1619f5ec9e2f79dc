package dev.reduct.examples.ml;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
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
import dev.reduct.transition.Transition;
import java.util.ArrayList;
import java.util.List;

/** Call by value: the axioms, and the evaluation contexts in which they apply. */
final class Stepper {
  private Stepper() {}

  static boolean isValue(Expr e) {
    return switch (e) {
      case Cons it -> isValue(it.head()) && isValue(it.tail());
      default -> e instanceof Num || e instanceof Nil || e instanceof Fun;
    };
  }

  static List<Transition<Expr>> axioms(Expr e) {
    return switch (e) {
      case Plus(Num m, Num n, var at) -> by("E-Plus", new Num(m.value() + n.value(), at));
      case Call(Fun f, var v, var at) when isValue(v) -> by("E-Beta", f.body().instantiate(v));
      case Let(var v, var body, var at) when isValue(v) -> by("E-Let", body.instantiate(v));
      case LetRec it -> by("E-LetRec", unfolded(it));
      case Match it when isValue(it.subject()) -> matched(it);
      default -> List.of();
    };
  }

  //  E ::= [] | E + e | v + E | E :: e | v :: E | E e | v E | let x = E in e | match E with ...
  static List<Integer> holes(Expr e) {
    return switch (e) {
      case Plus it -> List.of(isValue(it.left()) ? 1 : 0);
      case Cons it -> List.of(isValue(it.head()) ? 1 : 0);
      case Call it -> List.of(isValue(it.function()) ? 1 : 0);
      case Let it -> List.of(0);
      case Match it -> List.of(0);
      default -> List.of();
    };
  }

  //  let rec xs = es in e  -->  e[xi := let rec xs = es in ei]
  private static Expr unfolded(LetRec letRec) {
    MultiOpened<Expr, Group> group = letRec.group().open();
    List<Expr> definitions = group.body().definitions();
    List<LetRec> meanings =
        definitions.stream()
            .map(it -> Expr.GROUP.close(group.names(), new Group(definitions, it)))
            .map(it -> new LetRec(it, letRec.at()))
            .toList();
    return letRec.group().instantiate(meanings).body();
  }

  /** Takes the first arm that matches. If there is none, the match loops, and so is not stuck. */
  private static List<Transition<Expr>> matched(Match match) {
    for (MultiBinder<Expr, Arm> arm : match.arms()) {
      List<Expr> parts = new ArrayList<>();
      if (matches(arm.open().body().pattern(), match.subject(), parts)) {
        return by("E-Match", arm.instantiate(parts).body());
      }
    }
    return by("E-NoMatch", match);
  }

  private static boolean matches(Expr pattern, Expr value, List<Expr> parts) {
    return switch (pattern) {
      case Use variable -> parts.add(value);
      case Cons(var p, var q, var at) ->
          value instanceof Cons it && matches(p, it.head(), parts) && matches(q, it.tail(), parts);
      default -> pattern.equals(value);
    };
  }

  private static List<Transition<Expr>> by(String rule, Expr contractum) {
    return List.of(new Transition<>(rule, contractum));
  }
}
