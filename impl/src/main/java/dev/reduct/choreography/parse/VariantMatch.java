package dev.reduct.choreography.parse;

import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a match on a variant into matches on sums.
 *
 * @param location the l of arms {@code l.C}, which alone knows the tag
 */
record VariantMatch(Variant variant, @Nullable Role location, Span span) {
  // No program can spell these names.
  private static final String SUBJECT = "s ";
  private static final String PAYLOAD = "v ";

  /** An arm, whose pattern is for the payload; that of a last {@code _} is for the subject. */
  record Arm<L>(RawPattern pattern, Raw<L> body) {}

  /** Returns the match. It has one arm for each position, or else a {@code fallback}. */
  <L> Raw<L> of(
      Layer<L> layer, Raw<L> subject, Map<Integer, Arm<L>> arms, @Nullable Arm<L> fallback) {
    RawType type = new RawType.Named(variant.alias(), span);
    Raw<L> typed =
        new Raw.Annotated<>(
            subject, location == null ? type : new RawType.At(location, type, span), span);
    List<Integer> written = arms.keySet().stream().sorted().toList();
    List<Arm<L>> leaves = new ArrayList<>(written.stream().map(arms::get).toList());
    if (fallback == null) {
      return tree(layer, typed, leaves);
    }
    leaves.add(fallback);
    Raw<L> narrowed =
        location == null
            ? narrowed(layer, written)
            : layer.at().apply(location, narrowed(Layer.LOCALS, written), span);
    return layer.let().apply(located(bind(SUBJECT)), typed, tree(layer, narrowed, leaves), span);
  }

  /**
   * Returns the subject in a tree with a leaf for each {@code written} constructor, and one for all
   * the others. To copy the last arm for each of those would take exponential room.
   */
  private <L> Raw<L> narrowed(Layer<L> layer, List<Integer> written) {
    Raw<L> subject = new Raw.Var<>(SUBJECT, span);
    List<Arm<L>> leaves = new ArrayList<>();
    for (Variant.Constructor constructor : variant.constructors()) {
      int found = Collections.binarySearch(written, constructor.position());
      Raw<L> payload = found < 0 ? subject : new Raw.Var<>(PAYLOAD, span);
      int leaf = found < 0 ? written.size() : found;
      leaves.add(
          new Arm<>(bind(PAYLOAD), Variant.injection(payload, leaf, written.size() + 1, span)));
    }
    return new VariantMatch(variant, null, span).tree(layer, subject, leaves);
  }

  private <L> Raw<L> tree(Layer<L> layer, Raw<L> subject, List<Arm<L>> leaves) {
    int left = leaves.size() / 2;
    return left == 0
        ? layer
            .let()
            .apply(located(leaves.getFirst().pattern()), subject, leaves.getFirst().body(), span)
        : new Raw.Match<>(
            subject,
            side(layer, true, leaves.subList(0, left)),
            side(layer, false, leaves.subList(left, leaves.size())),
            span);
  }

  private <L> Raw.Arm<L> side(Layer<L> layer, boolean isLeft, List<Arm<L>> leaves) {
    Raw<L> rest =
        location == null
            ? new Raw.Var<>(PAYLOAD, span)
            : layer.at().apply(location, new Raw.Var<>(PAYLOAD, span), span);
    Arm<L> arm =
        leaves.size() == 1
            ? leaves.getFirst()
            : new Arm<>(bind(PAYLOAD), tree(layer, rest, leaves));
    return new Raw.Arm<>(location, isLeft, arm.pattern(), arm.body(), span);
  }

  private RawPattern located(RawPattern pattern) {
    return location == null ? pattern : new RawPattern.At(location, pattern, span);
  }

  private RawPattern bind(String name) {
    return new RawPattern.Bind(name, span);
  }
}
