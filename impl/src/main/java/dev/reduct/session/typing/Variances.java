package dev.reduct.session.typing;

import dev.reduct.binding.internal.BinderNode;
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
import java.util.stream.IntStream;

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
      pending.addAll(parts(next.type(), next.signs()));
    }
    return found;
  }

  private List<Signed> parts(SessionType type, int signs) {
    return switch (type) {
      case SessionType.One one -> List.of();
      case SessionType.Var variable -> List.of();
      case SessionType.Choice choice ->
          choice.alternatives().stream().map(it -> new Signed(it.next(), signs)).toList();
      case SessionType.Tensor it ->
          List.of(new Signed(it.carried(), signs), new Signed(it.next(), signs));
      case SessionType.Lolli it ->
          List.of(new Signed(it.carried(), times(signs, NEGATIVE)), new Signed(it.next(), signs));
      case SessionType.Exchange it -> List.of(new Signed(it.next(), signs));
      case SessionType.Quantified it ->
          List.of(new Signed(BinderNode.of(it.next()).indexedBody(), signs));
      case SessionType.Named named -> {
        List<SessionType> arguments = named.arguments();
        yield IntStream.range(0, arguments.size())
            .mapToObj(i -> new Signed(arguments.get(i), times(signs, of(named.name(), i))))
            .toList();
      }
    };
  }

  private static int times(int outer, int inner) {
    int flipped = (outer & POSITIVE) * NEGATIVE | (outer & NEGATIVE) / NEGATIVE;
    return ((inner & POSITIVE) == 0 ? 0 : outer) | ((inner & NEGATIVE) == 0 ? 0 : flipped);
  }
}
