package dev.reduct.display.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.Outline;
import dev.reduct.display.Display;
import dev.reduct.display.Scene;
import dev.reduct.markup.Excerpt;
import dev.reduct.markup.Json;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.StateGraph;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The class behind {@link Display}. It writes everything as lines; a format draws what it can. */
public abstract non-sealed class Medium implements Display {
  private boolean isClosed;

  @Override
  public final void show(Scene scene) {
    switch (scene) {
      case Drawing drawing -> draw(drawing);
      case Stop stop -> show(stop.reason());
    }
  }

  /** Adds a line that is all terms and types, so that a page may set it as it sets its panes. */
  public void printCode(String line) {
    print(line);
  }

  void draw(Drawing scene) {
    print(scene.toString());
  }

  @Override
  public void show(Derivation derivation) {
    Outline.write(derivation, it -> it.conclusion().toString(), this::print);
  }

  @Override
  public <S> void show(StateGraph<S> graph, Function<? super S, String> label) {
    graph.finalStates().stream()
        .map(label)
        .distinct()
        .sorted(CodePoints::compare)
        .forEach(this::print);
    if (graph.hasCycle()) {
      print("loops");
    }
  }

  @Override
  public void show(Diagnostics diagnostics) {
    print(diagnostics.render());
  }

  @Override
  public final void emit(String event, Map<String, ?> members) {
    Objects.requireNonNull(event);
    if (members.containsKey("event")) {
      throw new IllegalArgumentException("the member `event` holds the name of the event");
    }
    summarize(() -> JsonMedium.withMembers(Json.event(event), members));
  }

  /** Returns how many characters a line may have before it is broken. */
  public int width() {
    return Integer.MAX_VALUE;
  }

  /** Hears what a command gave, in parts, after its lines have been printed. */
  public void summarize(Supplier<Json> result) {}

  @Override
  public final void close() {
    if (!isClosed) {
      isClosed = true;
      end();
    }
  }

  /** Writes what the format needs after the last part. */
  void end() {}

  /** Writes {@code text} behind a mark that makes a comment of it, whatever it holds. */
  static void comment(String mark, String text, Consumer<String> lines) {
    // Mermaid looks for its directives, which start with %%{, even in comments.
    text.lines()
        .map(line -> Excerpt.of(line, 1000).replaceAll("\\p{Cntrl}", " ").replace("%%", "% %"))
        .forEach(line -> lines.accept(mark + line));
  }
}
