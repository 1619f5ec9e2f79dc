package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tree with variables, in a rule. A binder in it has a variable for its name. */
public sealed interface Pattern {
  /** A variable. It is tested where a wider sort than its own may stand. */
  record Variable(int slot, Sort sort, boolean isTested) implements Pattern {}

  record Constant(Node tree) implements Pattern {}

  @SuppressWarnings("ArrayRecordComponent") // Patterns are never compared, and matching is hot.
  record Apply(Constructor constructor, Pattern[] parts) implements Pattern {}

  static Pattern apply(Constructor constructor, Pattern... parts) {
    if (constructor.binding() != null || !Stream.of(parts).allMatch(Constant.class::isInstance)) {
      return new Apply(constructor, parts);
    }
    return new Constant(
        Form.of(
            constructor, Stream.of(parts).map(it -> ((Constant) it).tree).toArray(Node[]::new)));
  }

  /** Returns the slots of the variables in here. */
  default BitSet slots() {
    BitSet slots = new BitSet();
    variables().forEach(variable -> slots.set(variable.slot));
    return slots;
  }

  default Stream<Variable> variables() {
    return subpatterns().filter(Variable.class::isInstance).map(Variable.class::cast);
  }

  default Stream<Pattern> subpatterns() {
    List<Pattern> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof Apply it) {
        all.addAll(List.of(it.parts));
      }
    }
    return all.stream();
  }

  /** Returns the constructor that every match has at its root, if there is one. */
  default @Nullable Constructor root() {
    return switch (this) {
      case Apply it -> it.constructor;
      case Constant it -> it.tree instanceof Form form ? form.constructor() : null;
      case Variable it -> null;
    };
  }

  default boolean isVariable(int slot) {
    return this instanceof Variable it && it.slot == slot;
  }
}
