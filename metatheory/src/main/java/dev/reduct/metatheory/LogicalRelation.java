package dev.reduct.metatheory;

import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Terms.unfold;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;

import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.core.Calculus;
import dev.reduct.core.Evaluator;
import dev.reduct.core.Field;
import dev.reduct.core.Outcome;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.UnaryOperator;

/** Tests {@code e ~ e' : T}, by cases on T. Each case says where it first fails, if it does. */
final class LogicalRelation {
  /** An endless value, such as a stream, is followed this far. */
  private static final int MOST_STEPS_IN = 64;

  private static final int FEWEST_INPUTS = 2;

  /**
   * The relation used for the variable of an {@code All}. It exposes terms that are not parametric.
   */
  private static final Relation SAMPLE =
      Relation.of(BOOL, NAT, (v, n) -> v.equals(Term.BoolLit.of(n.equals(Term.NatLit.of(0)))));

  /** A term in its store, and how a message shows it. */
  record Side(Term term, Store store, String shown) {
    Side then(UnaryOperator<Term> use, String text) {
      return new Side(use.apply(term), store, shown + text);
    }
  }

  /** The two sides, with what is left of the search: its depth and its inputs. */
  private record Goal(Side left, Side right, Interpretation eta, int depth, int budget) {
    Goal both(UnaryOperator<Term> use, String text) {
      return next(left.then(use, text), right.then(use, text));
    }

    Goal next(Side newLeft, Side newRight) {
      return new Goal(newLeft, newRight, eta, depth + 1, budget);
    }

    Goal with(Name<Type> variable, Relation relation) {
      return new Goal(left, right, eta.with(variable, relation), depth, budget);
    }

    Goal shared(int ways) {
      return new Goal(left, right, eta, depth, budget / Math.max(1, ways));
    }
  }

  private final Calculus calculus;
  private final Evaluator evaluator;
  private final RelatedValues values;
  private final List<Relation> hidden;
  private final Trials trials;
  private long tried;
  private long undecided;

  LogicalRelation(Calculus calculus, List<Relation> hidden, Trials trials) {
    this.calculus = calculus;
    this.evaluator = Equivalence.evaluator(calculus, trials);
    this.values = new RelatedValues(calculus, trials);
    this.hidden = hidden;
    this.trials = trials;
  }

  /** Returns the number of results that have been compared. */
  long tried() {
    return tried;
  }

  /** Returns the number of inputs on which neither side had a result. */
  long undecided() {
    return undecided;
  }

  Option<String> test(Side left, Side right, Type type) {
    return terms(new Goal(left, right, Interpretation.EMPTY, 0, trials.count()), type);
  }

  //  e ~ e' : T  iff  e ⟶* v, e' ⟶* v' and v ~ v' : T; or both raise the same exception
  private Option<String> terms(Goal goal, Type type) {
    if (goal.depth() > MOST_STEPS_IN || tried + undecided > (long) MOST_STEPS_IN * trials.count()) {
      return Option.none();
    }
    Outcome left = evaluator.withStore(goal.left().store()).evaluate(goal.left().term());
    Outcome right = evaluator.withStore(goal.right().store()).evaluate(goal.right().term());
    if (left instanceof Outcome.Returned v && right instanceof Outcome.Returned w) {
      Side leftValue = new Side(v.value(), v.store(), goal.left().shown());
      Side rightValue = new Side(w.value(), w.store(), goal.right().shown());
      return values(goal.next(leftValue, rightValue), type);
    }
    if (Equivalence.areUndecided(left, right)) {
      undecided++;
      return Option.none();
    }
    boolean raiseAlike =
        left instanceof Outcome.Raised e
            && right instanceof Outcome.Raised f
            && e.exception().equals(f.exception());
    return compare(raiseAlike, goal, Equivalence.ending(left), Equivalence.ending(right), "");
  }

  private Option<String> values(Goal goal, Type type) {
    Term v = goal.left().term();
    Term w = goal.right().term();
    Relation relation = goal.eta().of(type);
    if (relation != null) {
      return compareValues(relation.holds(v, w), goal, ", which are not related");
    }
    return switch (type) {
      case Type.Named named -> values(goal, named.expand());
      case Type.Top top -> compareValues(true, goal, "");
      case Type.Arrow arrow -> functions(goal, arrow);
      case Type.Rcd rcd -> fields(goal, rcd.fields());
      case Type.With pair ->
          fields(goal, List.of(new Field<>("l", pair.left()), new Field<>("r", pair.right())));
      case Type.Variant variant -> variants(goal, variant, (Term.Tag) v, (Term.Tag) w);
      case Type.Rec rec -> terms(goal.both(t -> unfold(t), ""), rec.body().instantiate(rec));
      case Type.Box box -> terms(goal.both(t -> ((Term.Box) t).body(), ""), box.content());
      case Type.Ref ref -> terms(goal.both(Term::deref, ".content"), ref.content());
      case Type.Source source -> terms(goal.both(Term::deref, ".content"), source.content());
      case Type.Sink sink -> Option.none();
      case Type.All all -> polymorphic(goal, all);
      case Type.Some some -> packages(goal, some, (Term.Pack) v, (Term.Pack) w);
      default -> compareValues(v.equals(w), goal, "");
    };
  }

  //  v ~ v' : S → T  iff  v u ~ v' u' : T for all u ~ u' : S
  private Option<String> functions(Goal goal, Type.Arrow type) {
    List<RelatedValues.Pair> all = values.of(type.parameter(), goal.eta());
    if (all.isEmpty() && goal.eta().of(type.parameter()) != null) {
      throw new IllegalArgumentException(
          "the relation holds of no two small values, so `%s` cannot be tried"
              .formatted(goal.left().shown()));
    }
    List<RelatedValues.Pair> inputs = values.some(all, Math.max(FEWEST_INPUTS, goal.budget()));
    for (RelatedValues.Pair input : inputs) {
      Goal calls =
          goal.next(applied(goal.left(), input.left()), applied(goal.right(), input.right()));
      Option<String> failure =
          terms(calls.shared(inputs.size()), type.result())
              .orElse(() -> cellAfterCall(goal.shared(inputs.size()), input, type.parameter()));
      if (failure.isDefined()) {
        return failure;
      }
    }
    return Option.none();
  }

  //  v u and v' u' leave related contents in the cells u ~ u' : Ref T
  private Option<String> cellAfterCall(Goal goal, RelatedValues.Pair cell, Type parameter) {
    return switch (parameter) {
      case Type.Named named -> cellAfterCall(goal, cell, named.expand());
      case Type.Ref ref ->
          terms(
              goal.next(readBack(goal.left(), cell.left()), readBack(goal.right(), cell.right())),
              ref.content());
      default -> Option.none();
    };
  }

  private static Side readBack(Side function, Term cell) {
    Term call = let("c", cell, c -> let("_", function.term().apply(c), result -> c.deref()));
    String shown = "let c = %s in let _ = %s c in !c".formatted(cell, function.shown());
    return new Side(call, function.store(), shown);
  }

  private static Side applied(Side function, Term argument) {
    String text = argument.toString();
    return function.then(
        f -> f.apply(argument), text.contains(" ") ? " (" + text + ")" : " " + text);
  }

  private Option<String> fields(Goal goal, List<Field<Type>> fields) {
    for (Field<Type> field : fields) {
      Goal parts = goal.both(t -> t.get(field.label()), "." + field.label());
      Option<String> failure = terms(parts, field.value());
      if (failure.isDefined()) {
        return failure;
      }
    }
    return fields.isEmpty() ? compareValues(true, goal, "") : Option.none();
  }

  //  <l=v> ~ <l=v'> : <l:T, ...>  iff  v ~ v' : T
  private Option<String> variants(Goal goal, Type.Variant type, Term.Tag v, Term.Tag w) {
    if (!v.label().equals(w.label())) {
      return compareValues(false, goal, "");
    }
    Goal payloads = goal.both(t -> ((Term.Tag) t).payload(), "." + v.label());
    return values(payloads, type.field(v.label()).get());
  }

  //  v ~ v' : All X. T  iff  v [S] ~ v' [S'] : T for every relation X between any S and S'
  private Option<String> polymorphic(Goal goal, Type.All type) {
    Opened<Type, Type> body = type.body().open();
    if (!(type.bound() instanceof Type.Top)) {
      Goal atBound =
          goal.next(
              goal.left().then(t -> t.apply(goal.eta().left(type.bound())), ""),
              goal.right().then(t -> t.apply(goal.eta().right(type.bound())), ""));
      return terms(atBound, type.body().instantiate(type.bound()));
    }
    Goal instances =
        goal.next(
            goal.left().then(t -> t.apply(BOOL), " [Bool]"),
            goal.right().then(t -> t.apply(NAT), " [Nat]"));
    // Equality on Nat has more related functions to offer, as Church numerals need.
    return terms(instances.with(body.name(), SAMPLE), body.body())
        .orElse(() -> terms(goal.both(t -> t.apply(NAT), " [Nat]"), type.body().instantiate(NAT)));
  }

  //  {*S, v} ~ {*S', v'} : {Some X, T}  iff  v ~ v' : T for some relation X between S and S'
  private Option<String> packages(Goal goal, Type.Some type, Term.Pack v, Term.Pack w) {
    Opened<Type, Type> body = type.body().open();
    Goal contents = goal.both(t -> ((Term.Pack) t).payload(), "");
    return values(contents.with(body.name(), between(v.witness(), w.witness())), body.body());
  }

  private Relation between(Type left, Type right) {
    return hidden.stream()
        .filter(
            it ->
                calculus.equivalent(it.leftType, left) && calculus.equivalent(it.rightType, right))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the packages hide %s and %s: give a Relation between those, in this order"
                        .formatted(left, right)));
  }

  private Option<String> compareValues(boolean holds, Goal goal, String remark) {
    if (holds) {
      tried++;
      return Option.none();
    }
    return compare(
        false, goal, "gives " + goal.left().term(), "gives " + goal.right().term(), remark);
  }

  private Option<String> compare(
      boolean holds, Goal goal, String left, String right, String remark) {
    tried++;
    String explanation =
        "`%s` %s, but `%s` %s%s"
            .formatted(goal.left().shown(), left, goal.right().shown(), right, remark);
    return Option.when(!holds, explanation);
  }
}
