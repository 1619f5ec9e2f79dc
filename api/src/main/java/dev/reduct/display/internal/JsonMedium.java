package dev.reduct.display.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.internal.ProofNodes;
import dev.reduct.markup.Json;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.transition.StateGraph;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One JSON object on each line, whose member {@code event} says what it tells. */
public final class JsonMedium extends Medium {
  private final Consumer<String> lines;

  public JsonMedium(Consumer<String> lines) {
    this.lines = Objects.requireNonNull(lines);
  }

  @Override
  public void print(String line) {
    write(output(line));
  }

  @Override
  void draw(Drawing drawing) {
    Json event = drawing.rule().isEmpty() ? Json.event("start") : step(drawing);
    write(event.with("state", drawing.state().get()).with("text", drawing.toString()));
  }

  @Override
  public void show(Derivation derivation) {
    write(ProofNodes.of(derivation));
  }

  @Override
  public <S> void show(StateGraph<S> graph, Function<? super S, String> label) {
    List<Json> edges =
        IntStream.range(0, graph.states().size())
            .boxed()
            .flatMap(state -> graph.edgesFrom(state).stream())
            .map(JsonMedium::edge)
            .toList();
    write(
        Json.event("graph")
            .with("states", graph.states().stream().map(label).toList())
            .with("edges", edges)
            .with(
                "final", graph.finalStates().stream().map(it -> graph.numberOf(it).get()).toList())
            .with("loops", graph.hasCycle())
            .with("complete", graph.isComplete()));
  }

  @Override
  public void show(Diagnostics diagnostics) {
    diagnostics.all().forEach(it -> write(diagnostic(it)));
  }

  @Override
  public void summarize(Supplier<Json> result) {
    write(result.get());
  }

  /** Returns the place of {@code span}, with columns in code points. */
  public static Json place(Span span) {
    Span end = span.source().span(span.end(), span.end());
    return new Json()
        .with("file", span.source().name())
        .with("line", span.line())
        .with("column", span.column())
        .with("endLine", end.line())
        .with("endColumn", end.column());
  }

  static Json withMembers(Json object, Map<?, ?> members) {
    members.forEach((name, value) -> object.with(name.toString(), valueOf(value)));
    return object;
  }

  private static Object valueOf(Object value) {
    return switch (value) {
      case Boolean truth -> truth;
      case Integer number -> number;
      case Long number -> number;
      case BigInteger number -> number;
      case Span span -> place(span);
      case List<?> values -> values.stream().map(JsonMedium::valueOf).toList();
      case Map<?, ?> members -> withMembers(new Json(), members);
      default -> value.toString();
    };
  }

  static Json output(String line) {
    return Json.event("output").with("text", line);
  }

  private static Json step(Drawing scene) {
    return Json.event("step")
        .with("rule", scene.rule().getOrNull())
        .with("congruences", scene.congruences().get());
  }

  static Json diagnostic(Diagnostic diagnostic) {
    // To a reader of an earlier release, the event `diagnostic` means that the run has failed.
    return Json.event(diagnostic.isWarning() ? "warning" : "diagnostic")
        .with("kind", diagnostic.kind())
        .with("limit", diagnostic.isLimit())
        .with("message", diagnostic.message())
        .with("place", diagnostic.span().map(JsonMedium::place).getOrNull())
        .with("rule", diagnostic.rule().getOrNull())
        .with("text", diagnostic.render());
  }

  private static Json edge(StateGraph.Edge edge) {
    return new Json()
        .with("source", edge.source())
        .with("rule", edge.rule())
        .with("target", edge.target());
  }

  private void write(Json event) {
    lines.accept(event.toString());
  }
}
