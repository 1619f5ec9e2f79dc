package dev.reduct.session.internal;

import dev.reduct.binding.internal.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the name of a type or a process is defined: a file, or one definition built in Java. It
 * lets a process bring along the definitions that it needs, and plays no part in equality.
 *
 * <p>Definitions are recursive, so a home is made first and settled once, before it is shared.
 */
public final class Home {
  /** The home of a name in a text that has no declarations. */
  public static final Home NOWHERE = new Home();

  /** The home of a name that is written with arguments, though a type variable hides it. */
  public static final Home TYPE_VARIABLE = new Home();

  private volatile List<Declaration> declarations = List.of();

  public void settle(List<Declaration> all) {
    declarations = List.copyOf(all);
  }

  List<Declaration> declarations() {
    return declarations;
  }

  /** Returns the definitions here and in every home that they lead to; equal ones only once. */
  List<Declaration> withAllNeeded() {
    Map<List<Object>, Declaration> gathered = new LinkedHashMap<>();
    Set<Home> met = new HashSet<>(Set.of(this));
    Deque<Home> homes = new ArrayDeque<>(List.of(this));
    while (!homes.isEmpty()) {
      for (Declaration declaration : homes.remove().declarations) {
        if (declaration instanceof Declaration.Exec || declaration instanceof Declaration.Eqtype) {
          continue;
        }
        gathered.putIfAbsent(declaration.meaning(), declaration);
        for (Node node : Parts.within(declaration.parts())) {
          Home home = homeOf(node);
          if (met.add(home)) {
            homes.add(home);
          }
        }
      }
    }
    return List.copyOf(gathered.values());
  }

  private static Home homeOf(Node node) {
    return switch (node) {
      case NamedNode type -> type.home();
      case CallNode call -> call.home;
      default -> NOWHERE;
    };
  }
}
