package dev.reduct.metatheory.generate;

import static dev.reduct.core.Feature.IMPLICIT_POLYMORPHISM;
import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.dsl.Terms.bool;
import static dev.reduct.dsl.Terms.box;
import static dev.reduct.dsl.Terms.floatOf;
import static dev.reduct.dsl.Terms.fold;
import static dev.reduct.dsl.Terms.isZero;
import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.lazyPair;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.pack;
import static dev.reduct.dsl.Terms.pred;
import static dev.reduct.dsl.Terms.recordOf;
import static dev.reduct.dsl.Terms.ref;
import static dev.reduct.dsl.Terms.string;
import static dev.reduct.dsl.Terms.succ;
import static dev.reduct.dsl.Terms.tag;
import static dev.reduct.dsl.Terms.timesFloat;
import static dev.reduct.dsl.Terms.unit;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.STRING_TYPE;
import static dev.reduct.dsl.Types.UNIT;
import static dev.reduct.dsl.Types.refType;
import static dev.reduct.dsl.Types.sinkType;
import static dev.reduct.dsl.Types.typeVariable;

import dev.reduct.binding.Name;
import dev.reduct.core.Field;
import dev.reduct.core.Operator;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The forms that make a value of one kind of type, and the operators on primitive types. */
final class Introductions {
  private static final List<String> STRINGS = List.of("", "a", "b c", "\"\\\n");
  private static final List<Double> FLOATS = List.of(0.0, 0.5, 1.5, 1e21);
  private static final List<BigInteger> LARGE_NUMBERS =
      List.of(
          BigInteger.valueOf(Integer.MAX_VALUE),
          BigInteger.TWO.pow(62),
          BigInteger.valueOf(Long.MAX_VALUE),
          BigInteger.TWO.pow(64));

  private final RandomTerms terms;
  private final Dice dice;

  Introductions(RandomTerms terms) {
    this.terms = terms;
    this.dice = terms.dice;
  }

  Term of(Request request) {
    return switch (request.type()) {
      case Type.Primitive it -> request.size() <= 1 ? literal(it) : operation(it, request);
      case Type.Arrow it -> function(it, request);
      case Type.Rcd it ->
          recordOf(
              it.fields().stream()
                  .map(
                      field ->
                          new Field<>(
                              field.label(), term(request.part(field.value(), it.fields().size()))))
                  .toList());
      case Type.With it ->
          lazyPair(term(request.part(it.left(), 2)), term(request.part(it.right(), 2)));
      case Type.Variant it ->
          it.fields().isEmpty() ? terms.withoutIntroduction(request) : tagged(it, request);
      case Type.Rec it -> folded(it, request);
      case Type.Ref it -> ref(term(request.inferred(it.content(), 1)));
      case Type.Source it -> ofSubtype(refType(terms.types.below(it.content())), request);
      case Type.Sink it -> ofSubtype(refType(terms.types.above(it.content())), request);
      case Type.Top it -> ofSubtype(terms.types.any(0), request);
      case Type.Box it -> box(term(request.part(it.content(), 1).in(request.scope().insideBox())));
      case Type.All it -> polymorphic(it, request);
      case Type.Some it -> packed(it, request);
      case Type.Named it -> term(request.part(it.expand(), 1));
      case Type.Var it -> terms.withoutIntroduction(request);
      case Type.Base it -> terms.withoutIntroduction(request);
      case Type.Bot it -> terms.withoutIntroduction(request);
    };
  }

  private Term literal(Type.Primitive type) {
    return switch (type.kind()) {
      case NAT -> dice.oneIn(25) ? nat(dice.pick(LARGE_NUMBERS)) : nat(dice.below(4));
      case BOOL -> bool(dice.oneIn(2));
      case UNIT -> unit();
      case STRING -> string(dice.pick(STRINGS));
      case FLOAT -> floatOf(dice.pick(FLOATS));
    };
  }

  // A product or a concatenation has a literal on its right, so that no loop doubles its length.
  private Term operation(Type.Primitive type, Request request) {
    Supplier<Term> operand = () -> term(request.checked(type, 2));
    return switch (type.kind()) {
      case NAT ->
          dice.<Term>menu()
              .add(3, () -> succ(term(request.checked(NAT, 1))))
              .add(3, () -> pred(term(request.checked(NAT, 1))))
              .add(1, () -> operand.get().times(literal(type)))
              .add(
                  5,
                  () ->
                      binary(
                          List.of(
                              Operator.PLUS, Operator.MINUS, Operator.DIVIDE, Operator.REMAINDER),
                          operand))
              .run();
      case BOOL ->
          dice.<Term>menu()
              .addIf(terms.has(NUMBERS), 3, () -> isZero(term(request.checked(NAT, 1))))
              .add(2, () -> binary(List.of(Operator.AND, Operator.OR), operand))
              .addIf(
                  terms.has(NUMBERS),
                  2,
                  () ->
                      binary(
                          List.of(Operator.LESS, Operator.AT_MOST),
                          () -> term(request.checked(NAT, 2))))
              .add(2, () -> equality(request))
              .run();
      case UNIT -> terms.has(REFERENCES) ? assignment(request) : unit();
      case STRING -> operand.get().concat(literal(type));
      case FLOAT -> timesFloat(operand.get(), operand.get());
    };
  }

  private Term binary(List<Operator> operators, Supplier<Term> operand) {
    return Term.Prim.of(dice.pick(operators), operand.get(), operand.get());
  }

  private Term equality(Request request) {
    Type compared = terms.types.primitive(NAT, BOOL, STRING_TYPE);
    return binary(List.of(Operator.EQUAL), () -> term(request.inferred(compared, 2)));
  }

  private Term assignment(Request request) {
    Type content =
        request
            .scope()
            .terms()
            .find(known -> known.type() instanceof Type.Ref)
            .map(known -> ((Type.Ref) known.type()).content())
            .getOrElse(() -> terms.smallType(request));
    Type cell = terms.has(SUBTYPING) && dice.oneIn(4) ? sinkType(content) : refType(content);
    return term(request.inferred(cell, 3)).assign(term(request.checked(content, 2)));
  }

  private Term function(Type.Arrow type, Request request) {
    UnaryOperator<Term> body = x -> term(request.part(type.result(), 1).with(x, type.parameter()));
    return terms.omitsType(request)
        ? lam(terms.hint(), body)
        : terms.lambda(type.parameter(), body);
  }

  private Term tagged(Type.Variant type, Request request) {
    // The shortest payload is the way out of a recursive type.
    Field<Type> tag =
        request.size() < 0
            ? Collections.min(
                type.fields(), Comparator.comparingInt(it -> it.value().toString().length()))
            : dice.pick(type.fields());
    Term payload = term(request.checked(tag.value(), 1));
    return terms.omitsType(request) ? tag(tag.label(), payload) : tag(tag.label(), payload, type);
  }

  private Term folded(Type.Rec type, Request request) {
    if (terms.isEquirecursive) {
      return term(request.part(type.body().instantiate(type), 1));
    }
    Term content = term(request.checked(type.body().instantiate(type), 1));
    return terms.omitsType(request) ? fold(content) : fold(type, content);
  }

  private Term ofSubtype(Type subtype, Request request) {
    return terms.fitted(term(request.inferred(subtype, 1)), request);
  }

  private Term polymorphic(Type.All type, Request request) {
    Name<Type> name = Name.fresh(Type.class, type.body().hint());
    Type x = typeVariable(name);
    Request inner =
        request.part(type.body().instantiate(x), 1).in(request.scope().withType(x, type.bound()));
    // A value of X is available only under a lambda that takes one.
    Term body = inner.type() instanceof Type.Arrow ? of(inner) : term(inner);
    boolean isLeftToChecker =
        terms.has(IMPLICIT_POLYMORPHISM)
            && request.isChecked()
            && type.bound() instanceof Type.Top
            && body instanceof Term.Lam
            && !body.mentions(name);
    return isLeftToChecker ? body : Term.TypeLam.of(type.bound(), Term.SYNTAX.close(name, body));
  }

  private Term packed(Type.Some type, Request request) {
    Type witness =
        type.bound() instanceof Type.Top
            ? terms.smallType(request)
            : terms.types.below(type.bound());
    return pack(witness, term(request.checked(type.body().instantiate(witness), 1)), type);
  }

  private Term term(Request request) {
    return terms.term(request);
  }
}
