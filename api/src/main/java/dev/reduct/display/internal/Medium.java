package dev.reduct.display.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.Outline;
import dev.reduct.display.Display;
import dev.reduct.display.Scene;
import dev.reduct.markup.Excerpt;
import dev.reduct.markup.Json;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.StateGraph;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The class behind {@link Display}. It writes everything as lines; a format draws what it can. */
public abstract non-sealed class Medium implements Display {
  @Override
  public void show(Scene scene) {
    print(scene.toString());
  }

  @Override
  public void show(Derivation derivation) {
    Outline.write(derivation, it -> it.conclusion().toString(), this::print);
  }

  @Override
  public <S> void show(StateGraph<S> graph, Function<? super S, String> label) {
    graph.finalStates().stream().map(label).distinct().sorted().forEach(this::print);
    if (graph.hasCycle()) {
      print("loops");
    }
  }

  @Override
  public void show(Diagnostics diagnostics) {
    print(diagnostics.render());
  }

  /** Hears what a command gave, in parts, after its lines have been printed. */
  public void summarize(Supplier<Json> result) {}

  @Override
  public void close() {}

  /** Writes {@code text} behind a mark that makes a comment of it, whatever it holds. */
  static void comment(String mark, String text, Consumer<String> lines) {
    // Mermaid looks for its directives, which start with %%{, even in comments.
    text.lines()
        .map(line -> Excerpt.of(line, 1000).replaceAll("\\p{Cntrl}", " ").replace("%%", "% %"))
        .forEach(line -> lines.accept(mark + line));
  }
}
