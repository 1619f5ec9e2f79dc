package dev.reduct.core.hunt;

import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Tree;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Names the binders of a witness as a person would, so that no context reads {@code x:S, x:T}. No
 * two term variables share a name, nor do two type variables in one scope.
 */
final class Naming {
  private final Set<String> termVariables = new HashSet<>();
  private boolean hasRenamed;

  private Naming() {}

  /** Returns the renamed term, or none if its names are apart already. */
  static Option<Tree> apart(Tree term) {
    Naming naming = new Naming();
    Tree renamed = naming.renamed(term, HashMap.empty());
    return Option.when(naming.hasRenamed, renamed);
  }

  private Tree renamed(Tree tree, Map<Atom, Atom> scope) {
    return switch (tree) {
      case Atom atom -> scope.getOrElse(atom, atom);
      case Node node when node.head() == Head.BIND && node.part(0) instanceof Atom old -> {
        Atom name = Atom.fresh(old.head(), nameFor(old, scope));
        hasRenamed |= !name.hint().equals(old.hint());
        yield Node.of(Head.BIND, name, renamed(node.part(1), scope.put(old, name)));
      }
      case Node node -> node.map(part -> renamed(part, scope));
      case Row row -> row.map(member -> renamed(member, scope));
      default -> tree;
    };
  }

  private String nameFor(Atom old, Map<Atom, Atom> scope) {
    if (old.head() == Head.VAR) {
      String name = firstFree(old.hint(), "xyz", it -> !termVariables.contains(it));
      termVariables.add(name);
      return name;
    }
    return firstFree(
        old.hint(), "XYZ", it -> !scope.values().exists(outer -> outer.hint().equals(it)));
  }

  private static String firstFree(String wish, String letters, Predicate<String> isFree) {
    Stream<String> plain = Stream.concat(Stream.of(wish), Stream.of(letters.split("")));
    Stream<String> numbered = Stream.iterate(1, i -> i + 1).map(i -> letters.substring(0, 1) + i);
    return Stream.concat(plain, numbered).filter(isFree).findFirst().orElseThrow();
  }
}
