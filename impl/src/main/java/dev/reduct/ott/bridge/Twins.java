package dev.reduct.ott.bridge;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** Gives a free fresh name the same partner in every conversion, for as long as that is in use. */
final class Twins {
  private record Origin(Name<?> name) {}

  private final Map<Name<?>, WeakReference<Name<?>>> twins = new WeakHashMap<>();

  synchronized Name<?> of(Name<?> name, Class<?> sort, String hint) {
    if (Atom.meaningOf(name) instanceof Origin origin && origin.name.sort() == sort) {
      return origin.name;
    }
    WeakReference<Name<?>> known = twins.get(name);
    Name<?> twin = known == null ? null : known.get();
    if (twin == null) {
      twin = Atom.fresh(sort, hint, new Origin(name));
      twins.put(name, new WeakReference<>(twin));
    }
    return twin;
  }
}
