package dev.reduct.metatheory.generate;

import static dev.reduct.core.Feature.EXCEPTIONS;
import static dev.reduct.core.Feature.FIX;
import static dev.reduct.core.Feature.IMPLICIT_POLYMORPHISM;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.dsl.Patterns.arm;
import static dev.reduct.dsl.Terms.fix;
import static dev.reduct.dsl.Terms.ifThenElse;
import static dev.reduct.dsl.Terms.isZero;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.let;
import static dev.reduct.dsl.Terms.letBox;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.pred;
import static dev.reduct.dsl.Terms.rec;
import static dev.reduct.dsl.Terms.ref;
import static dev.reduct.dsl.Terms.tryCatch;
import static dev.reduct.dsl.Terms.tryWith;
import static dev.reduct.dsl.Terms.unfold;
import static dev.reduct.dsl.Terms.unit;
import static dev.reduct.dsl.Terms.unpack;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.TOP;
import static dev.reduct.dsl.Types.UNIT;
import static dev.reduct.dsl.Types.arrow;
import static dev.reduct.dsl.Types.boxType;
import static dev.reduct.dsl.Types.forAll;
import static dev.reduct.dsl.Types.lazyPairType;
import static dev.reduct.dsl.Types.recordType;
import static dev.reduct.dsl.Types.recursiveType;
import static dev.reduct.dsl.Types.refType;
import static dev.reduct.dsl.Types.sourceType;
import static dev.reduct.dsl.Types.tupleType;

import dev.reduct.core.Field;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The forms that can have any type: those that take a value apart, and those that bind or branch.
 */
final class Eliminations {
  private static final int MOST_ROUNDS = 4;

  private final RandomTerms terms;
  private final RandomTypes types;
  private final Dice dice;

  Eliminations(RandomTerms terms) {
    this.terms = terms;
    this.types = terms.types;
    this.dice = terms.dice;
  }

  void addTo(Dice.Menu<Term> menu, Request request) {
    Type type = request.type();
    boolean isRoomy = request.size() >= 10;
    boolean mayCount = isRoomy && terms.has(NUMBERS);
    menu.addIf(
            request.scope().terms().exists(known -> leadsTo(known.type(), type)),
            40,
            () -> useOfVariable(request).get())
        .add(8, () -> redex(request))
        .add(6, () -> application(request))
        .add(10, () -> definition(request))
        .add(
            6,
            () ->
                ifThenElse(
                    term(request.checked(BOOL, 3)),
                    term(request.branch(3)),
                    laterBranch(request, 3)))
        .add(
            terms.has(REFERENCES) ? 8 : 2,
            () -> term(request.checked(UNIT, 2)).andThen(term(request.branch(2))))
        .add(2, () -> terms.ascribed(term(request.checked(type, 1)), type))
        .add(4, () -> projection(request))
        .addIf(request.size() >= 5, 8, () -> match(request))
        .addIf(terms.has(NUMBERS) && request.size() >= 5, 5, () -> recursor(request))
        .addIf(terms.has(FIX) && mayCount, 4, () -> countdown(request))
        .addIf(terms.has(FIX), 1, () -> fixedPoint(request))
        .addIf(terms.has(RECURSIVE_TYPES), 3, () -> unfolding(request))
        .addIf(terms.has(REFERENCES), 3, () -> term(request.inferred(readable(type), 1)).deref())
        .addIf(
            terms.has(REFERENCES) && isRoomy,
            5,
            () -> bound(request, refType(types.any(request.scope(), 0))))
        .addIf(terms.has(REFERENCES) && mayCount, 2, () -> knot(request))
        .addIf(terms.has(EXCEPTIONS), 4, () -> tryCatch(risky(request), term(request.branch(2))))
        .addIf(
            terms.has(EXCEPTIONS) && terms.has(NUMBERS),
            4,
            () -> tryWith(risky(request), term(request.inferred(arrow(NAT, type), 2))))
        .addIf(terms.has(SUBTYPING) && isRoomy, 3, () -> joinedDefinition(request))
        .addIf(terms.infersTypes && isRoomy, 8, () -> polymorphicDefinition(request))
        .addIf(terms.has(POLYMORPHISM), 6, () -> instance(request))
        .addIf(terms.has(POLYMORPHISM) && terms.has(RECORDS) && isRoomy, 4, () -> opening(request))
        .addIf(terms.has(QUOTATION), 4, () -> splice(request));
  }

  /** Applies, projects or reads a variable until it has the wanted type, if one can be. */
  Option<Term> useOfVariable(Request request) {
    List<Scope.Known> useful =
        request.scope().terms().filter(known -> leadsTo(known.type(), request.type())).asJava();
    if (useful.isEmpty()) {
      return Option.none();
    }
    Scope.Known known = dice.pick(useful);
    return Option.some(used(known.term(), known.type(), request));
  }

  private static boolean leadsTo(Type type, Type wanted) {
    return switch (type) {
      case Type.Arrow it -> isOrLeadsTo(it.result(), wanted);
      case Type.Ref it -> isOrLeadsTo(it.content(), wanted);
      case Type.Rcd it ->
          it.fields().stream().anyMatch(field -> isOrLeadsTo(field.value(), wanted));
      default -> false;
    };
  }

  private static boolean isOrLeadsTo(Type type, Type wanted) {
    return type.equals(wanted) || leadsTo(type, wanted);
  }

  private Term used(Term term, Type type, Request request) {
    if (type.equals(request.type())) {
      return term;
    }
    return switch (type) {
      case Type.Arrow it ->
          used(term.apply(term(request.checked(it.parameter(), 2))), it.result(), request);
      case Type.Ref it -> used(term.deref(), it.content(), request);
      default -> {
        List<Field<Type>> fields = ((Type.Rcd) type).fields();
        Field<Type> field =
            dice.pick(
                fields.stream().filter(it -> isOrLeadsTo(it.value(), request.type())).toList());
        yield used(term.get(field.label()), field.value(), request);
      }
    };
  }

  private Term redex(Request request) {
    Type parameter = terms.smallType(request);
    UnaryOperator<Term> body = x -> term(request.branch(2).with(x, parameter));
    return dice.oneIn(4)
        ? lam(terms.hint(), body).apply(term(request.inferred(parameter, 2)))
        : terms.lambda(parameter, body).apply(term(request.checked(parameter, 2)));
  }

  private Term application(Request request) {
    Type parameter = terms.smallType(request);
    return term(request.inferred(arrow(parameter, request.type()), 2))
        .apply(term(request.checked(parameter, 2)));
  }

  private Term definition(Request request) {
    Type type = terms.smallType(request);
    return bound(request, dice.oneIn(3) ? arrow(type, request.type()) : type);
  }

  private Term bound(Request request, Type type) {
    return let(
        terms.hint(), term(request.inferred(type, 3)), x -> term(request.branch(1).with(x, type)));
  }

  /** Returns a later branch. Its type, joined with the wanted type, is the wanted type. */
  private Term laterBranch(Request request, int shares) {
    return terms.has(EXCEPTIONS) && dice.oneIn(20)
        ? terms.exception(request.branch(shares))
        : term(
            dice.oneIn(3)
                ? request.inferred(types.below(request.type()), shares)
                : request.branch(shares));
  }

  private Term joinedDefinition(Request request) {
    Type common = types.any(request.scope(), 2);
    Supplier<Term> branch = () -> term(request.inferred(types.below(common), 6));
    Term joined = ifThenElse(term(request.checked(BOOL, 6)), branch.get(), branch.get());
    return let("_", joined, unused -> term(request.branch(2)));
  }

  private Term projection(Request request) {
    Type type = request.type();
    Type other = types.any(request.scope(), 0);
    return dice.<Term>menu()
        .addIf(
            terms.has(RECORDS),
            2,
            () -> term(request.inferred(recordType("a", other, "b", type), 1)).get("b"))
        .addIf(
            terms.has(RECORDS), 2, () -> term(request.inferred(tupleType(type, other), 1)).get(1))
        .add(1, () -> term(request.inferred(lazyPairType(type, other), 1)).get("l"))
        .add(1, () -> term(request.inferred(lazyPairType(other, type), 1)).get("r"))
        .run();
  }

  private Term match(Request request) {
    Type type = types.matchable(request.scope());
    List<RandomArms.Typed> patterns = new RandomArms(dice, terms.isEquirecursive).covering(type);
    int shares = patterns.size() + 1;
    List<Term.Arm> arms = new ArrayList<>();
    for (RandomArms.Typed typed : patterns) {
      List<String> hints = typed.variables().stream().map(unused -> terms.hint()).toList();
      arms.add(
          arm(
              typed.pattern(),
              hints,
              variables -> {
                Request inner = request;
                for (int i = 0; i < variables.size(); i++) {
                  inner = inner.with(variables.get(i), typed.variables().get(i));
                }
                return arms.isEmpty() ? term(inner.branch(shares)) : laterBranch(inner, shares);
              }));
    }
    return Term.Case.of(term(request.inferred(type, shares)), arms);
  }

  private Term recursor(Request request) {
    Type type = request.type();
    // The zero branch decides the type. Checking against a supertype would give y too large a type.
    Term zero = term(type instanceof Type.Top ? request.inferred(type, 3) : request.branch(3));
    Term rec =
        rec(
            rounds(request),
            zero,
            terms.hint(),
            terms.hint(),
            (x, y) -> term(request.checked(type, 2).with(x, NAT).with(y, type)));
    return terms.has(SUBTYPING) ? terms.fitted(rec, request) : rec;
  }

  private Term rounds(Request request) {
    return dice.oneIn(2)
        ? nat(dice.below(MOST_ROUNDS))
        : term(request.checked(NAT, 4)).remainder(MOST_ROUNDS);
  }

  // Most such terms would run for ever, so the operand is often one that ignores its argument.
  private Term fixedPoint(Request request) {
    Type type = request.type();
    return dice.oneIn(2)
        ? fix(term(request.inferred(arrow(type, type), 2)))
        : fix(terms.lambda(type, unused -> term(request.inferred(type, 1))));
  }

  //  (fix f:Nat -> T. lambda n:Nat. if iszero n then ... else let r = f (pred n) in ...) k
  private Term countdown(Request request) {
    Type function = arrow(NAT, request.type());
    return fix(terms.lambda(function, f -> recursion(f, request))).apply(rounds(request));
  }

  // A countdown that recurses through a cell (Landin's knot), which makes the store cyclic.
  private Term knot(Request request) {
    Term dummy = terms.lambda(NAT, n -> term(request.inferred(request.type(), request.size())));
    return let(
        "r",
        ref(dummy),
        r -> r.assign(recursion(r.deref(), request)).andThen(r.deref().apply(rounds(request))));
  }

  private Term recursion(Term self, Request request) {
    Request part = request.inferred(request.type(), 4);
    return terms.lambda(
        NAT,
        n ->
            ifThenElse(
                isZero(n),
                term(part),
                let(
                    terms.hint(),
                    self.apply(pred(n)),
                    r -> term(part.with(n, NAT).with(r, request.type())))));
  }

  private Term unfolding(Request request) {
    Type wrapper = recursiveType("R", unused -> request.type());
    if (terms.isEquirecursive) {
      return dice.flip()
          ? term(request.checked(request.type(), 1)).as(wrapper)
          : selfApplication(request);
    }
    return dice.oneIn(2)
        ? unfold(term(request.inferred(wrapper, 1)))
        : unfold(wrapper, term(request.checked(wrapper, 1)));
  }

  //  let f = lambda _:(Rec X. X -> T). t in f f
  private Term selfApplication(Request request) {
    Type self = recursiveType("X", x -> arrow(x, request.type()));
    Term function = terms.lambda(self, unused -> term(request.inferred(request.type(), 1)));
    return let(terms.hint(), function, f -> f.apply(f));
  }

  //  let k = lambda x. lambda y. x in k t (k u unit), where t and u differ in type
  private Term polymorphicDefinition(Request request) {
    Term first = term(request.inferred(request.type(), 2));
    Term other = term(request.inferred(terms.smallType(request), 3));
    Term constant = lam("x", x -> lam("y", y -> x));
    return let(terms.hint(), constant, k -> k.apply(first).apply(k.apply(other).apply(unit())));
  }

  private Type readable(Type content) {
    return terms.has(SUBTYPING) && dice.oneIn(3) ? sourceType(content) : refType(content);
  }

  private Term risky(Request request) {
    return dice.oneIn(3) ? terms.exception(request.branch(2)) : term(request.branch(2));
  }

  /** Uses a function of type {@code All X<:U. X -> X} or {@code All X<:U. X -> T}. */
  private Term instance(Request request) {
    boolean returnsArgument = dice.oneIn(2);
    Type argument = returnsArgument ? request.type() : terms.smallType(request);
    Type bound = terms.has(SUBTYPING) && dice.oneIn(2) ? types.above(argument) : TOP;
    Type scheme = forAll("X", bound, x -> arrow(x, returnsArgument ? x : request.type()));
    Term function = term(request.inferred(scheme, 2));
    // Inference never picks Bot as a type argument, so Bot must be written.
    boolean isImplicit =
        terms.has(IMPLICIT_POLYMORPHISM)
            && bound instanceof Type.Top
            && !(argument instanceof Type.Bot);
    return isImplicit && dice.oneIn(2)
        ? function.apply(term(request.inferred(argument, 2)))
        : function.apply(argument).apply(term(request.checked(argument, 2)));
  }

  private Term opening(Request request) {
    Type.Some type = types.existential(request.type());
    return unpack(
        "X",
        terms.hint(),
        term(request.inferred(type, 2)),
        (hidden, pair) -> {
          Scope scope =
              request
                  .scope()
                  .withType(hidden, type.bound())
                  .with(pair.get(1), hidden)
                  .with(pair.get(2), arrow(hidden, request.type()));
          return term(request.branch(2).in(scope));
        });
  }

  private Term splice(Request request) {
    Type content =
        request.scope().variables().isEmpty() && dice.oneIn(2) ? request.type() : types.any(1);
    return letBox(
        "u",
        term(request.inferred(boxType(content), 2)),
        u -> term(request.branch(2).in(request.scope().withCode(u, content))));
  }

  private Term term(Request request) {
    return terms.term(request);
  }
}
