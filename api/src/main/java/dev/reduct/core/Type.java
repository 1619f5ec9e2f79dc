package dev.reduct.core;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.core.internal.AllTypeNode;
import dev.reduct.core.internal.ArrowTypeNode;
import dev.reduct.core.internal.BaseTypeNode;
import dev.reduct.core.internal.BotTypeNode;
import dev.reduct.core.internal.BoxTypeNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.NamedTypeNode;
import dev.reduct.core.internal.PrimitiveTypeNode;
import dev.reduct.core.internal.RcdTypeNode;
import dev.reduct.core.internal.RecTypeNode;
import dev.reduct.core.internal.RefTypeNode;
import dev.reduct.core.internal.SinkTypeNode;
import dev.reduct.core.internal.SomeTypeNode;
import dev.reduct.core.internal.Sorts;
import dev.reduct.core.internal.SourceTypeNode;
import dev.reduct.core.internal.TopTypeNode;
import dev.reduct.core.internal.TypeNode;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.core.internal.VariantTypeNode;
import dev.reduct.core.internal.WithTypeNode;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A type of the core calculus: immutable, and safe to share between threads.
 *
 * <p>{@code equals} is alpha-equivalence. It sees the order of labels and the names of
 * abbreviations, which the checker's equivalence does not.
 */
@Nodes(base = TypeNode.class, named = "*TypeNode", row = Fields.class)
public sealed interface Type {
  /** The binding operations of this sort. */
  Syntax<Type> SYNTAX = Sorts.TYPES;

  /**
   * Returns this type with {@code replacement} in place of each free {@code name}.
   *
   * <p>No binder captures a variable of {@code replacement}:
   *
   * {@snippet :
   * Name<Type> y = Name.of(Type.class, "Y");
   * type("All X. Y").substitute(y, type("X"))   // All X'. X
   * }
   *
   * <p>Parts that do not mention {@code name} are shared, not copied.
   */
  default <V> Type substitute(Name<V> name, V replacement) {
    return SYNTAX.substitute(this, name, replacement);
  }

  /** Returns this type with all replacements made at once: none is applied to another. */
  default <V> Type substitute(Map<Name<V>, ? extends V> replacements) {
    return SYNTAX.substitute(this, replacements);
  }

  /** Returns the free names, in the order of their first occurrences. */
  default Set<Name<?>> freeNames() {
    return SYNTAX.freeNames(this);
  }

  /** Tells whether {@code name} is free here. */
  default boolean mentions(Name<?> name) {
    return SYNTAX.mentions(this, name);
  }

  /** Returns this type rewritten from the leaves up, as by {@link Syntax#rewrite}. */
  default Type rewrite(UnaryOperator<Type> rule) {
    return SYNTAX.rewrite(this, rule);
  }

  /** A free variable. A bound one is seen only after its binder is opened. */
  sealed interface Var extends Type, Variable<Type> permits VarTypeNode {
    /** Returns the variable with this name. */
    static Var of(Name<Type> name) {
      return (Var) SYNTAX.variable(name);
    }
  }

  /** A type about which nothing is known but its name. */
  sealed interface Base extends Type permits BaseTypeNode {
    /** Builds it from its parts. */
    static Base of(String name) {
      return new BaseTypeNode(name);
    }

    /** Returns the name. */
    String name();
  }

  /** The supertype of all types. */
  sealed interface Top extends Type permits TopTypeNode {
    /** Returns it. */
    static Top of() {
      return new TopTypeNode();
    }
  }

  /** The subtype of all types, which has no values. */
  sealed interface Bot extends Type permits BotTypeNode {
    /** Returns it. */
    static Bot of() {
      return new BotTypeNode();
    }
  }

  /** {@code Bool}, {@code Nat}, {@code Unit}, {@code String} or {@code Float}. */
  sealed interface Primitive extends Type permits PrimitiveTypeNode {
    /** Builds it from its parts. */
    static Primitive of(Kind kind) {
      return new PrimitiveTypeNode(kind);
    }

    /** Returns which of the five it is. */
    Kind kind();

    /** The primitive types. */
    enum Kind {
      /** {@code Bool}. */
      BOOL,
      /** {@code Nat}. */
      NAT,
      /** {@code Unit}. */
      UNIT,
      /** {@code String}. */
      STRING,
      /** {@code Float}. */
      FLOAT
    }
  }

  /** The type of functions: {@code S -> T}. */
  sealed interface Arrow extends Type permits ArrowTypeNode {
    /** Builds it from its parts. */
    static Arrow of(Type parameter, Type result) {
      return new ArrowTypeNode(parameter, result);
    }

    /** Returns the parameter. */
    Type parameter();

    /** Returns the result. */
    Type result();
  }

  /** The type of lazy pairs: {@code S & T}. */
  sealed interface With extends Type permits WithTypeNode {
    /** Builds it from its parts. */
    static With of(Type left, Type right) {
      return new WithTypeNode(left, right);
    }

    /** Returns the left part. */
    Type left();

    /** Returns the right part. */
    Type right();
  }

  /** The type of records and tuples: {@code {a:S, b:T}}. */
  sealed interface Rcd extends Type permits RcdTypeNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label is repeated. */
    static Rcd of(List<Field<Type>> fields) {
      return new RcdTypeNode(Fields.of(fields));
    }

    /** Returns the fields, in written order. */
    List<Field<Type>> fields();

    /** Returns the field with this label, if there is one. */
    default Option<Type> field(String label) {
      return Option.of(Fields.of(fields()).find(label));
    }
  }

  /** The type of variants: {@code <a:S, b:T>}. */
  sealed interface Variant extends Type permits VariantTypeNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label is repeated. */
    static Variant of(List<Field<Type>> fields) {
      return new VariantTypeNode(Fields.of(fields));
    }

    /** Returns the fields, in written order. */
    List<Field<Type>> fields();

    /** Returns the field with this label, if there is one. */
    default Option<Type> field(String label) {
      return Option.of(Fields.of(fields()).find(label));
    }
  }

  /** The type of cells that can be read and written. */
  sealed interface Ref extends Type permits RefTypeNode {
    /** Builds it from its parts. */
    static Ref of(Type content) {
      return new RefTypeNode(content);
    }

    /** Returns the content. */
    Type content();
  }

  /** The type of cells that can be read. */
  sealed interface Source extends Type permits SourceTypeNode {
    /** Builds it from its parts. */
    static Source of(Type content) {
      return new SourceTypeNode(content);
    }

    /** Returns the content. */
    Type content();
  }

  /** The type of cells that can be written. */
  sealed interface Sink extends Type permits SinkTypeNode {
    /** Builds it from its parts. */
    static Sink of(Type content) {
      return new SinkTypeNode(content);
    }

    /** Returns the content. */
    Type content();
  }

  /** The type of quoted code. */
  sealed interface Box extends Type permits BoxTypeNode {
    /** Builds it from its parts. */
    static Box of(Type content) {
      return new BoxTypeNode(content);
    }

    /** Returns the content. */
    Type content();
  }

  /** A universal type: {@code All X<:S. T}. */
  sealed interface All extends Type permits AllTypeNode {
    /** Builds it from its parts. */
    static All of(Type bound, Binder<Type, Type> body) {
      return new AllTypeNode(bound, body);
    }

    /** Returns the bound, which is {@code Top} if none is written. */
    Type bound();

    /** Returns the body. */
    Binder<Type, Type> body();
  }

  /** An existential type: {@code {Some X<:S, T}}. */
  sealed interface Some extends Type permits SomeTypeNode {
    /** Builds it from its parts. */
    static Some of(Type bound, Binder<Type, Type> body) {
      return new SomeTypeNode(bound, body);
    }

    /** Returns the bound, which is {@code Top} if none is written. */
    Type bound();

    /** Returns the body. */
    Binder<Type, Type> body();
  }

  /** An iso-recursive type: {@code Rec X. T}. */
  sealed interface Rec extends Type permits RecTypeNode {
    /** Builds it from its parts. */
    static Rec of(Binder<Type, Type> body) {
      return new RecTypeNode(body);
    }

    /** Returns the body. */
    Binder<Type, Type> body();
  }

  /** An abbreviation with all its arguments. It prints by name, and carries its definition. */
  sealed interface Named extends Type permits NamedTypeNode {
    /** Builds it from its parts. */
    static Named of(String name, List<Type> arguments, MultiBinder<Type, Type> definition) {
      if (arguments.size() != definition.arity()) {
        throw new IllegalArgumentException("give one argument for each parameter");
      }
      return new NamedTypeNode(name, arguments, definition);
    }

    /** Returns the name. */
    String name();

    /** Returns the arguments. */
    List<Type> arguments();

    /** Returns the right side of the abbreviation, which binds its parameters. */
    MultiBinder<Type, Type> definition();

    /** Returns the definition with the arguments in place of its parameters. */
    default Type expand() {
      return definition().instantiate(arguments());
    }
  }
}
