package dev.reduct.choreography.infer;

import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.infer.PartialType.Kind;
import dev.reduct.meter.Watch;
import dev.reduct.source.Span;
import dev.reduct.stack.Depth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** Makes and unifies the partial types of one text, and at the end turns them into types. */
final class PartialTypes {
  final Depth depth = new Depth();
  final PartialType everywhere = new PartialType(Kind.EVERYWHERE, List.of(), null);
  private final Watch watch;

  private final Map<Role, PartialType> locations = new LinkedHashMap<>();
  private final List<Inclusion> inclusions = new ArrayList<>();
  private final IdentityHashMap<PartialType, LocalType> localTypes = new IdentityHashMap<>();
  private final IdentityHashMap<PartialType, ChoreographyType> types = new IdentityHashMap<>();

  /** The two locations that the last unification failed on, if it failed on locations. */
  private Set<Role> clash = Set.of();

  /** Whether it failed on an unknown that would be a part of itself. */
  private boolean isCircular;

  private record Inclusion(PartialType whole, PartialType part) {}

  PartialTypes(Watch watch) {
    this.watch = watch;
  }

  PartialType unknown() {
    return of(Kind.UNKNOWN);
  }

  PartialType of(Kind kind, PartialType... parts) {
    watch.tick();
    PartialType partial = new PartialType(kind, List.of(parts), null);
    for (PartialType part : parts) {
      include(partial, part);
    }
    return partial;
  }

  PartialType base(LocalType type) {
    return of(
        switch (type) {
          case LocalType.Unit it -> Kind.UNIT;
          case LocalType.Int it -> Kind.INT;
          case LocalType.Bool it -> Kind.BOOL;
          case LocalType.Text it -> Kind.STRING;
          default -> throw new IllegalArgumentException(type + " is no base type");
        });
  }

  /** Returns a sum of which only one side is known. */
  PartialType sumWith(boolean isLeft, PartialType side) {
    return isLeft ? of(Kind.SUM, side, unknown()) : of(Kind.SUM, unknown(), side);
  }

  PartialType location(Role role) {
    return locations.computeIfAbsent(
        role, unused -> new PartialType(Kind.LOCATION, List.of(), role));
  }

  PartialType at(Role role, PartialType type) {
    return of(Kind.AT, location(role), type);
  }

  /** Returns the locations that have been asked for. */
  SortedSet<Role> named() {
    return Collections.unmodifiableSortedSet(new TreeSet<>(locations.keySet()));
  }

  /** Demands that the locations of {@code whole} include those of {@code part}. */
  void include(PartialType whole, PartialType part) {
    watch.tick();
    inclusions.add(new Inclusion(whole, part));
  }

  /** Unifies the type of what stands at {@code place} with what its place needs. */
  void expect(PartialType found, PartialType needed, Span place) {
    isCircular = false;
    if (!unify(found, needed)) {
      if (isCircular) {
        throw InferenceErrors.infiniteType(place, found);
      }
      List<Role> asNamed = locations.keySet().stream().filter(clash::contains).toList();
      throw InferenceErrors.mismatch(place, found, needed, asNamed);
    }
  }

  /** Returns {@code found} as a partial type of this kind, which has two parts. */
  PartialType expect(PartialType found, Kind kind, Span place) {
    if (found.root().kind != kind) {
      expect(found, of(kind, unknown(), unknown()), place);
    }
    return found.root();
  }

  /** Gives each arrow the least set of participants. Nothing may be unified after this. */
  void solveParticipants() {
    locations.values().forEach(location -> include(everywhere, location));
    inclusions.forEach(it -> it.part().root().includers.add(it.whole().root()));
    locations.forEach(
        (role, start) -> {
          Deque<PartialType> reached = new ArrayDeque<>(List.of(start));
          while (!reached.isEmpty()) {
            for (PartialType whole : reached.pop().includers) {
              if (whole.visitor != start) {
                watch.tick();
                whole.visitor = start;
                reached.push(whole);
                if (whole.kind == Kind.ARROW) {
                  whole.participants.add(role);
                }
              }
            }
          }
        });
  }

  LocalType localType(PartialType partial) {
    return once(
        localTypes,
        partial,
        it ->
            switch (it.kind) {
              case UNKNOWN, UNIT -> LocalType.UNIT;
              case INT -> LocalType.INT;
              case BOOL -> LocalType.BOOL;
              case STRING -> LocalType.STRING;
              case LIST -> LocalType.ListOf.of(localType(it.first()));
              case PRODUCT -> LocalType.Product.of(localType(it.first()), localType(it.second()));
              case SUM -> LocalType.Sum.of(localType(it.first()), localType(it.second()));
              case LOCATION, EVERYWHERE, AT, ARROW ->
                  throw new IllegalStateException(it + " is no local type");
            });
  }

  ChoreographyType type(PartialType partial) {
    return once(
        types,
        partial,
        it ->
            switch (it.kind) {
              case UNKNOWN, UNIT -> ChoreographyType.UNIT;
              case EVERYWHERE ->
                  named().stream()
                      .<ChoreographyType>map(l -> ChoreographyType.At.of(l, LocalType.UNIT))
                      .reduce(ChoreographyType.Product::of)
                      .orElse(ChoreographyType.UNIT);
              case AT ->
                  ChoreographyType.At.of(
                      Objects.requireNonNull(it.first().root().location), localType(it.second()));
              case PRODUCT -> ChoreographyType.Product.of(type(it.first()), type(it.second()));
              case SUM -> ChoreographyType.Sum.of(type(it.first()), type(it.second()));
              case ARROW ->
                  ChoreographyType.Arrow.of(type(it.first()), type(it.second()), it.participants);
              case LOCATION, INT, BOOL, STRING, LIST ->
                  throw new IllegalStateException(it + " lacks a location");
            });
  }

  private <T> T once(
      IdentityHashMap<PartialType, T> known,
      PartialType partial,
      Function<PartialType, T> conversion) {
    PartialType root = partial.root();
    T type = known.get(root);
    if (type == null) {
      type = depth.descend(() -> conversion.apply(root));
      known.put(root, type);
    }
    return type;
  }

  private boolean unify(PartialType one, PartialType other) {
    PartialType s = one.root();
    PartialType t = other.root();
    if (s == t) {
      return true;
    }
    if (s.kind == Kind.UNKNOWN || t.kind == Kind.UNKNOWN) {
      return s.kind == Kind.UNKNOWN ? solve(s, t) : solve(t, s);
    }
    if (s.location != null && t.location != null) {
      clash = Set.of(s.location, t.location);
      return false;
    }
    if (s.kind != t.kind) {
      return false;
    }
    if (!s.parts.isEmpty()
        && !depth.descend(() -> unify(s.first(), t.first()) && unify(s.second(), t.second()))) {
      return false;
    }
    s.become(t);
    return true;
  }

  private boolean solve(PartialType unknown, PartialType solution) {
    if (!solution.parts.isEmpty() && Occurrence.of(unknown, solution, watch)) {
      isCircular = true;
      return false;
    }
    unknown.become(solution);
    return true;
  }
}
