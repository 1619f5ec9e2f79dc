package dev.reduct.session.internal;

import dev.reduct.binding.internal.Row;
import dev.reduct.session.Labelled;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The alternatives of a choice or the branches of a {@code case}. Only the checker minds twins. */
public final class Alternatives<T> extends Row<Labelled<T>> {
  private final List<String> labels;
  private final Map<String, Integer> firstPositions;
  private final List<Span> places;

  private Alternatives(
      List<String> labels, Map<String, Integer> firstPositions, List<Span> places, Object[] nexts) {
    super(nexts);
    this.labels = labels;
    this.firstPositions = firstPositions;
    this.places = places;
  }

  /** Returns the same alternatives; without a copy, if they came from a node. */
  public static <T> Alternatives<T> of(List<Labelled<T>> all) {
    if (all instanceof Alternatives<T> same) {
      return same;
    }
    all.forEach(it -> Spelling.label(it.label()));
    return placed(all, List.of());
  }

  /** Returns the alternatives, with the place of each label. */
  public static <T> Alternatives<T> placed(List<Labelled<T>> all, List<Span> places) {
    List<String> labels = new ArrayList<>(all.size());
    Map<String, Integer> positions = new HashMap<>();
    Object[] nexts = new Object[all.size()];
    for (Labelled<T> each : all) {
      positions.putIfAbsent(each.label(), labels.size());
      nexts[labels.size()] = Objects.requireNonNull(each.next());
      labels.add(each.label());
    }
    return new Alternatives<>(List.copyOf(labels), positions, List.copyOf(places), nexts);
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  /** Returns the position at which {@code label} first occurs, or -1. */
  public int positionOf(String label) {
    return firstPositions.getOrDefault(label, -1);
  }

  public boolean has(String label) {
    return firstPositions.containsKey(label);
  }

  /** Returns what follows a label that is there. */
  public T after(String label) {
    return next(positionOf(label));
  }

  public @Nullable Span place(int position) {
    return places.isEmpty() ? null : places.get(position);
  }

  @Override
  public Labelled<T> get(int position) {
    return new Labelled<>(labels.get(position), next(position));
  }

  @Override
  protected Alternatives<T> with(Object[] nexts) {
    return new Alternatives<>(labels, firstPositions, places, nexts);
  }

  @SuppressWarnings("unchecked") // Only a T is ever stored.
  private T next(int position) {
    return (T) parts[position];
  }
}
