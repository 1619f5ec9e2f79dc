package dev.reduct.metatheory.generate;

import static dev.reduct.core.Feature.NUMBERS;
import static dev.reduct.core.Feature.POLYMORPHISM;
import static dev.reduct.core.Feature.QUOTATION;
import static dev.reduct.core.Feature.RECORDS;
import static dev.reduct.core.Feature.RECURSIVE_TYPES;
import static dev.reduct.core.Feature.REFERENCES;
import static dev.reduct.core.Feature.SUBTYPING;
import static dev.reduct.core.Feature.VARIANTS;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.FLOAT_TYPE;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.STRING_TYPE;
import static dev.reduct.dsl.Types.TOP;
import static dev.reduct.dsl.Types.UNIT;
import static dev.reduct.dsl.Types.arrow;
import static dev.reduct.dsl.Types.boxType;
import static dev.reduct.dsl.Types.exists;
import static dev.reduct.dsl.Types.forAll;
import static dev.reduct.dsl.Types.lazyPairType;
import static dev.reduct.dsl.Types.recordType;
import static dev.reduct.dsl.Types.recursiveType;
import static dev.reduct.dsl.Types.refType;
import static dev.reduct.dsl.Types.sinkType;
import static dev.reduct.dsl.Types.sourceType;
import static dev.reduct.dsl.Types.tupleType;
import static dev.reduct.dsl.Types.variantType;

import dev.reduct.core.Calculus;
import dev.reduct.core.Feature;
import dev.reduct.core.Field;
import dev.reduct.core.Type;
import dev.reduct.metatheory.syntax.Disciplines;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random types of a language, and random neighbours in its subtype order. Nearly all have values.
 */
public record RandomTypes(Set<Feature> features, boolean isEquirecursive, Dice dice) {
  private static final List<String> LABELS = List.of("a", "b", "c", "d");

  public RandomTypes(Calculus calculus, Dice dice) {
    this(calculus.features(), Disciplines.isEquirecursive(calculus), dice);
  }

  /** Returns a closed type that nests at most so deep. */
  public Type any(int depth) {
    return any(Scope.EMPTY, depth);
  }

  Type any(Scope scope, int depth) {
    if (depth <= 0) {
      return atom(scope);
    }
    Supplier<Type> part = () -> any(scope, dice.below(depth));
    return dice.<Type>menu()
        .add(10, () -> atom(scope))
        .add(5, () -> arrow(part.get(), part.get()))
        .addIf(has(RECORDS), 3, () -> recordType(fields(dice.below(4), part)))
        .addIf(has(RECORDS), 1, () -> tupleType(part.get(), part.get()))
        .addIf(has(VARIANTS), 3, () -> variantType(fields(1 + dice.below(3), part)))
        .add(1, () -> lazyPairType(part.get(), part.get()))
        .addIf(hasLists(), 2, () -> list(part.get()))
        .addIf(has(REFERENCES), 2, () -> refType(part.get()))
        .addIf(has(REFERENCES) && has(SUBTYPING), 1, () -> sourceType(part.get()))
        .addIf(has(REFERENCES) && has(SUBTYPING), 1, () -> sinkType(part.get()))
        .addIf(has(QUOTATION), 2, () -> boxType(any(dice.below(depth))))
        .addIf(has(POLYMORPHISM), 2, () -> universal(scope, depth - 1))
        .addIf(has(POLYMORPHISM) && has(RECORDS), 1, () -> existential(part.get()))
        .run();
  }

  /** Returns a type that patterns can take apart. */
  Type matchable(Scope scope) {
    Supplier<Type> part = () -> any(scope, dice.below(2));
    return dice.<Type>menu()
        .addIf(has(VARIANTS), 4, () -> variantType(fields(1 + dice.below(3), part)))
        .addIf(has(RECORDS), 2, () -> recordType(fields(1 + dice.below(2), part)))
        .add(2, () -> primitive(NAT, NAT, BOOL, STRING_TYPE, UNIT))
        .addIf(hasLists(), 2, () -> list(part.get()))
        .run();
  }

  /** Returns {@code {Some X<:U, {X, X -> result}}}. */
  Type.Some existential(Type result) {
    return (Type.Some) exists("X", bound(), x -> tupleType(x, arrow(x, result)));
  }

  /** Returns a random subtype, which is {@code type} itself in a language without subtyping. */
  public Type below(Type type) {
    return has(SUBTYPING) ? neighbour(type, false) : type;
  }

  /** Returns a random supertype, which is {@code type} itself in a language without subtyping. */
  public Type above(Type type) {
    return has(SUBTYPING) ? neighbour(type, true) : type;
  }

  private Type neighbour(Type type, boolean isUp) {
    if (isUp && dice.oneIn(6)) {
      return TOP;
    }
    return switch (type) {
      case Type.Top top when !isUp -> any(1);
      case Type.Arrow it -> arrow(neighbour(it.parameter(), !isUp), neighbour(it.result(), isUp));
      case Type.Rcd it -> recordType(resized(neighbours(it.fields(), isUp), !isUp, 0));
      case Type.Variant it -> variantType(resized(neighbours(it.fields(), isUp), isUp, 1));
      case Type.With it -> lazyPairType(neighbour(it.left(), isUp), neighbour(it.right(), isUp));
      case Type.Box it -> boxType(neighbour(it.content(), isUp));
      case Type.Source it when !isUp && dice.oneIn(2) -> refType(below(it.content()));
      case Type.Sink it when !isUp && dice.oneIn(2) -> refType(above(it.content()));
      case Type.Source it -> sourceType(neighbour(it.content(), isUp));
      case Type.Sink it -> sinkType(neighbour(it.content(), !isUp));
      case Type.Ref it when isUp ->
          dice.pick(List.of(it, sourceType(above(it.content())), sinkType(below(it.content()))));
      case Type.All it ->
          forAll(it.body().hint(), it.bound(), x -> neighbour(it.body().instantiate(x), isUp));
      case Type.Some it ->
          exists(it.body().hint(), it.bound(), x -> neighbour(it.body().instantiate(x), isUp));
      case Type.Rec it when isEquirecursive ->
          elementOf(it).map(element -> list(neighbour(element, isUp))).getOrElse(it);
      default -> type;
    };
  }

  private List<Field<Type>> neighbours(List<Field<Type>> fields, boolean isUp) {
    return fields.stream().map(it -> new Field<>(it.label(), neighbour(it.value(), isUp))).toList();
  }

  private List<Field<Type>> resized(List<Field<Type>> fields, boolean grows, int fewest) {
    List<Field<Type>> resized = new ArrayList<>(fields);
    String label = dice.pick(LABELS);
    if (grows && fields.stream().noneMatch(field -> field.label().equals(label))) {
      resized.add(dice.below(fields.size() + 1), new Field<>(label, any(0)));
    } else if (!grows && fields.size() > fewest && dice.oneIn(2)) {
      resized.remove(dice.below(fields.size()));
    }
    return resized;
  }

  private Type atom(Scope scope) {
    return dice.<Type>menu()
        .addIf(has(NUMBERS), 10, () -> NAT)
        .add(5, () -> BOOL)
        .add(2, () -> UNIT)
        .add(1, () -> STRING_TYPE)
        .add(1, () -> FLOAT_TYPE)
        .addIf(has(SUBTYPING), 2, () -> TOP)
        .addIf(
            scope.variables().nonEmpty(), 6, () -> dice.pick(scope.variables().asJava()).variable())
        .run();
  }

  private Type universal(Scope scope, int depth) {
    Type bound = bound();
    return forAll(
        dice.pick(List.of("X", "Y")), bound, x -> arrow(x, any(scope.withType(x, bound), depth)));
  }

  private Type bound() {
    return has(SUBTYPING) && dice.oneIn(2) ? any(1) : TOP;
  }

  private static Type list(Type element) {
    return recursiveType("L", list -> variantType("nil", UNIT, "cons", tupleType(element, list)));
  }

  private static Option<Type> elementOf(Type.Rec type) {
    return type.body().instantiate(type) instanceof Type.Variant variant
            && variant.field("cons").getOrNull() instanceof Type.Rcd cell
        ? cell.field("1").filter(element -> list(element).equals(type))
        : Option.none();
  }

  private List<Field<Type>> fields(int count, Supplier<Type> part) {
    int first = dice.below(LABELS.size());
    return IntStream.range(first, first + count)
        .mapToObj(i -> new Field<>(LABELS.get(i % LABELS.size()), part.get()))
        .toList();
  }

  /** Picks one of these primitive types that the language has. */
  Type primitive(Type... primitives) {
    return dice.pick(Stream.of(primitives).filter(it -> has(NUMBERS) || !it.equals(NAT)).toList());
  }

  private boolean hasLists() {
    return has(RECURSIVE_TYPES) && has(VARIANTS) && has(RECORDS);
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }
}
