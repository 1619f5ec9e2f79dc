package dev.reduct.lex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The binders around the place that a parser has reached. Each operation takes constant time. */
public final class Locals {
  /** The index of a name that no binder has. */
  public static final int UNBOUND = -1;

  private static final String WILDCARD = "_";

  private record Binding(String name, int level, @Nullable Binding hidden) {}

  private final List<Binding> stack = new ArrayList<>();
  private final Map<String, Binding> innermost = new HashMap<>();
  private final boolean hasWildcard;

  private Locals(boolean hasWildcard) {
    this.hasWildcard = hasWildcard;
  }

  /** Returns an empty scope in which every name can be referred to. */
  public static Locals plain() {
    return new Locals(false);
  }

  /** Returns an empty scope in which {@code _} takes an index, but binds nothing. */
  public static Locals withWildcard() {
    return new Locals(true);
  }

  public boolean isWildcard(String name) {
    return hasWildcard && name.equals(WILDCARD);
  }

  public void enter(String name) {
    Binding binding = new Binding(name, stack.size(), innermost.get(name));
    stack.add(binding);
    if (!isWildcard(name)) {
      innermost.put(name, binding);
    }
  }

  /** Leaves the innermost {@code count} binders. */
  public void leave(int count) {
    for (int i = 0; i < count; i++) {
      Binding binding = stack.removeLast();
      if (binding.hidden() == null) {
        innermost.remove(binding.name());
      } else {
        innermost.put(binding.name(), binding.hidden());
      }
    }
  }

  /** Returns how many binders lie inside the one of {@code name}, or {@link #UNBOUND}. */
  public int indexOf(String name) {
    Binding binding = innermost.get(name);
    return binding == null ? UNBOUND : stack.size() - 1 - binding.level();
  }

  /** Returns the names that can be referred to here. */
  public Set<String> names() {
    return Collections.unmodifiableSet(innermost.keySet());
  }

  public int size() {
    return stack.size();
  }

  public void leaveAll() {
    leave(stack.size());
  }
}
