package dev.reduct.choreography.project;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.typing.Typed;
import dev.reduct.meter.Watch;
import dev.reduct.stack.Depth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Where in a choreography each location has something to do, so that its projection visits little
 * else. Terms are numbered in written order, and a location marks those that give it code.
 *
 * <p>A term without a mark inside projects to {@code ()}. A link, such as {@code C1; C2}, projects
 * as its last part if only that has marks. So one search skips any number of links in a chain.
 */
final class Landmarks {
  /** A term, and the numbers of those inside it. */
  static final class Place {
    final Typed term;
    final Place[] parts;
    private final int start;
    private int end;

    /** For a link, all links of its chain and the term that ends it, by their numbers. */
    private @Nullable NavigableMap<Integer, Place> chain;

    private Place(Typed term, int start) {
      this.term = term;
      this.parts = new Place[term.parts().size()];
      this.start = start;
    }
  }

  private final Map<Role, NavigableSet<Integer>> marks = new HashMap<>();
  private final Depth depth = new Depth();
  private final Watch watch;
  private int count;
  final Place whole;

  Landmarks(Typed c, Watch watch) {
    this.watch = watch;
    this.whole = number(c, null);
  }

  /** Returns the first place that l cannot skip and that projects as this one; none for (). */
  @Nullable Place enter(Place place, Role l) {
    NavigableSet<Integer> own = marks.get(l);
    Integer mark = own == null ? null : own.ceiling(place.start);
    if (mark == null || mark >= place.end) {
      return null;
    }
    return place.chain == null
        ? place
        : Objects.requireNonNull(place.chain.floorEntry(mark)).getValue();
  }

  private Place number(Typed c, @Nullable NavigableMap<Integer, Place> chain) {
    watch.tick();
    Place place = new Place(c, count++);
    for (Role l : actorsOf(c)) {
      marks.computeIfAbsent(l, unused -> new TreeSet<>()).add(place.start);
    }
    if (isLink(c.term())) {
      place.chain = chain == null ? new TreeMap<>() : chain;
      place.chain.put(place.start, place);
    } else if (chain != null) {
      chain.put(place.start, place);
    }
    for (int i = 0; i < place.parts.length; i++) {
      Typed part = c.part(i);
      NavigableMap<Integer, Place> continued = i == place.parts.length - 1 ? place.chain : null;
      place.parts[i] = depth.descend(() -> number(part, continued));
    }
    place.end = count;
    return place;
  }

  /**
   * The other forms give a location code only if it is in the type of a part, and so has a mark.
   */
  private static Collection<Role> actorsOf(Typed c) {
    return switch (c.term()) {
      case Choreography.Send it ->
          List.of(((ChoreographyType.At) c.part(0).type()).location(), it.receiver());
      case Choreography.Sync it -> List.of(it.sender(), it.receiver());
      case Choreography.Done it -> c.type().locations();
      case Choreography.Var it -> c.type().locations();
      case Choreography.Fun it -> c.type().locations();
      case Choreography.Left it -> c.type().locations();
      case Choreography.Right it -> c.type().locations();
      default -> List.of();
    };
  }

  private static boolean isLink(Choreography c) {
    return c instanceof Choreography.Def
        || c instanceof Choreography.Let
        || c instanceof Choreography.LetRec
        || c instanceof Choreography.Send
        || c instanceof Choreography.Sync
        || c instanceof Choreography.App
        || c instanceof Choreography.Pair;
  }
}
