package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Role;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;

/** A type of choreographies, which works out its locations when it is built. */
public abstract class LocatedTypeNode extends Phrase.Unplaced {
  private final SortedSet<Role> locations;

  LocatedTypeNode(long summary, Object[] components) {
    super(summary);
    SortedSet<Role> all = Collections.emptySortedSet();
    for (Object component : components) {
      all =
          switch (component) {
            case Role location -> Locations.union(all, List.of(location));
            case Locations others -> Locations.union(all, others);
            case LocatedTypeNode type -> Locations.union(all, type.locations);
            default -> all;
          };
    }
    this.locations = all;
  }

  public final SortedSet<Role> locations() {
    return locations;
  }

  /**
   * The class behind {@link ChoreographyType.Arrow}. Its data are all its locations, however given.
   */
  public static final class Arrow extends LocatedTypeNode implements ChoreographyType.Arrow {
    private final ChoreographyType parameter;
    private final ChoreographyType result;

    public Arrow(ChoreographyType parameter, ChoreographyType result, Collection<Role> others) {
      super(Summary.of(parameter, result), new Object[] {parameter, result, Locations.of(others)});
      this.parameter = parameter;
      this.result = result;
    }

    @Override
    public ChoreographyType parameter() {
      return parameter;
    }

    @Override
    public ChoreographyType result() {
      return result;
    }

    @Override
    public List<Object> data() {
      return List.copyOf(locations());
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType newParameter = mapper.apply(parameter);
      ChoreographyType newResult = mapper.apply(result);
      return newParameter == parameter && newResult == result
          ? this
          : new LocatedTypeNode.Arrow(newParameter, newResult, locations());
    }
  }
}
