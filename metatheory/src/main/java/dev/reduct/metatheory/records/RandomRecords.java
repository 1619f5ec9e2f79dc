package dev.reduct.metatheory.records;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.derived.DeclaredContainers;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import dev.reduct.binding.internal.derived.Slot;
import dev.reduct.metatheory.generate.Dice;
import dev.reduct.metatheory.records.Production.Binding;
import dev.reduct.metatheory.records.Production.Form;
import dev.reduct.metatheory.records.Production.Use;
import dev.reduct.stack.Depth;
import dev.reduct.stack.UserCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fills slots at random, top down. Each gets a size, spends what its production needs at the least,
 * and deals the rest out to its parts. Where a constructor refuses its parts, others are tried.
 */
public final class RandomRecords {
  private static final List<String> HINTS = List.of("x", "y", "z", "u", "v", "w");
  private static final int TRIES_PER_PRODUCTION = 6;
  private static final int PRODUCTIONS_PER_SLOT = 4;
  private static final int REFUSALS_PER_RECORD = 10;
  private static final int TRIES_PER_VALUE = 1_000;

  /** Where a leaf is due, a variable is so much likelier than a constant. */
  private static final int BIAS_TO_VARIABLES = 3;

  /** A list in a binder of n variables often has one member for each, as in a letrec. */
  private static final int BIAS_TO_ARITY = 12;

  private static final int DRAWS_FOR_A_NEW_VALUE = 8;
  private static final int MOST_REMEMBERED = 100_000;

  /** The variables that may be used, their sorts, and how many the innermost binder has. */
  private record Scope(io.vavr.collection.List<Name<?>> names, Set<Class<?>> sorts, int arity) {
    Scope with(List<? extends Name<?>> more) {
      Set<Class<?>> all = sorts;
      for (Name<?> name : more) {
        all = LeastSizes.with(all, name.sort());
      }
      return new Scope(names.prependAll(more), all, more.size());
    }
  }

  private final Grammar grammar;
  private final LeastSizes least;
  private final Dice dice;
  private final Scope outermost;
  private final long fewest;
  private final Depth depth = new Depth();
  private final IdentityHashMap<Slot, Map<Set<Class<?>>, List<Candidate>>> candidates =
      new IdentityHashMap<>();
  private final Set<Integer> given = new HashSet<>();
  private long refusalsLeft;
  private @Nullable IllegalArgumentException lastRefusal;

  public RandomRecords(Grammar grammar, Dice dice) {
    this.grammar = grammar;
    this.least = new LeastSizes(grammar);
    this.dice = dice;
    this.outermost =
        new Scope(io.vavr.collection.List.empty(), Set.of(), 0).with(grammar.choices.freeNames());
    this.fewest = least.of(grammar.start, outermost.sorts);
    grammar.requireAllValuesRead();
  }

  /** Returns a value of the grammar's sort: if it can, one that it has not given yet. */
  public Object next() {
    Object value = any();
    for (int i = 1; i < DRAWS_FOR_A_NEW_VALUE && !isNew(value); i++) {
      value = any();
    }
    return value;
  }

  private boolean isNew(Object value) {
    int hash = grammar.syntax.nodeOf(value).hashCode();
    return given.size() < MOST_REMEMBERED ? given.add(hash) : !given.contains(hash);
  }

  private Object any() {
    String sort = grammar.start.type().getSimpleName();
    int most = grammar.choices.maxSize();
    if (fewest > most) {
      throw new IllegalStateException(
          "no closed %s has a size of %d or less".formatted(sort, most));
    }
    for (int i = 0; i < TRIES_PER_VALUE; i++) {
      Object value = ofSize(grammar.start, fewest + dice.below((int) (most - fewest + 1)));
      if (value != null) {
        return value;
      }
    }
    throw new IllegalStateException("the constructors refuse every random " + sort, lastRefusal);
  }

  /** Returns one of the smallest values of a slot, unless it has none or that is refused. */
  @Nullable Object smallest(Slot slot) {
    long size = least.of(slot, outermost.sorts);
    return size == LeastSizes.NONE ? null : ofSize(slot, size);
  }

  private @Nullable Object ofSize(Slot slot, long size) {
    refusalsLeft = REFUSALS_PER_RECORD * (size + 1);
    return fill(slot, size, outermost);
  }

  private @Nullable Object fill(Slot slot, long size, Scope scope) {
    for (int i = 0; i < PRODUCTIONS_PER_SLOT; i++) {
      Candidate candidate =
          choose(
              candidatesOf(slot, scope.sorts),
              size,
              DeclaredContainers.isCollection(slot.type()) ? scope.arity : 0);
      for (int j = 0; j < TRIES_PER_PRODUCTION && refusalsLeft > 0; j++) {
        Object value = depth.descend(() -> build(candidate, size, scope));
        candidate.note(size, value == null);
        if (value != null) {
          return value;
        }
        refusalsLeft--;
      }
    }
    return null;
  }

  /** Picks among the candidates that fit. While there is room to grow, a leaf is seldom taken. */
  private Candidate choose(List<Candidate> all, long size, int likelyLength) {
    boolean mayGrow = false;
    for (Candidate candidate : all) {
      mayGrow |= candidate.least() <= size && !candidate.growing().isEmpty();
    }
    double[] weights = new double[all.size()];
    for (int i = 0; i < weights.length; i++) {
      Candidate candidate = all.get(i);
      weights[i] =
          candidate.least() > size
              ? 0
              : weightOf(candidate.production()) * candidate.promiseAt(size);
      if (mayGrow && candidate.growing().isEmpty() && candidate.least() > 0) {
        weights[i] /= 2.0 * size;
      } else if (likelyLength > 0 && i == likelyLength) {
        weights[i] *= BIAS_TO_ARITY;
      }
    }
    return all.get(dice.byWeight(weights));
  }

  private static int weightOf(Production production) {
    return switch (production) {
      case Form it -> it.weight();
      case Use it -> BIAS_TO_VARIABLES * it.weight();
      case Binding it -> 1;
    };
  }

  private @Nullable Object build(Candidate candidate, long size, Scope scope) {
    return switch (candidate.production()) {
      case Use use -> variable(use, scope);
      case Binding binding -> binder(binding, binding.sort(), size, scope);
      case Form form ->
          form(form, sizesOfParts(candidate, size), candidate.growing().size() > 1, scope);
    };
  }

  private Object variable(Use use, Scope scope) {
    List<Name<?>> names = scope.names.filter(it -> it.sort() == use.sort()).asJava();
    Name<?> name = dice.pick(names);
    return UserCode.call(() -> use.build().apply(name));
  }

  @SuppressWarnings("unchecked") // A derived syntax closes any value that it reaches.
  private <V> @Nullable Object binder(Binding binding, Class<V> sort, long size, Scope scope) {
    int outer = scope.names.size();
    List<Name<V>> names =
        IntStream.range(outer, outer + binding.arity())
            .mapToObj(i -> Name.fresh(sort, HINTS.get(i % HINTS.size())))
            .toList();
    Object body = fill(binding.body(), size, scope.with(names));
    if (body == null) {
      return null;
    }
    DerivedSyntax<Object> syntax = (DerivedSyntax<Object>) grammar.syntax;
    return UserCode.call(
        () -> binding.isMulti() ? syntax.close(names, body) : syntax.close(names.getFirst(), body));
  }

  private @Nullable Object form(Form form, long[] sizes, boolean mayHavePattern, Scope scope) {
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      Object part = fill(form.parts().get(i), sizes[i], scope);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    Object value = built(form, parts);
    return value != null || !mayHavePattern ? value : withOtherArities(form, parts, sizes, scope);
  }

  /**
   * A pattern wants a binder of its own arity. Drawing both again would favour the trivial ones.
   */
  private @Nullable Object withOtherArities(
      Form form, List<Object> parts, long[] sizes, Scope scope) {
    for (int i = 0; i < sizes.length; i++) {
      if (!(parts.get(i) instanceof MultiBinder<?, ?> first)) {
        continue;
      }
      for (Candidate other : candidatesOf(form.parts().get(i), scope.sorts)) {
        long size = sizes[i];
        if (other.production() instanceof Binding it
            && it.arity() != first.arity()
            && other.least() <= size
            && refusalsLeft-- > 0) {
          Object binder = depth.descend(() -> build(other, size, scope));
          parts.set(i, Objects.requireNonNullElse(binder, first));
          Object value = built(form, parts);
          if (value != null) {
            return value;
          }
        }
      }
    }
    return null;
  }

  private @Nullable Object built(Form form, List<Object> parts) {
    try {
      return UserCode.call(() -> form.build().apply(parts));
    } catch (IllegalArgumentException refusal) {
      lastRefusal = refusal;
      return null;
    }
  }

  /** Cuts the spare size at random points, into a share for each part that can grow. */
  private long[] sizesOfParts(Candidate candidate, long size) {
    long[] sizes = new long[candidate.ofParts().size()];
    Arrays.setAll(sizes, candidate.ofParts()::get);
    int spare = (int) (size - candidate.least());
    int shares = candidate.growing().size();
    int[] cuts = new int[shares + 1];
    Arrays.setAll(cuts, i -> i == 0 ? 0 : i == shares ? spare : dice.below(spare + 1));
    Arrays.sort(cuts);
    for (int i = 0; i < shares; i++) {
      sizes[candidate.growing().get(i)] += cuts[i + 1] - cuts[i];
    }
    return sizes;
  }

  private List<Candidate> candidatesOf(Slot slot, Set<Class<?>> inScope) {
    return candidates
        .computeIfAbsent(slot, it -> new HashMap<>())
        .computeIfAbsent(
            inScope,
            sorts -> grammar.productionsOf(slot).stream().map(it -> candidate(it, sorts)).toList());
  }

  private Candidate candidate(Production production, Set<Class<?>> sorts) {
    List<Slot> parts = production.parts();
    return new Candidate(
        production,
        least.of(production, sorts),
        parts.stream().map(part -> least.of(part, sorts)).toList(),
        IntStream.range(0, parts.size())
            .filter(i -> grammar.constantsOf(parts.get(i)).isEmpty())
            .boxed()
            .toList());
  }
}
