package dev.reduct.derivation.internal;

import dev.reduct.derivation.Derivation;
import dev.reduct.derivation.Judgment;
import dev.reduct.markup.Page;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The class behind {@link Derivation}: one use of a rule. */
public record Inference(String rule, Judgment conclusion, List<Derivation> premises)
    implements Derivation {
  public Inference {
    premises = List.copyOf(premises);
  }

  @Override
  public String toText() {
    StringJoiner text = new StringJoiner("\n");
    Outline.write(this, it -> it.conclusion().toString(), text::add);
    return text.toString();
  }

  @Override
  public String toLatex() {
    return String.join("\n\n", ProofTrees.of(this));
  }

  @Override
  public String toHtml() {
    StringJoiner html = new StringJoiner("\n");
    Page page = new Page("Derivation", html::add);
    page.add(ProofNodes.forPage(this));
    page.end();
    return html.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Derivation that)) {
      return false;
    }
    IdentityHashMap<Derivation, Derivation> compared = new IdentityHashMap<>();
    Deque<Derivation> lefts = new ArrayDeque<>(List.of(this));
    Deque<Derivation> rights = new ArrayDeque<>(List.of(that));
    while (!lefts.isEmpty()) {
      Derivation left = lefts.pop();
      Derivation right = rights.pop();
      if (left == right || compared.put(left, right) == right) {
        continue;
      }
      if (!left.rule().equals(right.rule())
          || left.premises().size() != right.premises().size()
          || !left.conclusion().equals(right.conclusion())) {
        return false;
      }
      lefts.addAll(left.premises());
      rights.addAll(right.premises());
    }
    return true;
  }

  @Override
  public int hashCode() {
    return 31 * rule.hashCode() + conclusion.hashCode();
  }

  @Override
  public String toString() {
    return toText();
  }
}
