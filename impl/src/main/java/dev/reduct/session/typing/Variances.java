package dev.reduct.session.typing;

import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.session.internal.Parts;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The signs with which each parameter of each type occurs: the least solution. */
final class Variances {
  static final int POSITIVE = 1;
  static final int NEGATIVE = 2;

  private record Signed(SessionType type, int signs) {}

  private final Map<String, int[]> signs = new HashMap<>();

  Variances(Signature signature) {
    Map<String, Set<TypeDef>> users = new HashMap<>();
    Deque<TypeDef> pending = new ArrayDeque<>();
    for (TypeDef type : signature.types()) {
      signs.put(type.name(), new int[type.parameters().size()]);
      if (!type.parameters().isEmpty()) {
        pending.add(type);
        for (Node node : Parts.within(type.parts())) {
          if (node instanceof SessionType.Named named) {
            users.computeIfAbsent(named.name(), name -> new LinkedHashSet<>()).add(type);
          }
        }
      }
    }
    while (!pending.isEmpty()) {
      TypeDef type = pending.remove();
      int[] found = signsIn(type);
      if (!Arrays.equals(found, signs.put(type.name(), found))) {
        pending.addAll(users.getOrDefault(type.name(), Set.of()));
      }
    }
  }

  /** Returns the sum of {@link #POSITIVE} and {@link #NEGATIVE}, as far as they apply. */
  int of(String type, int parameter) {
    return Objects.requireNonNull(signs.get(type))[parameter];
  }

  private int[] signsIn(TypeDef definition) {
    int[] found = new int[definition.parameters().size()];
    Set<Signed> met = new HashSet<>();
    Deque<Signed> pending = new ArrayDeque<>(List.of(new Signed(definition.body(), POSITIVE)));
    while (!pending.isEmpty()) {
      Signed next = pending.pop();
      if (((Node) next.type()).filter() == 0 || !met.add(next)) {
        continue;
      }
      if (next.type() instanceof SessionType.Var variable) {
        found[definition.parameters().indexOf(variable.name())] |= next.signs();
      }
      List<SessionType> parts = Parts.ofType(next.type());
      for (int i = 0; i < parts.size(); i++) {
        pending.add(new Signed(parts.get(i), times(next.signs(), signsOfPart(next.type(), i))));
      }
    }
    return found;
  }

  private int signsOfPart(SessionType type, int position) {
    if (type instanceof SessionType.Named named) {
      return of(named.name(), position);
    }
    boolean isReceived = type instanceof SessionType.Lolli && position == 0;
    return isReceived ? NEGATIVE : POSITIVE;
  }

  private static int times(int outer, int inner) {
    int flipped = (outer & POSITIVE) * NEGATIVE | (outer & NEGATIVE) / NEGATIVE;
    return ((inner & POSITIVE) == 0 ? 0 : outer) | ((inner & NEGATIVE) == 0 ? 0 : flipped);
  }
}
