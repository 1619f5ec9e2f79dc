package dev.reduct.core.rules.syntax;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a record or a variant, or plain arms, as a list. The list is sorted by label, so
 * that rows unify whatever their order, and each item keeps its written place where equality does
 * not look.
 */
public final class FieldLists {
  private record Place(int index) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private FieldLists() {}

  /** Returns the list of the members, which are by label and in written order. */
  public static Node of(Map<Node, Node> members) {
    List<Form> items = new ArrayList<>();
    members.forEach(
        (label, member) ->
            items.add(
                Form.of(
                    Constructor.TUPLE,
                    label,
                    member,
                    new Literal(Sorts.OPAQUE, new Place(items.size()), null))));
    items.sort(Comparator.comparing(it -> Trees.datum(it.part(0), String.class)));
    return Lists.of(items);
  }

  /** Is the inverse of {@link #of}. */
  public static SequencedMap<Node, Node> members(Node fields) {
    List<Node> items = Lists.items(fields);
    items.sort(Comparator.comparingInt(it -> Trees.datum(((Form) it).part(2), Place.class).index));
    SequencedMap<Node, Node> members = new LinkedHashMap<>();
    items.forEach(it -> members.put(((Form) it).part(0), ((Form) it).part(1)));
    return members;
  }
}
