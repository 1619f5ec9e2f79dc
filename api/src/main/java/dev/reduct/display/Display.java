package dev.reduct.display;

import dev.reduct.derivation.Derivation;
import dev.reduct.display.internal.GraphMedium;
import dev.reduct.display.internal.HtmlMedium;
import dev.reduct.display.internal.JsonMedium;
import dev.reduct.display.internal.LatexMedium;
import dev.reduct.display.internal.Medium;
import dev.reduct.display.internal.TextMedium;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.internal.GraphNotation;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One document, written as its parts come.
 *
 * {@snippet :
 * try (Display page = Display.html("counter", writer::println)) {
 *   core.evaluator().steps(counter).map(Step::scene).forEach(page::show);
 * }
 * }
 *
 * <p>Each factory takes a consumer of one or more whole lines, without the last line break. What a
 * format cannot draw it writes as text: in LaTeX, DOT and Mermaid, as comments. Names and strings
 * stay text in every format. A display serves one thread at a time. Later releases may add formats
 * and methods.
 */
public sealed interface Display extends AutoCloseable permits Medium {
  /** Returns a display of plain text. */
  static Display text(Consumer<String> lines) {
    return new TextMedium(Integer.MAX_VALUE, lines);
  }

  /**
   * Returns a display of plain text that breaks a line of more than {@code width} characters. It
   * splits no word or string, so a term still parses back.
   *
   * @throws IllegalArgumentException if the width is not positive
   */
  static Display text(int width, Consumer<String> lines) {
    if (width < 1) {
      throw new IllegalArgumentException("a width must be positive, but is " + width);
    }
    return new TextMedium(width, lines);
  }

  /** Returns a display that writes one JSON object on each line. */
  static Display json(Consumer<String> lines) {
    return new JsonMedium(lines);
  }

  /** Returns a page that needs no network, to step through traces and to fold derivations. */
  static Display html(String title, Consumer<String> lines) {
    return new HtmlMedium(title, lines);
  }

  /** Returns a document for {@code pdflatex}, with a page for each tree of a derivation. */
  static Display latex(Consumer<String> lines) {
    return new LatexMedium(lines);
  }

  /** Returns a drawing for Graphviz, with its graphs side by side. */
  static Display dot(Consumer<String> lines) {
    return new GraphMedium(GraphNotation.DOT, "// ", lines);
  }

  /** Returns a Mermaid flowchart, with its graphs side by side. */
  static Display mermaid(Consumer<String> lines) {
    return new GraphMedium(GraphNotation.MERMAID, "%% ", lines);
  }

  /** Adds a line of results. */
  void print(String line);

  /** Adds the next moment of a run. A scene without a rule, or after a line, starts a new run. */
  void show(Scene scene);

  /** Adds a derivation. */
  void show(Derivation derivation);

  /**
   * Adds a graph, with the text that {@code label} gives for each state. As text it is each
   * different final state, sorted by code point, and then {@code loops} if there is a cycle.
   */
  <S> void show(StateGraph<S> graph, Function<? super S, String> label);

  /** Adds the reasons why a program was rejected or stopped. */
  void show(Diagnostics diagnostics);

  /**
   * Adds an event for programs to read. Only JSON writes it: as an object with the member {@code
   * event}, and then {@code members} in their order. A value may be a Boolean, a whole number, a
   * {@link dev.reduct.source.Span}, or a list or map of values; any other is written as its text.
   *
   * @throws IllegalArgumentException if a member is called {@code event}
   */
  void emit(String event, Map<String, ?> members);

  /** Ends the document, unless it has ended. Nothing should be added afterwards. */
  @Override
  void close();
}
