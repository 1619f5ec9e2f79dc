package dev.reduct.cell.typing;

import dev.reduct.stack.Depth;
import io.vavr.Tuple2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replaces the quantified variables in the type of a resource. One instance serves one use. */
final class Instantiation {
  private final Depth depth;
  private final Lattice lattice;
  private final Map<Ty.Variable, Ty> types = new HashMap<>();
  private final Map<Ty.Variable, Multiset> multisets = new HashMap<>();

  Instantiation(Depth depth, Lattice lattice) {
    this.depth = depth;
    this.lattice = lattice;
  }

  /** Returns {@code resource} with a fresh constant for each variable. */
  Ty.Arrow rigid(Ty.Arrow resource) {
    Object owner = new Object();
    Function<Ty.Variable, Ty.Variable> constant = it -> new Ty.Variable(it.spelling(), owner);
    return (Ty.Arrow) replace(resource, constant, it -> Multiset.of(constant.apply(it), null));
  }

  /** Returns {@code resource} as it applies to {@code argument}, or null if the shapes differ. */
  @Nullable Ty by(Ty.Arrow resource, Ty argument) {
    if (!meet(resource.parameter(), argument)) {
      return null;
    }
    return replace(
        resource,
        it -> types.getOrDefault(it, it),
        it -> multisets.getOrDefault(it, Multiset.EMPTY));
  }

  private boolean meet(Ty a, Ty b) {
    return depth.descend(
        () ->
            switch (a) {
              case Ty.Variable variable -> !(b instanceof Multiset) && widen(variable, b);
              case Multiset left -> b instanceof Multiset right && collect(left, right);
              default -> Ty.agreeByParts(a, b, this::meet);
            });
  }

  private boolean widen(Ty.Variable variable, Ty met) {
    Ty bound = lattice.upperBound(types.getOrDefault(variable, met), met);
    if (bound != null) {
      types.put(variable, bound);
    }
    return bound != null;
  }

  /** Where {ρ} + N meets Δ', ρ gets Δ' - N. */
  private boolean collect(Multiset pattern, Multiset met) {
    for (Ty.Element element : pattern.counts().keySet()) {
      if (element instanceof Ty.Variable variable) {
        Multiset names = pattern.minus(Multiset.of(variable, null));
        multisets.merge(variable, met.minus(names), Multiset::max);
      }
    }
    return true;
  }

  private Ty replace(
      Ty type,
      Function<Ty.Variable, ? extends Ty> forType,
      Function<Ty.Variable, Multiset> forMultiset) {
    UnaryOperator<Ty> part = it -> depth.descend(() -> replace(it, forType, forMultiset));
    return switch (type) {
      case Ty.Base base -> base;
      case Ty.Variable variable -> forType.apply(variable);
      case Multiset multiset -> replaceIn(multiset, forMultiset);
      case Ty.Arrow arrow ->
          new Ty.Arrow(part.apply(arrow.parameter()), part.apply(arrow.result()));
      case Ty.Product product -> {
        List<Ty> items = new ArrayList<>(product.items());
        items.replaceAll(part);
        yield new Ty.Product(items);
      }
    };
  }

  private static Multiset replaceIn(Multiset multiset, Function<Ty.Variable, Multiset> values) {
    Multiset result = new Multiset(multiset.counts().filterKeys(Ty.Named.class::isInstance));
    for (Tuple2<Ty.Element, Multiset.Count> entry : multiset.counts()) {
      if (entry._1() instanceof Ty.Variable variable) {
        for (long i = 0; i < entry._2().times(); i++) {
          result = result.plus(values.apply(variable));
        }
      }
    }
    return result;
  }
}
