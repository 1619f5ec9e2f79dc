package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule as trees. */
record ParsedRule(String name, Span place, List<Line> premises, Applied conclusion) {
  /** A premise, which has no tree if it is written for a proof assistant. */
  record Line(@Nullable Tree tree, Span place) {}

  Stream<Tree> trees() {
    return Stream.concat(
        Stream.of(conclusion), premises.stream().map(Line::tree).filter(Objects::nonNull));
  }

  <T extends Tree> Stream<T> subtrees(Class<T> kind) {
    return trees().flatMap(it -> it.subtrees(kind));
  }

  /** Returns the premises that are of the judgment in the conclusion. */
  List<Applied> recursions() {
    return trees()
        .skip(1)
        .filter(
            it -> it instanceof Applied premise && premise.production() == conclusion.production())
        .map(Applied.class::cast)
        .toList();
  }

  long occurrences(Symbol symbol) {
    return trees().flatMap(it -> it.symbols().stream()).filter(symbol::equals).count();
  }

  ParsedRule withConclusion(List<Tree> parts) {
    return new ParsedRule(name, place, premises, (Applied) conclusion.withChildren(parts));
  }
}
