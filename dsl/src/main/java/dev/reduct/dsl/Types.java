package dev.reduct.dsl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.core.Field;
import dev.reduct.core.Type;
import dev.reduct.source.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The types of the core. */
public final class Types {
  /** {@code Bool}. */
  public static final Type BOOL = Type.Primitive.of(Type.Primitive.Kind.BOOL);

  /** {@code Nat}. */
  public static final Type NAT = Type.Primitive.of(Type.Primitive.Kind.NAT);

  /** {@code Unit}. */
  public static final Type UNIT = Type.Primitive.of(Type.Primitive.Kind.UNIT);

  /** {@code String}. AssertJ has taken the name {@code STRING}. */
  public static final Type STRING_TYPE = Type.Primitive.of(Type.Primitive.Kind.STRING);

  /** {@code Float}. AssertJ has taken the name {@code FLOAT}. */
  public static final Type FLOAT_TYPE = Type.Primitive.of(Type.Primitive.Kind.FLOAT);

  /** {@code Top}. */
  public static final Type TOP = Type.Top.of();

  /** {@code Bot}. */
  public static final Type BOT = Type.Bot.of();

  private Types() {}

  /**
   * Returns the type that {@code text} spells in the full language.
   *
   * @throws DiagnosticException if it spells none
   */
  public static Type type(String text) {
    return orThrow(Reduct.core().parseType(text));
  }

  /** Returns the free type variable with this name. */
  public static Type typeVariable(Name<Type> name) {
    return Type.Var.of(name);
  }

  /** Returns a type about which nothing is known but its name. */
  public static Type baseType(String name) {
    return Type.Base.of(name);
  }

  /** Returns {@code first -> second -> ...}, grouped to the right. */
  public static Type arrow(Type first, Type second, Type... more) {
    List<Type> parts = new ArrayList<>(List.of(first, second));
    parts.addAll(List.of(more));
    Type result = parts.removeLast();
    for (Type parameter : parts.reversed()) {
      result = Type.Arrow.of(parameter, result);
    }
    return result;
  }

  /** Returns {@code left & right}. */
  public static Type lazyPairType(Type left, Type right) {
    return Type.With.of(left, right);
  }

  /** Returns {@code {a:A}}. */
  public static Type recordType(String a, Type typeA) {
    return recordType(List.of(new Field<>(a, typeA)));
  }

  /** Returns {@code {a:A, b:B}}. */
  public static Type recordType(String a, Type typeA, String b, Type typeB) {
    return recordType(List.of(new Field<>(a, typeA), new Field<>(b, typeB)));
  }

  /** Returns {@code {a:A, b:B, c:C}}. */
  public static Type recordType(String a, Type typeA, String b, Type typeB, String c, Type typeC) {
    return recordType(List.of(new Field<>(a, typeA), new Field<>(b, typeB), new Field<>(c, typeC)));
  }

  /** Returns the record type with these fields, whose labels must differ. */
  public static Type recordType(List<Field<Type>> fields) {
    return Type.Rcd.of(fields);
  }

  /** Returns {@code {A, B, ...}}: a record type with the labels 1, 2, and so on. */
  public static Type tupleType(Type... parts) {
    return recordType(Tuples.fields(parts));
  }

  /** Returns {@code <a:A>}. */
  public static Type variantType(String a, Type typeA) {
    return variantType(List.of(new Field<>(a, typeA)));
  }

  /** Returns {@code <a:A, b:B>}. */
  public static Type variantType(String a, Type typeA, String b, Type typeB) {
    return variantType(List.of(new Field<>(a, typeA), new Field<>(b, typeB)));
  }

  /** Returns {@code <a:A, b:B, c:C>}. */
  public static Type variantType(String a, Type typeA, String b, Type typeB, String c, Type typeC) {
    return variantType(
        List.of(new Field<>(a, typeA), new Field<>(b, typeB), new Field<>(c, typeC)));
  }

  /** Returns the variant type with these tags, which must differ. */
  public static Type variantType(List<Field<Type>> tags) {
    return Type.Variant.of(tags);
  }

  /** Returns {@code Ref content}. */
  public static Type refType(Type content) {
    return Type.Ref.of(content);
  }

  /** Returns {@code Source content}. */
  public static Type sourceType(Type content) {
    return Type.Source.of(content);
  }

  /** Returns {@code Sink content}. */
  public static Type sinkType(Type content) {
    return Type.Sink.of(content);
  }

  /** Returns {@code Box content}. */
  public static Type boxType(Type content) {
    return Type.Box.of(content);
  }

  /** Returns {@code All X. body}. */
  public static Type forAll(String hint, UnaryOperator<Type> body) {
    return forAll(hint, TOP, body);
  }

  /** Returns {@code All X<:bound. body}. */
  public static Type forAll(String hint, Type bound, UnaryOperator<Type> body) {
    return Type.All.of(bound, Type.SYNTAX.bind(hint, body));
  }

  /** Returns {@code {Some X, body}}. */
  public static Type exists(String hint, UnaryOperator<Type> body) {
    return exists(hint, TOP, body);
  }

  /** Returns {@code {Some X<:bound, body}}. */
  public static Type exists(String hint, Type bound, UnaryOperator<Type> body) {
    return Type.Some.of(bound, Type.SYNTAX.bind(hint, body));
  }

  /**
   * Returns {@code Rec X. body}.
   *
   * {@snippet :
   * recursiveType("L", list -> variantType("nil", UNIT, "cons", tupleType(NAT, list)))
   * }
   */
  public static Type recursiveType(String hint, UnaryOperator<Type> body) {
    return Type.Rec.of(Type.SYNTAX.bind(hint, body));
  }

  /** Returns a type that is equivalent to {@code definition}, and prints as {@code name}. */
  public static Type abbreviation(String name, Type definition) {
    return Type.Named.of(name, List.of(), Type.SYNTAX.close(List.<Name<Type>>of(), definition));
  }

  /**
   * Returns the abbreviation {@code name X = definition}, as a function from its argument.
   *
   * {@snippet :
   * UnaryOperator<Type> pair = abbreviation("Pair", "A", a -> tupleType(a, a));
   * pair.apply(NAT)   // Pair Nat
   * }
   */
  public static UnaryOperator<Type> abbreviation(
      String name, String hint, UnaryOperator<Type> definition) {
    MultiBinder<Type, Type> binder =
        Lambdas.bindAll(Type.SYNTAX, List.of(hint), only -> definition.apply(only.getFirst()));
    return argument -> Type.Named.of(name, List.of(argument), binder);
  }
}
