package dev.reduct.metatheory.choreography;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.metatheory.search.Shrinker;
import dev.reduct.metatheory.syntax.Position;
import java.util.stream.Stream;

/** The ways to replace a term, somewhere in a choreography, by one of its own parts. */
public final class SmallerChoreographies {
  private static final Shrinker SHRINKER =
      new Shrinker(
          new Position.Sorts(
              it -> it instanceof Choreography || it instanceof Local,
              it -> it instanceof ChoreographyType || it instanceof LocalType),
          SmallerChoreographies::partsOfItsSort,
          phrase -> 1);

  private SmallerChoreographies() {}

  /** Returns smaller choreographies, the boldest cuts first. Many are ill typed, or not closed. */
  public static Stream<Choreography> of(Choreography c) {
    return SHRINKER.smaller(c);
  }

  private static Stream<Object> partsOfItsSort(Position at) {
    Class<?> sort = at.phrase() instanceof Local ? Local.class : Choreography.class;
    // A recursive definition must stay a function.
    return at.phrase() instanceof Choreography.Fun
        ? Stream.empty()
        : at.children().stream().map(Position::phrase).filter(sort::isInstance);
  }
}
