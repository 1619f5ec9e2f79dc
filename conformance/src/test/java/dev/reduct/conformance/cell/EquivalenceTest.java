package dev.reduct.conformance.cell;

import static dev.reduct.dsl.Cells.cellProc;
import static dev.reduct.testkit.ReductAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which processes are one state. Graphs on fresh names hold the renaming to brute force. */
class EquivalenceTest {
  private record Edge(int from, int to) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          r \\x. s x | (nil | t 1)       ~ r \\(y : int). t 1 | s y
          { r = nil; s = nil } | {}      ~ { s = nil } | { r = nil }
          a(new n in r n)[] | s 1        ~ new m in a(r m)[] | s 1
          new m, n in r (m, n) | s m     ~ new n, m in s m | r (m, n)
          new unused in r 1              ~ r 1
          r (nil | 1)                    ~ r 1
          new m, n in r \\. m 1 | n 2    ~ new m, n in r \\. m 2 | n 1
          """)
  void theLawsRelate(String left, String right) {
    assertThat(cellProc(left)).isEquivalentTo(cellProc(right));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          new m, n in r (m, n)           ~ new n in r (n, n)
          new n in r n | s n             ~ (new n in r n) | (new n in s n)
          new n in r n                   ~ r n
          r \\. new unused in nil        ~ r \\. nil
          r \\x y. s x                   ~ r \\x y. s y
          r \\(). nil                    ~ r \\_. nil
          a(r 1)[]                       ~ a()[r 1]
          { r | s = nil }                ~ { s | r = nil }
          r "Aa"                         ~ r "BB"
          """)
  void nothingElseDoes(String left, String right) {
    assertThat(cellProc(left)).isNotEquivalentTo(cellProc(right));
  }

  // Every vertex has two edges in and two out, so no colouring tells any from another.
  @Test
  void regularGraphsAreOneStateJustIfTheyAreIsomorphic() {
    Random random = new Random(0);
    Set<Boolean> answers = new HashSet<>();
    for (int trial = 0; trial < 300; trial++) {
      int size = 3 + random.nextInt(3);
      List<Edge> one = regular(size, random);
      List<Edge> other = regular(size, random);
      boolean isomorphic = isomorphic(one, other, new ArrayList<>(), size);
      answers.add(isomorphic);

      assertThat(Reduct.cells().equivalent(process(one, size), process(other, size)))
          .as("%s and %s", one, other)
          .isEqualTo(isomorphic);
    }
    assertThat(answers).hasSize(2);
  }

  @Test
  void renamingAGraphChangesNothing() {
    Random random = new Random(0);
    for (int trial = 0; trial < 200; trial++) {
      int size = 4 + random.nextInt(10);
      List<Edge> graph = regular(size, random);

      assertThat(process(renamed(graph, permutation(size, random)), size))
          .isEquivalentTo(process(graph, size));
    }
  }

  @Test
  void namesThatAllLookAlikeAreNotTriedInEveryOrder() {
    Random random = new Random(0);
    List<Edge> pairs = IntStream.range(0, 14).mapToObj(i -> new Edge(2 * i, 2 * i + 1)).toList();

    assertThat(process(renamed(pairs, permutation(28, random)), 28))
        .isEquivalentTo(process(pairs, 28));
  }

  /** Each edge is a message in the membrane, and one in the plasm ties its source to the cell. */
  private static CellProc process(List<Edge> edges, int size) {
    StringJoiner names = new StringJoiner(", ");
    IntStream.range(0, size).forEach(i -> names.add("n" + i));
    StringJoiner membrane = new StringJoiner(" | ");
    StringJoiner plasm = new StringJoiner(" | ");
    for (Edge edge : edges) {
      membrane.add("n%d n%d".formatted(edge.from(), edge.to()));
      plasm.add("r n%d | s n%d".formatted(edge.from(), edge.to()));
    }
    return cellProc("new %s in a(%s)[%s]".formatted(names, membrane, plasm));
  }

  private static List<Edge> regular(int size, Random random) {
    List<Edge> edges = new ArrayList<>();
    for (List<Integer> targets : List.of(permutation(size, random), permutation(size, random))) {
      IntStream.range(0, size).forEach(i -> edges.add(new Edge(i, targets.get(i))));
    }
    return edges;
  }

  private static boolean isomorphic(
      List<Edge> one, List<Edge> other, List<Integer> images, int size) {
    if (images.size() == size) {
      return renamed(one, images).equals(renamed(other, IntStream.range(0, size).boxed().toList()));
    }
    return IntStream.range(0, size)
        .filter(image -> !images.contains(image))
        .mapToObj(image -> Stream.concat(images.stream(), Stream.of(image)).toList())
        .anyMatch(longer -> isomorphic(one, other, longer, size));
  }

  private static List<Edge> renamed(List<Edge> edges, List<Integer> images) {
    return edges.stream()
        .map(edge -> new Edge(images.get(edge.from()), images.get(edge.to())))
        .sorted(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to))
        .toList();
  }

  private static List<Integer> permutation(int size, Random random) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(images, random);
    return images;
  }
}
