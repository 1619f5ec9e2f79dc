package dev.reduct.metatheory;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.Role;
import dev.reduct.metatheory.choreography.RandomChoreographies;
import dev.reduct.metatheory.choreography.SmallerChoreographies;
import dev.reduct.metatheory.generate.Dice;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A source of random closed choreographies that are well typed, and that end without a failure. It
 * is immutable. They use every form, parse back, and call only built-in host functions.
 */
public final class ChoreographyGenerator implements Generator<Choreography> {
  private static final List<Role> LOCATIONS = Stream.of("A", "B", "C", "D").map(Role::of).toList();
  private static final int DEFAULT_SIZE = 40;

  private final ChoreographyCalculus pirouette = Reduct.choreographies();
  private final boolean projects;
  private final List<Role> locations;
  private final int size;

  private ChoreographyGenerator(boolean projects, List<Role> locations, int size) {
    this.projects = projects;
    this.locations = locations;
    this.size = size;
  }

  /** Returns the generator over A, B, C and D whose choreographies may lack selections. */
  public static ChoreographyGenerator wellTyped() {
    return new ChoreographyGenerator(false, LOCATIONS, DEFAULT_SIZE);
  }

  /** Returns the generator over A, B, C and D whose choreographies project. */
  public static ChoreographyGenerator projectable() {
    return new ChoreographyGenerator(true, LOCATIONS, DEFAULT_SIZE);
  }

  /** Returns a generator over other locations, of which there must be one or more. */
  public ChoreographyGenerator withLocations(List<Role> others) {
    if (others.isEmpty()) {
      throw new IllegalArgumentException("give one or more locations");
    }
    return new ChoreographyGenerator(projects, List.copyOf(others), size);
  }

  /** Returns a generator that aims at up to so many forms; 40 by default. It is no strict bound. */
  public ChoreographyGenerator withMaxSize(int forms) {
    if (forms < 1) {
      throw new IllegalArgumentException("every choreography has a form; give a size of 1 or more");
    }
    return new ChoreographyGenerator(projects, locations, forms);
  }

  /** Returns the endless stream of choreographies that {@code seed} decides. */
  @Override
  public Stream<Choreography> stream(long seed) {
    RandomChoreographies random = new RandomChoreographies(new Dice(seed), locations);
    return Stream.iterate(0, i -> 0)
        .map(unused -> random.next(size))
        .map(c -> projects ? orThrow(pirouette.amend(c)).choreography() : c);
  }

  /** Returns smaller well-typed choreographies, which project if this generator's do. */
  @Override
  public Stream<Choreography> shrink(Choreography choreography) {
    return SmallerChoreographies.of(choreography)
        .filter(it -> projects ? pirouette.project(it).isRight() : pirouette.check(it).isRight());
  }

  @Override
  public void check(Trials trials, Consumer<? super Choreography> property) {
    Generator.super.check(trials, property);
  }
}
