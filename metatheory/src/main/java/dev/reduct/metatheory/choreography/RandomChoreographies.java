package dev.reduct.metatheory.choreography;

import static dev.reduct.choreography.LocalType.BOOL;
import static dev.reduct.choreography.LocalType.INT;
import static dev.reduct.dsl.Choreographies.fun;
import static dev.reduct.dsl.Choreographies.ifThenElse;
import static dev.reduct.dsl.Choreographies.inLeft;
import static dev.reduct.dsl.Choreographies.inRight;
import static dev.reduct.dsl.Choreographies.let;
import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.located;
import static dev.reduct.dsl.Choreographies.matchOn;
import static dev.reduct.dsl.Choreographies.pairOf;
import static dev.reduct.dsl.Choreographies.productType;
import static dev.reduct.dsl.Choreographies.skip;
import static dev.reduct.dsl.Choreographies.sumType;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.metatheory.generate.Dice;
import io.vavr.Tuple2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Random well-typed choreographies that end. They may lack selections, but each can be amended. */
public final class RandomChoreographies {
  private record Global(Choreography variable, ChoreographyType type) {}

  /** The locations that may act, and the variables in scope. */
  private record Stage(
      List<Role> cast,
      io.vavr.collection.List<Global> globals,
      io.vavr.collection.List<Tuple2<Role, RandomLocals.Known>> locals) {
    Stage with(Choreography variable, ChoreographyType type) {
      return new Stage(cast, globals.prepend(new Global(variable, type)), locals);
    }

    Stage with(Role l, Local variable, LocalType type) {
      return new Stage(
          cast, globals, locals.prepend(new Tuple2<>(l, new RandomLocals.Known(variable, type))));
    }

    /** Returns the stage inside a function, where only its participants can act. */
    Stage inside(ChoreographyType.Arrow arrow) {
      return new Stage(
          List.copyOf(arrow.locations()),
          globals.filter(it -> arrow.locations().containsAll(it.type().locations())),
          locals);
    }
  }

  private final Dice dice;
  private final RandomLocals locals;
  private final Stage start;

  public RandomChoreographies(Dice dice, List<Role> locations) {
    this.dice = dice;
    this.locals = new RandomLocals(dice);
    this.start =
        new Stage(locations, io.vavr.collection.List.empty(), io.vavr.collection.List.empty());
  }

  public Choreography next(int size) {
    return of(type(start, 2), start, 1 + dice.below(size));
  }

  private ChoreographyType type(Stage stage, int height) {
    return switch (dice.below(height == 0 ? 6 : 10)) {
      case 0 -> ChoreographyType.UNIT;
      case 6, 7 -> productType(type(stage, height - 1), type(stage, height - 1));
      case 8 -> sumType(type(stage, height - 1), type(stage, height - 1));
      case 9 -> arrow(stage, type(stage, height - 1), type(stage, height - 1));
      default -> located(dice.pick(stage.cast()), locals.type(1));
    };
  }

  private ChoreographyType.Arrow arrow(
      Stage stage, ChoreographyType parameter, ChoreographyType result) {
    return ChoreographyType.Arrow.of(
        parameter, result, stage.cast().stream().filter(l -> dice.oneIn(2)).toList());
  }

  private Choreography of(ChoreographyType type, Stage stage, int size) {
    List<Global> fitting = stage.globals().filter(it -> it.type().equals(type)).toJavaList();
    if (!fitting.isEmpty() && dice.below(Math.max(size, 0) + 3) < 2) {
      return dice.pick(fitting).variable();
    }
    return size <= 1 || stage.cast().isEmpty() || dice.oneIn(5)
        ? introduction(type, stage, size)
        : elimination(type, stage, size);
  }

  private Choreography introduction(ChoreographyType type, Stage stage, int size) {
    return switch (type) {
      case ChoreographyType.Unit t -> skip();
      case ChoreographyType.At t -> value(t, stage, size);
      case ChoreographyType.Product t ->
          pairOf(of(t.first(), stage, size / 2), of(t.second(), stage, size / 2));
      case ChoreographyType.Sum t ->
          dice.oneIn(2)
              ? inLeft(t, of(t.left(), stage, size - 1))
              : inRight(t, of(t.right(), stage, size - 1));
      case ChoreographyType.Arrow t ->
          fun(t, "X", x -> of(t.result(), stage.inside(t).with(x, t.parameter()), size - 1));
    };
  }

  private Choreography value(ChoreographyType.At type, Stage stage, int size) {
    Role q = type.location();
    Role p = dice.pick(stage.cast());
    if (!p.equals(q) && dice.below(3) > 0) {
      return of(located(p, type.type()), stage, size - 1).sendTo(q);
    }
    return q.computes(expression(q, type.type(), stage));
  }

  private Local expression(Role l, LocalType type, Stage stage) {
    return locals.of(
        type, stage.locals().filter(it -> it._1().equals(l)).map(Tuple2::_2), dice.below(5));
  }

  private Choreography elimination(ChoreographyType type, Stage stage, int size) {
    int half = size / 2;
    Role p = dice.pick(stage.cast());
    ChoreographyType other = type(stage, 1);
    LocalType data = locals.type(1);
    return switch (dice.below(13)) {
      case 0 -> let("X", of(other, stage, half), x -> of(type, stage.with(x, other), half));
      case 1, 2 ->
          p.binds(
              "x", of(located(p, data), stage, half), x -> of(type, stage.with(p, x, data), half));
      case 3 ->
          p.computes(RandomLocals.PRINT_INT.call(expression(p, INT, stage)))
              .andThen(of(type, stage, size - 1));
      case 4 -> selection(p, stage, of(type, stage, size - 1));
      case 5 -> of(productType(type, other), stage, size - 1).fst();
      case 6 -> of(productType(other, type), stage, size - 1).snd();
      case 7 -> of(arrow(stage, other, type), stage, half).apply(of(other, stage, half));
      case 8 -> loop(p, type, stage, half);
      case 9 -> match(p, other, type, stage, half);
      case 10 ->
          p.matches(
              expression(p, sumType(data, INT), stage),
              "x",
              x -> of(type, stage.with(p, x, data), half),
              "y",
              y -> of(type, stage.with(p, y, INT), half));
      default -> conditional(p, type, stage, half);
    };
  }

  private Choreography selection(Role p, Stage stage, Choreography next) {
    Role q = dice.pick(stage.cast());
    return p.equals(q) ? next : p.selects(dice.pick(List.of("L", "R", "GO")), q, next);
  }

  /** Often the branches start alike, or are alike, so that merging has work to do. */
  private Choreography conditional(Role p, ChoreographyType type, Stage stage, int size) {
    Choreography condition = of(located(p, BOOL), stage, size / 2);
    Choreography thenBranch = of(type, stage, size);
    Choreography elseBranch = dice.oneIn(4) ? thenBranch : of(type, stage, size);
    if (dice.oneIn(2)) {
      return ifThenElse(condition, thenBranch, elseBranch);
    }
    Choreography start = of(type(stage, 0), stage, size / 2);
    return ifThenElse(
        condition,
        start.andThen(selection(p, stage, thenBranch)),
        start.andThen(selection(p, stage, elseBranch)));
  }

  /** One side of the sum is located at p, so that some location knows the tag. */
  private Choreography match(
      Role p, ChoreographyType other, ChoreographyType type, Stage stage, int size) {
    ChoreographyType known = located(p, locals.type(0));
    ChoreographyType.Sum sum = dice.oneIn(2) ? sumType(known, other) : sumType(other, known);
    return matchOn(
        of(sum, stage, size),
        "X",
        x -> of(type, stage.with(x, sum.left()), size),
        "Y",
        y -> of(type, stage.with(y, sum.right()), size));
  }

  /** Returns one or two functions that count down in turn, and a call of the first. */
  private Choreography loop(Role p, ChoreographyType type, Stage stage, int size) {
    ChoreographyType.Arrow arrow = arrow(stage, located(p, INT), type);
    List<Name<Choreography>> names =
        IntStream.rangeClosed(0, dice.below(2))
            .mapToObj(i -> Name.fresh(Choreography.class, "F"))
            .toList();
    List<Choreography> functions = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Choreography following = Choreography.SYNTAX.variable(names.get((i + 1) % names.size()));
      functions.add(
          fun(
              arrow,
              "N",
              count ->
                  p.binds(
                      "n",
                      count,
                      n -> {
                        Stage inner = stage.inside(arrow).with(p, n, INT);
                        return p.decides(
                            n.atMost(0),
                            of(type, inner, size / 2),
                            let(
                                "Rest",
                                following.apply(p.computes(n.minus(1))),
                                rest -> of(type, inner.with(rest, type), size)));
                      })));
    }
    Choreography call =
        Choreography.SYNTAX.variable(names.getFirst()).apply(p.computes(local(dice.below(4))));
    return Choreography.LetRec.of(new Recursion<>(names, functions, call));
  }
}
