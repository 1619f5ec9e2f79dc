package dev.reduct.choreography.program;

import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.print.Printing;
import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Row;
import dev.reduct.display.internal.Pane.Shape;
import dev.reduct.display.internal.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the steps of one run, each with the message that it sends. */
final class ChoreographyScenes {
  private Choreography current;
  private @Nullable Communication sent;

  ChoreographyScenes(Choreography start) {
    this.current = start;
  }

  /** Notes a message of the step that is being taken. */
  void hear(Role location, Communication message) {
    sent = message;
  }

  Scene start() {
    Choreography first = current;
    return Drawing.start(
        first::toString,
        () -> List.of(Pane.of(Shape.AFTER, "Choreography", Marked.plain(first.toString()))));
  }

  Scene after(ChoreographyStep<Choreography> step) {
    Choreography before = current;
    Choreography after = step.after();
    Communication message = sent;
    current = after;
    sent = null;
    return Drawing.step(
        step.rule(), step, after::toString, () -> panes(before, step, after, message));
  }

  private static List<Pane> panes(
      Choreography before,
      ChoreographyStep<?> step,
      Choreography after,
      @Nullable Communication message) {
    List<Integer> path = pathToRedex((Phrase) before);
    List<Pane> panes = new ArrayList<>();
    panes.add(Pane.of(Shape.BEFORE, "Before", marked(before, path)));
    panes.add(Pane.of(Shape.AFTER, "After", marked(after, path)));
    panes.add(Pane.caption(step.rule(), step.toString()));
    if (message != null) {
      List<Row> parts =
          Stream.of(message.sender(), message.receiver(), content(message))
              .map(part -> Row.of("", part.toString()))
              .toList();
      panes.add(new Pane(Shape.MESSAGE, "Message", parts));
    }
    return panes;
  }

  private static List<Integer> pathToRedex(Phrase term) {
    List<Integer> path = new ArrayList<>();
    Phrase node = term;
    for (Phrase part = node.pending(); part != null; node = part, part = node.pending()) {
      path.add(node.children().indexOf(part));
    }
    return path;
  }

  private static Marked marked(Choreography term, List<Integer> path) {
    List<Node> way = new ArrayList<>(List.of((Node) term));
    path.forEach(position -> way.add(way.getLast().children().get(position)));
    int leftOut = Surroundings.leftOut(path.size());
    return Surroundings.around(Printing.marked(way.subList(leftOut, way.size())), leftOut);
  }

  private static Object content(Communication message) {
    return switch (message) {
      case Communication.Value it -> Part.Data.of(it.value());
      case Communication.Selection it -> "select " + it.label();
    };
  }
}
