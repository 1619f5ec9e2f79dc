package dev.reduct.examples.ml;

import static dev.reduct.examples.ml.Tools.TEXT;
import static dev.reduct.print.Doc.name;
import static dev.reduct.print.Doc.separated;
import static dev.reduct.print.Doc.seq;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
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
import dev.reduct.print.Doc;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Either;

/** Hindley-Milner type inference, by algorithm J. */
final class Checker {
  /** Which unknowns a {@code let} generalizes. */
  enum Generalization {
    /** Those that are not free in the context. */
    SOUND,
    /** All of them: the classic mistake, planted for a property to find. */
    CARELESS
  }

  record Typing(Type type, Derivation derivation) {}

  private record Scheme(List<Unknown> general, Type type) {
    Scheme(Type type) {
      this(List.empty(), type);
    }
  }

  private static final Type INT = new Int();

  private final Generalization generalization;
  private int unknowns;

  private Checker(Generalization generalization) {
    this.generalization = generalization;
  }

  static Either<Diagnostics, Typing> check(Expr program, Generalization generalization) {
    try {
      return Either.right(new Checker(generalization).infer(LinkedHashMap.empty(), program));
    } catch (DiagnosticException rejected) {
      return Either.left(rejected.diagnostics());
    }
  }

  private Typing infer(Map<Name<Expr>, Scheme> gamma, Expr e) {
    return switch (e) {
      case Use it -> conclude("T-Var", gamma, e, instance(gamma, it));
      case Num it -> conclude("T-Num", gamma, e, INT);
      case Plus it ->
          conclude(
              "T-Plus", gamma, e, INT, check(gamma, it.left(), INT), check(gamma, it.right(), INT));
      case Nil it -> conclude("T-Nil", gamma, e, new ListOf(unknown()));
      case Cons it -> cons(gamma, it);
      case Fun it -> function(gamma, it);
      case Call it -> call(gamma, it);
      case Let it -> let(gamma, it);
      case LetRec it -> letRec(gamma, it);
      case Match it -> match(gamma, it);
    };
  }

  private Typing cons(Map<Name<Expr>, Scheme> gamma, Cons cons) {
    Typing head = infer(gamma, cons.head());
    Typing tail = check(gamma, cons.tail(), new ListOf(head.type));
    return conclude("T-Cons", gamma, cons, tail.type, head, tail);
  }

  private Typing function(Map<Name<Expr>, Scheme> gamma, Fun fun) {
    Type parameter = unknown();
    Typing body = inferUnder(gamma, new Scheme(parameter), fun.body());
    return conclude("T-Fun", gamma, fun, new Arrow(parameter, body.type), body);
  }

  private Typing call(Map<Name<Expr>, Scheme> gamma, Call call) {
    Arrow arrow = new Arrow(unknown(), unknown());
    Typing function = check(gamma, call.function(), arrow);
    Typing argument = check(gamma, call.argument(), arrow.parameter());
    return conclude("T-Call", gamma, call, arrow.result(), function, argument);
  }

  private Typing let(Map<Name<Expr>, Scheme> gamma, Let let) {
    Typing subject = infer(gamma, let.subject());
    Typing body = inferUnder(gamma, generalize(gamma, subject.type), let.body());
    return conclude("T-Let", gamma, let, body.type, subject, body);
  }

  // The names have one type each within the definitions, and are polymorphic in the body.
  private Typing letRec(Map<Name<Expr>, Scheme> gamma, LetRec letRec) {
    MultiOpened<Expr, Group> group = letRec.group().open();
    List<Name<Expr>> names = List.ofAll(group.names());
    List<Type> types = names.map(name -> unknown());
    Map<Name<Expr>, Scheme> within = extend(gamma, names, types.map(Scheme::new));
    List<Typing> definitions =
        types.zipWith(group.body().definitions(), (type, it) -> check(within, it, type));
    List<Scheme> schemes = types.map(type -> generalize(gamma, type));
    Typing body = infer(extend(gamma, names, schemes), group.body().body());
    return conclude("T-LetRec", gamma, letRec, body.type, definitions.append(body));
  }

  private Typing match(Map<Name<Expr>, Scheme> gamma, Match match) {
    Typing subject = infer(gamma, match.subject());
    Type result = unknown();
    List<Typing> arms =
        List.ofAll(match.arms()).flatMap(it -> arm(gamma, it, subject.type, result));
    return conclude("T-Match", gamma, match, result, arms.prepend(subject));
  }

  private List<Typing> arm(
      Map<Name<Expr>, Scheme> gamma, MultiBinder<Expr, Arm> binder, Type subject, Type result) {
    MultiOpened<Expr, Arm> arm = binder.open();
    Expr pattern = arm.body().pattern();
    List<Name<Expr>> names = List.ofAll(arm.names());
    if (!variablesOf(pattern).equals(names)) {
      throw reject(error("bad-pattern", pattern, "a pattern must bind each of its variables once"));
    }
    Map<Name<Expr>, Scheme> within = extend(gamma, names, names.map(x -> new Scheme(unknown())));
    return List.of(check(within, pattern, subject), check(within, arm.body().body(), result));
  }

  private static List<Name<Expr>> variablesOf(Expr pattern) {
    return switch (pattern) {
      case Use it -> List.of(it.name());
      case Num it -> List.empty();
      case Nil it -> List.empty();
      case Cons it -> variablesOf(it.head()).appendAll(variablesOf(it.tail()));
      default -> throw reject(error("bad-pattern", pattern, "this is no pattern"));
    };
  }

  private Typing inferUnder(
      Map<Name<Expr>, Scheme> gamma, Scheme scheme, Binder<Expr, Expr> binder) {
    Opened<Expr, Expr> opened = binder.open();
    return infer(gamma.put(opened.name(), scheme), opened.body());
  }

  private Typing check(Map<Name<Expr>, Scheme> gamma, Expr e, Type expected) {
    Typing found = infer(gamma, e);
    if (!unify(found.type, expected)) {
      throw reject(
          error("type-mismatch", e, TEXT.print("expected the type ", expected))
              .withLabel(TEXT.print("this has the type ", found.type)));
    }
    return found;
  }

  private static boolean unify(Type left, Type right) {
    Type other = right.solved();
    return switch (left.solved()) {
      case Unknown it -> solve(it, other);
      case Type known when other instanceof Unknown it -> solve(it, known);
      case Int() -> other instanceof Int;
      case ListOf(var a) -> other instanceof ListOf(var b) && unify(a, b);
      case Arrow(var a, var b) ->
          other instanceof Arrow(var c, var d) && unify(a, c) && unify(b, d);
    };
  }

  private static boolean solve(Unknown unknown, Type type) {
    if (type.unknowns().contains(unknown)) {
      return type == unknown;
    }
    unknown.solution = type;
    return true;
  }

  private Scheme generalize(Map<Name<Expr>, Scheme> gamma, Type type) {
    Iterable<Unknown> fixed =
        generalization == Generalization.CARELESS
            ? List.empty()
            : gamma.values().flatMap(it -> it.type.unknowns().removeAll(it.general));
    return new Scheme(type.unknowns().removeAll(fixed), type);
  }

  private Type instance(Map<Name<Expr>, Scheme> gamma, Use use) {
    Scheme scheme =
        gamma
            .get(use.name())
            .getOrElseThrow(() -> reject(error("unbound", use, "`" + use.name() + "` is unbound")));
    return renamed(scheme.type, scheme.general.toMap(it -> it, it -> unknown()));
  }

  private static Type renamed(Type type, Map<Unknown, Type> fresh) {
    return switch (type.solved()) {
      case Int it -> it;
      case ListOf(var element) -> new ListOf(renamed(element, fresh));
      case Arrow(var from, var to) -> new Arrow(renamed(from, fresh), renamed(to, fresh));
      case Unknown it -> fresh.getOrElse(it, it);
    };
  }

  private Type unknown() {
    return new Unknown(unknowns++);
  }

  private static Map<Name<Expr>, Scheme> extend(
      Map<Name<Expr>, Scheme> gamma, List<Name<Expr>> names, List<Scheme> schemes) {
    return names.zip(schemes).foldLeft(gamma, Map::put);
  }

  private static Typing conclude(
      String rule, Map<Name<Expr>, Scheme> gamma, Expr e, Type type, Typing... premises) {
    return conclude(rule, gamma, e, type, List.of(premises));
  }

  private static Typing conclude(
      String rule, Map<Name<Expr>, Scheme> gamma, Expr e, Type type, List<Typing> premises) {
    Doc context = separated(gamma, ", ", it -> seq(name(it._1()), ":", written(it._2())));
    Judgment judgment = TEXT.judgment(context, gamma.isEmpty() ? "|- " : " |- ", e, " : ", type);
    return new Typing(
        type, Derivation.of(rule, judgment, premises.map(Typing::derivation).asJava()));
  }

  private static Doc written(Scheme scheme) {
    return seq(separated(scheme.general, "", it -> seq("All ", it, ". ")), scheme.type);
  }

  private static Diagnostic error(String kind, Expr e, String message) {
    return Diagnostic.error(kind, e.at().content(), message).withSubject(TEXT.print(e));
  }

  private static DiagnosticException reject(Diagnostic reason) {
    return Diagnostics.of(reason).toException();
  }
}
