package dev.reduct.core.internal.codec;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The functions of a program that one call has given to Java. A Java function that the call returns
 * may hold them, as a curried {@code map} does. So its term shows them, and their cells stay alive.
 *
 * <p>All are added before the call starts, and only read from then on.
 */
final class HeldFunctions {
  private record Held(Term function, Type type) {}

  private final List<Held> all = new ArrayList<>();
  private final Set<Term> functions = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private @Nullable Term term;

  void add(Term function, Type type) {
    if (functions.add(function)) {
      all.add(new Held(function, type));
    }
  }

  void addAll(HeldFunctions earlier) {
    earlier.all.forEach(held -> add(held.function(), held.type()));
  }

  boolean contains(Term function) {
    return functions.contains(function);
  }

  /** Returns the pair of an argument and these functions. */
  Term after(Term argument) {
    if (term == null) {
      term = Term.Rcd.of(tuple(all.stream().map(Held::function).toList()));
    }
    return Term.Rcd.of(tuple(List.of(argument, term)));
  }

  /** Returns the type of such a pair. */
  Type after(Type argument) {
    Type types = Type.Rcd.of(tuple(all.stream().map(Held::type).toList()));
    return Type.Rcd.of(tuple(List.of(argument, types)));
  }

  private static <T> Fields<T> tuple(List<T> parts) {
    List<String> labels = IntStream.rangeClosed(1, parts.size()).mapToObj(String::valueOf).toList();
    return Fields.of(new Labels(labels), parts);
  }
}
