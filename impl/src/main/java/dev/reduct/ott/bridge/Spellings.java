package dev.reduct.ott.bridge;

import dev.reduct.binding.Name;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Chooses the strings of variables. A walk gives each its hint, and finds the binders that capture
 * with it. If there are any, another walk gives those a spelling that nothing else has.
 */
final class Spellings {
  private final Set<String> taken = new HashSet<>();

  /** Each walk makes fresh names, so binders are known by their order. */
  private final BitSet capturing = new BitSet();

  private final Map<Name<?>, Integer> numbers = new HashMap<>();
  private final Map<Name<?>, String> chosen = new HashMap<>();
  private final Map<String, Deque<Name<?>>> inScope = new HashMap<>();
  private final Set<Name<?>> entered = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private int renamed;

  Spellings(Set<Name<?>> free) {
    free.stream().filter(it -> !it.isFresh()).forEach(it -> taken.add(it.text()));
    free.stream()
        .filter(Name::isFresh)
        .forEach(it -> chosen.put(it, taken.add(it.text()) ? it.text() : unused(it.text())));
  }

  /** Tells whether the walk that has ended must be done again. */
  boolean restart() {
    numbers.clear();
    int before = renamed;
    renamed = capturing.cardinality();
    return renamed > before;
  }

  /** Notes the variables of one form, which must differ from each other. */
  void declare(List<Name<?>> names) {
    Set<String> hints = new HashSet<>();
    for (Name<?> name : names) {
      int number = numbers.size();
      numbers.put(name, number);
      taken.add(name.text());
      if (capturing.get(number)) {
        chosen.put(name, unused(name.text()));
      } else if (!hints.add(name.text())) {
        capturing.set(number);
      }
    }
  }

  void enter(Name<?> name) {
    entered.add(name);
    scopeOf(name).push(name);
  }

  void leave(Name<?> name) {
    entered.remove(name);
    if (name.equals(scopeOf(name).peek())) {
      scopeOf(name).pop();
    }
  }

  String of(Name<?> name) {
    Integer number = numbers.get(name);
    boolean isUse = number == null || (entered.contains(name) && !capturing.get(number));
    Deque<Name<?>> scope = scopeOf(name);
    while (isUse && !scope.isEmpty() && !scope.element().equals(name)) {
      capturing.set(Objects.requireNonNull(numbers.get(scope.pop())));
    }
    return chosen.getOrDefault(name, name.text());
  }

  private Deque<Name<?>> scopeOf(Name<?> name) {
    return inScope.computeIfAbsent(
        chosen.getOrDefault(name, name.text()), it -> new ArrayDeque<>());
  }

  private String unused(String hint) {
    String spelling;
    do {
      spelling = hint + suffixes.merge(hint, 1, Integer::sum);
    } while (!taken.add(spelling));
    return spelling;
  }
}
