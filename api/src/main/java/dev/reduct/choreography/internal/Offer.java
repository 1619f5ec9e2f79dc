package dev.reduct.choreography.internal;

import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The base of {@link Behaviour.Allow}, which keeps its labels in order, beside their branches. */
public abstract class Offer extends Phrase {
  Offer(long summary, @Nullable Span span) {
    super(summary, span);
  }

  public static BehaviourNodes.AllowNode of(
      Role sender, BehaviourType type, SortedMap<String, Behaviour> branches, @Nullable Span span) {
    return new BehaviourNodes.AllowNode(
        sender, type, List.copyOf(branches.keySet()), List.copyOf(branches.values()), span);
  }

  abstract List<String> labels();

  abstract List<Behaviour> bodies();

  public final SortedMap<String, Behaviour> branches() {
    SortedMap<String, Behaviour> byLabel = new TreeMap<>();
    for (int i = 0; i < labels().size(); i++) {
      byLabel.put(labels().get(i), bodies().get(i));
    }
    return Collections.unmodifiableSortedMap(byLabel);
  }

  public final Option<Behaviour> branch(String label) {
    int position = Collections.binarySearch(labels(), label);
    return position < 0 ? Option.none() : Option.some(bodies().get(position));
  }
}
