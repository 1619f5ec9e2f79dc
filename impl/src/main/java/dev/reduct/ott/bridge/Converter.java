package dev.reduct.ott.bridge;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Sort;
import java.lang.invoke.MethodHandles;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Converts between the values of a type and the trees of the sort that fits it. */
public final class Converter<T> {
  private final DerivedSyntax<T> syntax;
  private final Link.Cases link;
  private final Function<Node, String> printer;
  private final Twins twins = new Twins();

  public Converter(
      Grammar grammar, Class<T> type, MethodHandles.Lookup lookup, Function<Node, String> printer) {
    this.syntax = new DerivedSyntax<>(type, lookup);
    this.link = Matching.of(grammar, type);
    this.printer = printer;
  }

  public Sort sort() {
    return link.sort();
  }

  /** Returns the tree of a value, whose names and words {@code reader} reads. */
  public Node treeOf(T value, BiFunction<Sort, String, Optional<Leaf>> reader) {
    return new ToPhrase(twins, reader, printer).whole(link, syntax.nodeOf(value));
  }

  /** Returns the value of a tree without holes. */
  public T valueOf(Node tree) {
    return syntax.valueOf(new ToJava(new Mirrors(syntax), twins, tree, printer).whole(link, tree));
  }
}
