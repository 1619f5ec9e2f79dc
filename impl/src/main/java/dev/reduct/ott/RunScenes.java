package dev.reduct.ott;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.ott.print.Printer;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Blank;
import dev.reduct.signature.Lists;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the scenes of a run. */
final class RunScenes implements Runs.Watcher {
  private final Printer printer;
  private final Consumer<Scene> listener;
  private @Nullable DefinedPhrase last;

  RunScenes(DefinedLanguage language, Consumer<Scene> listener) {
    this.printer = language.printer;
    this.listener = listener;
  }

  @Override
  public void see(@Nullable String rule, DefinedPhrase state) {
    DefinedPhrase before = last;
    last = state;
    if (rule == null || before == null) {
      listener.accept(
          Drawing.start(
              state::toString,
              () -> List.of(Pane.of(Pane.Shape.AFTER, "Start", Marked.plain(state.toString())))));
    } else {
      listener.accept(
          new Drawing(
              Option.some(rule),
              List::of,
              () -> "--> " + state + "  [" + rule + "]",
              state::toString,
              () -> panes(before.node(), state.node())));
    }
  }

  private List<Pane> panes(Node before, Node after) {
    List<Integer> path = pathToChange(before, after);
    return List.of(
        Pane.of(Pane.Shape.BEFORE, "Before", printer.highlighting(before, path)),
        Pane.of(Pane.Shape.AFTER, "After", printer.highlighting(after, path)),
        Pane.caption(""));
  }

  /** Returns the path to the smallest phrase outside which the two are equal. */
  private static List<Integer> pathToChange(Node before, Node after) {
    List<Integer> path = new ArrayList<>();
    int toPhrase = 0;
    Node left = before;
    Node right = after;
    while (left instanceof Form one
        && right instanceof Form other
        && one.constructor() == other.constructor()) {
      List<Node> these = Lists.isList(one) ? Lists.items(one) : one.children();
      List<Node> those = Lists.isList(one) ? Lists.items(other) : other.children();
      int[] differing =
          these.size() != those.size()
              ? new int[0]
              : IntStream.range(0, these.size())
                  .filter(i -> these.get(i).hashCode() != those.get(i).hashCode())
                  .toArray();
      if (differing.length != 1) {
        break;
      }
      path.add(differing[0]);
      left = body(these.get(differing[0]));
      right = body(those.get(differing[0]));
      boolean isTuple = left instanceof Form item && item.constructor() == Constructor.TUPLE;
      if (Lists.isList(one) && !isTuple) {
        path.add(0);
      }
      toPhrase = isTuple || Lists.isList(left) || left instanceof Blank ? toPhrase : path.size();
    }
    return path.subList(0, toPhrase);
  }

  private static Node body(Node part) {
    Node body = part;
    while (body instanceof BinderNode<?, ?> binder) {
      body = binder.indexedNode();
    }
    return body;
  }
}
