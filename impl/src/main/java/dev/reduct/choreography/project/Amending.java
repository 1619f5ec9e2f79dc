package dev.reduct.choreography.project;

import static dev.reduct.source.internal.PlacedNode.spanOf;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.ChoreographyNodes;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.typing.Checked;
import dev.reduct.choreography.typing.Typed;
import dev.reduct.meter.Watch;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Adds the selections that a choreography lacks. One pass from the leaves up projects at every
 * location at once, since a repair changes what two of them do.
 */
public final class Amending {
  /** An amended choreography, with its projection at each location. */
  private record Mended(Typed typed, List<Piece> projections) {}

  private final Depth depth = new Depth();
  private final List<Role> locations;
  private final List<Projection> projections;
  private final List<Amendment.Repair> repairs = new ArrayList<>();

  private Amending(Set<Role> locations, Watch watch) {
    this.locations = List.copyOf(locations);
    this.projections = locations.stream().map(l -> new Projection(l, depth, watch)).toList();
  }

  public static Amendment amend(Checked c, Watch watch) {
    Amending amending = new Amending(c.named(), watch);
    Choreography amended = amending.visit(c.root()).typed().term();
    amending.repairs.sort(Comparator.comparingInt(it -> it.span().map(Span::start).getOrElse(0)));
    return new Results.Amended(amended, List.copyOf(amending.repairs));
  }

  private Mended visit(Typed c) {
    List<Mended> parts = new ArrayList<>();
    for (Typed part : c.parts()) {
      parts.add(depth.descend(() -> visit(part)));
    }
    SortedSet<Role> unaware = new TreeSet<>();
    Mended plain = assemble(c, parts, unaware);
    if (unaware.isEmpty() || c.part(0).type().locations().isEmpty()) {
      return plain;
    }
    Role p = c.part(0).type().locations().getFirst();
    for (Role q : unaware.reversed()) {
      parts.set(1, select(p, "L", q, parts.get(1), c));
      parts.set(2, select(p, "R", q, parts.get(2), c));
    }
    repairs.add(new Results.Repair(c.term().span(), p, Collections.unmodifiableSortedSet(unaware)));
    return assemble(c, parts, new TreeSet<>());
  }

  private Mended select(Role p, String label, Role q, Mended branch, Typed choice) {
    Typed next = branch.typed();
    Choreography sync =
        new ChoreographyNodes.SyncNode(p, label, q, next.term(), spanOf(choice.term()));
    return assemble(
        new Typed(sync, next.type(), List.of(next), List.of()), List.of(branch), new TreeSet<>());
  }

  /** Puts C together from these parts, and notes the locations at which ⊔ is undefined. */
  private Mended assemble(Typed c, List<Mended> parts, Set<Role> unaware) {
    Typed typed = withParts(c, parts.stream().map(Mended::typed).toList());
    List<Piece> pieces = new ArrayList<>(locations.size());
    for (int i = 0; i < locations.size(); i++) {
      Piece[] inner = new Piece[parts.size()];
      for (int j = 0; j < inner.length; j++) {
        inner[j] = parts.get(j).projections().get(i);
      }
      Piece piece = projections.get(i).rule(typed, inner);
      if (piece == null) {
        unaware.add(locations.get(i));
      }
      // Any piece will do: either a repair follows, or projection rejects the result.
      pieces.add(piece == null ? inner[1] : piece);
    }
    return new Mended(typed, pieces);
  }

  private static Typed withParts(Typed c, List<Typed> parts) {
    if (IntStream.range(0, parts.size()).allMatch(i -> parts.get(i) == c.part(i))) {
      return c;
    }
    List<Choreography> terms = parts.stream().map(Typed::term).toList();
    return new Typed(
        c.term() instanceof Choreography.LetRec ? letRec(c, terms) : rebuilt(c, terms),
        c.type(),
        parts,
        c.bound());
  }

  @SuppressWarnings("unchecked") // A LetRec binds choreographies.
  private static Choreography letRec(Typed c, List<Choreography> terms) {
    Recursion<Choreography> parts =
        new Recursion<>(
            (List<Name<Choreography>>) c.bound(),
            terms.subList(0, terms.size() - 1),
            terms.getLast());
    return new RecursionNode.OfChoreography(parts, spanOf(c.term()));
  }

  private static Choreography rebuilt(Typed c, List<Choreography> terms) {
    Iterator<Choreography> term = terms.iterator();
    Iterator<? extends Name<?>> name = c.bound().iterator();
    List<Node> parts = ((Node) c.term()).children();
    parts.replaceAll(
        old ->
            switch (old) {
              case Choreography it -> (Node) term.next();
              case Binder<?, ?> it -> (Node) Choreography.SYNTAX.close(name.next(), term.next());
              default -> old;
            });
    return (Choreography) ((Node) c.term()).withChildren(parts);
  }
}
