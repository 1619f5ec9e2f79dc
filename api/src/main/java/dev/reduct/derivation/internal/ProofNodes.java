package dev.reduct.derivation.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.markup.BookSigns;
import dev.reduct.markup.Json;
import dev.reduct.markup.LineBreaker;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A derivation as a flat JSON list, so that a parser needs no deep recursion and sharing is kept.
 */
public final class ProofNodes {
  private static final int COLUMNS_ON_A_PAGE = 56;

  private ProofNodes() {}

  /** Returns the event {@code derivation}. Its first node is the root. */
  public static Json of(Derivation root) {
    return of(root, UnaryOperator.identity());
  }

  /** Does as {@link #of}, with judgments over several lines, in the signs of a book. */
  public static Json forPage(Derivation root) {
    return of(root, judgment -> BookSigns.in(LineBreaker.fitOnPage(judgment, COLUMNS_ON_A_PAGE)));
  }

  private static Json of(Derivation root, UnaryOperator<String> layout) {
    List<Derivation> found = new ArrayList<>(List.of(root));
    IdentityHashMap<Derivation, Integer> numbers = new IdentityHashMap<>();
    List<Json> nodes = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Derivation node = found.get(i);
      for (Derivation premise : node.premises()) {
        if (numbers.putIfAbsent(premise, found.size()) == null) {
          found.add(premise);
        }
      }
      nodes.add(
          new Json()
              .with("rule", node.rule())
              .with("conclusion", layout.apply(node.conclusion().toString()))
              .with("premises", node.premises().stream().map(numbers::get).toList()));
    }
    return Json.event("derivation").with("nodes", nodes);
  }
}
