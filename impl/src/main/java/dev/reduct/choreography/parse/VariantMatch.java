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
  record Arm<T>(RawPattern pattern, T body) {}

  /** Returns the match. It has one arm for each position, or else a {@code fallback}. */
  <T> T of(Layer<T> layer, T subject, Map<Integer, Arm<T>> arms, @Nullable Arm<T> fallback) {
    RawType type = new RawType.Named(variant.alias(), span);
    T typed =
        layer.annotated(
            subject, location == null ? type : new RawType.At(location, type, span), span);
    List<Integer> written = arms.keySet().stream().sorted().toList();
    List<Arm<T>> leaves = new ArrayList<>(written.stream().map(arms::get).toList());
    if (fallback == null) {
      return tree(layer, typed, leaves);
    }
    leaves.add(fallback);
    T narrowed =
        location == null
            ? narrowed(layer, written)
            : layer.at(location, narrowed(Layer.LOCALS, written), span);
    return layer.let(located(bind(SUBJECT)), typed, tree(layer, narrowed, leaves), span);
  }

  /**
   * Returns the subject in a tree with a leaf for each {@code written} constructor, and one for all
   * the others. To copy the last arm for each of those would take exponential room.
   */
  private <T> T narrowed(Layer<T> layer, List<Integer> written) {
    T subject = layer.variable(SUBJECT, span);
    List<Arm<T>> leaves = new ArrayList<>();
    for (Variant.Constructor constructor : variant.constructors()) {
      int found = Collections.binarySearch(written, constructor.position());
      T payload = found < 0 ? subject : layer.variable(PAYLOAD, span);
      int leaf = found < 0 ? written.size() : found;
      leaves.add(
          new Arm<>(
              bind(PAYLOAD), Variant.injection(layer, payload, leaf, written.size() + 1, span)));
    }
    return new VariantMatch(variant, null, span).tree(layer, subject, leaves);
  }

  private <T> T tree(Layer<T> layer, T subject, List<Arm<T>> leaves) {
    int left = leaves.size() / 2;
    return left == 0
        ? layer.let(located(leaves.getFirst().pattern()), subject, leaves.getFirst().body(), span)
        : layer.match(
            subject,
            side(layer, true, leaves.subList(0, left)),
            side(layer, false, leaves.subList(left, leaves.size())),
            span);
  }

  private <T> RawArm<T> side(Layer<T> layer, boolean isLeft, List<Arm<T>> leaves) {
    T rest =
        location == null
            ? layer.variable(PAYLOAD, span)
            : layer.at(location, Layer.LOCALS.variable(PAYLOAD, span), span);
    Arm<T> arm =
        leaves.size() == 1
            ? leaves.getFirst()
            : new Arm<>(bind(PAYLOAD), tree(layer, rest, leaves));
    return new RawArm<>(location, isLeft, arm.pattern(), arm.body(), span);
  }

  private RawPattern located(RawPattern pattern) {
    return location == null ? pattern : new RawPattern.At(location, pattern, span);
  }

  private RawPattern bind(String name) {
    return new RawPattern.Bind(name, span);
  }
}
