package dev.reduct.metatheory;

import dev.reduct.binding.Name;
import dev.reduct.core.Type;
import org.jspecify.annotations.Nullable;

/** The relation that each type variable stands for. */
record Interpretation(io.vavr.collection.Map<Name<Type>, Relation> relations) {
  static final Interpretation EMPTY = new Interpretation(io.vavr.collection.HashMap.empty());

  Interpretation with(Name<Type> variable, Relation relation) {
    return new Interpretation(relations.put(variable, relation));
  }

  @Nullable Relation of(Type type) {
    return type instanceof Type.Var variable ? relations.get(variable.name()).getOrNull() : null;
  }

  boolean concerns(Type type) {
    return relations.keySet().exists(type::mentions);
  }

  Type left(Type type) {
    return type.substitute(relations.mapValues(it -> it.leftType).toJavaMap());
  }

  Type right(Type type) {
    return type.substitute(relations.mapValues(it -> it.rightType).toJavaMap());
  }
}
