package dev.reduct.cell.canonical;

import dev.reduct.binding.Name;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Colour refinement: colours the fresh names of a form by how they are used and by their
 * neighbours' colours, until no colour splits further. Renaming does not change the colours.
 */
final class Colouring {
  private static final int WITHOUT_NAMES = -1;

  private final Depth depth = new Depth();
  private final Map<Name<?>, Long> colours = new HashMap<>();

  /** The nodes that hold a fresh name, each after its parts, and the positions of those parts. */
  private final List<Form> nodes = new ArrayList<>();

  private final List<int[]> partsOf = new ArrayList<>();
  private final IdentityHashMap<Form, Integer> positions = new IdentityHashMap<>();

  private Colouring(Form form) {
    form.freshNames().forEach(name -> colours.put(name, 0L));
    positionOf(form);
  }

  /** Returns the {@code names} of each colour, in the order of the colours. */
  static List<List<Name<?>>> classes(Form form, List<Name<?>> names, Runnable poll) {
    Colouring colouring = new Colouring(form);
    int before = 0;
    int after = 1;
    while (after > before && after < form.freshNames().size()) {
      poll.run();
      colouring.refine();
      before = after;
      after = new HashSet<>(colouring.colours.values()).size();
    }
    Map<Long, List<Name<?>>> classes = new TreeMap<>();
    for (Name<?> name : names) {
      classes.computeIfAbsent(colouring.colourOf(name), colour -> new ArrayList<>()).add(name);
    }
    return List.copyOf(classes.values());
  }

  private int positionOf(Form form) {
    if (form.freshNames().isEmpty()) {
      return WITHOUT_NAMES;
    }
    Integer known = positions.get(form);
    if (known != null) {
      return known;
    }
    int[] parts = new int[form.parts.length];
    for (int i = 0; i < parts.length; i++) {
      Form part = form.parts[i];
      parts[i] = depth.descend(() -> positionOf(part));
    }
    positions.put(form, nodes.size());
    nodes.add(form);
    partsOf.add(parts);
    return nodes.size() - 1;
  }

  // A node's context hash is a sum over all paths from the root, so sharing does not affect it.
  private void refine() {
    long[] contents = contents();
    long[] contexts = new long[nodes.size()];
    contexts[nodes.size() - 1] = 1;
    colours.replaceAll((name, colour) -> Hashes.mix(colour, 0));
    for (int node = nodes.size() - 1; node >= 0; node--) {
      Form form = nodes.get(node);
      if (form.data instanceof Name<?> name) {
        colours.merge(name, contexts[node], Long::sum);
      }
      int[] parts = partsOf.get(node);
      for (int i = 0; i < parts.length; i++) {
        if (parts[i] != WITHOUT_NAMES) {
          contexts[parts[i]] += contexts[node] * (Hashes.mix(contents[node], slot(form, i)) | 1);
        }
      }
    }
  }

  /** Returns a hash of each node in which a fresh name counts only by its colour. */
  private long[] contents() {
    long[] contents = new long[nodes.size()];
    for (int node = 0; node < contents.length; node++) {
      Form form = nodes.get(node);
      long sum = form.data instanceof Name<?> name ? colourOf(name) : Hashes.of(form.data);
      int[] parts = partsOf.get(node);
      for (int i = 0; i < parts.length; i++) {
        long part = parts[i] == WITHOUT_NAMES ? form.parts[i].hash : contents[parts[i]];
        sum += Hashes.mix(slot(form, i), part);
      }
      contents[node] = Hashes.mix(form.kind.hash, sum);
    }
    return contents;
  }

  private long colourOf(Name<?> name) {
    return Objects.requireNonNull(colours.get(name));
  }

  private static int slot(Form form, int position) {
    return form.kind == Form.Kind.BAG ? 0 : position;
  }
}
