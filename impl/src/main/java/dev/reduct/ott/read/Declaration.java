package dev.reduct.ott.read;

import dev.reduct.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One item of an Ott file. A map of homs goes from a target, such as {@code tex}, to its text. */
public sealed interface Declaration {
  /** One of the names of a sort. */
  record Root(Word name, Map<String, String> homs) {}

  record Metavar(List<Root> roots, Map<String, String> homs, boolean isIndex)
      implements Declaration {}

  record Nonterminal(List<Root> roots, Map<String, String> homs, List<Alternative> alternatives)
      implements Declaration {}

  /** A production. Its name has the prefix of its nonterminal; a bind spec is its tokens. */
  record Alternative(
      Word name,
      List<Word> elements,
      List<String> flags,
      List<List<Word>> bindSpecs,
      Map<String, String> homs) {}

  /** The head of a {@code defns} block, whose name is a nonterminal for its judgments. */
  record Group(Word name) implements Declaration {}

  /** A {@code defn}. */
  record Judgment(Alternative form, List<Inference> rules) implements Declaration {}

  /** A rule, whose premises and conclusion are a line each. */
  record Inference(Word name, List<Span> premises, Span conclusion) {}

  /** A {@code fun}, whose clauses are a line each. */
  record Function(Alternative form, Word result, List<Span> clauses) implements Declaration {}

  record Subrule(Word lower, Word upper) implements Declaration {}

  record ContextRule(Word context, Word whole, Word hole) implements Declaration {}

  /** A line of {@code substitutions} or of {@code freevars}. */
  record Variables(Word sort, Word names) implements Declaration {}

  /** A line of {@code parsing}. */
  record Priority(Word first, String relation, Word second) implements Declaration {}

  /** A line of a {@code homs} block. */
  record Homs(Word production, List<List<Word>> bindSpecs, Map<String, String> homs)
      implements Declaration {}

  /** A {@code %!} comment. */
  record Directive(Word keyword, List<Argument> arguments) implements Declaration {}

  /** A word of a directive, or what stands between {@code [[} and {@code ]]}. */
  record Argument(@Nullable String word, Span place) {
    public boolean isQuotation() {
      return word == null;
    }
  }
}
