package dev.reduct.derivation.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.markup.Json;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** A derivation as a flat list in JSON, so that no depth troubles a reader and sharing is kept. */
public final class ProofNodes {
  private ProofNodes() {}

  /** Returns the event {@code derivation}. Its first node is the root. */
  public static Json of(Derivation root) {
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
              .with("conclusion", node.conclusion().toString())
              .with("premises", node.premises().stream().map(numbers::get).toList()));
    }
    return Json.event("derivation").with("nodes", nodes);
  }
}
