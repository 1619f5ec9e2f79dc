package dev.reduct.metatheory.records;

import dev.reduct.binding.internal.derived.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The size of the smallest value of a slot, given the sorts of the variables in scope. It is a
 * least fixed point: each size starts as none, and falls until nothing changes.
 */
final class LeastSizes {
  /** The size where there is no value. A sum of such sizes does not overflow. */
  static final long NONE = Integer.MAX_VALUE;

  /** A generic record can nest its own type without end, so larger types count as empty. */
  private static final int LARGEST_TYPE = 24;

  private record Question(Slot slot, Set<Class<?>> sorts) {}

  private final Grammar grammar;
  private final Map<Question, Long> sizes = new HashMap<>();
  private final List<Question> asked = new ArrayList<>();
  private int settled;

  LeastSizes(Grammar grammar) {
    this.grammar = grammar;
  }

  long of(Slot slot, Set<Class<?>> sorts) {
    soFar(slot, sorts);
    settle();
    return soFar(slot, sorts);
  }

  long of(Production production, Set<Class<?>> sorts) {
    soFar(production, sorts);
    settle();
    return soFar(production, sorts);
  }

  static Set<Class<?>> with(Set<Class<?>> sorts, Class<?> sort) {
    if (sorts.contains(sort)) {
      return sorts;
    }
    Set<Class<?>> more = new HashSet<>(sorts);
    more.add(sort);
    return Set.copyOf(more);
  }

  private void settle() {
    for (boolean fell = settled < asked.size(); fell; ) {
      fell = false;
      for (int i = settled; i < asked.size(); i++) {
        Question question = asked.get(i);
        for (Production production : grammar.productionsOf(question.slot)) {
          long size = soFar(production, question.sorts);
          if (size < soFar(question.slot, question.sorts)) {
            sizes.put(question, size);
            fell = true;
          }
        }
      }
    }
    settled = asked.size();
  }

  private long soFar(Production production, Set<Class<?>> sorts) {
    return switch (production) {
      case Production.Use it -> sorts.contains(it.sort()) ? 1 : NONE;
      case Production.Binding it ->
          soFar(it.body(), it.arity() > 0 ? with(sorts, it.sort()) : sorts);
      case Production.Form it ->
          Math.min(NONE, it.size() + it.parts().stream().mapToLong(p -> soFar(p, sorts)).sum());
    };
  }

  private long soFar(Slot slot, Set<Class<?>> sorts) {
    Question question = new Question(slot, sorts);
    Long size = sizes.get(question);
    if (size == null && slot.size() <= LARGEST_TYPE) {
      sizes.put(question, NONE);
      asked.add(question);
    }
    return size == null ? NONE : size;
  }
}
