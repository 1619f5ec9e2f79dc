package dev.reduct.testkit;

import dev.reduct.Reduct;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.assertj.core.api.AbstractObjectAssert;

/** Assertions on a closed choreography. Unless told otherwise, a run may make 100,000 calls. */
public final class ChoreographyAssert
    extends AbstractObjectAssert<ChoreographyAssert, Choreography> {
  private static final long FUEL = 100_000;
  private static final List<Long> CAPACITIES = List.of(0L, 1L, Limits.UNBOUNDED);
  private static final int SEEDS = 3;

  /** A result, with the messages that each location sent and received, in its order. */
  private record Performance(ChoreographyOutcome result, Map<Role, List<Communication>> messages) {}

  private ChoreographyCalculus pirouette = Reduct.choreographies();
  private Limits limits = Limits.DEFAULT.withFuel(FUEL);

  ChoreographyAssert(Choreography actual) {
    super(actual, ChoreographyAssert.class);
  }

  /** Makes the following assertions use other host functions and input. */
  public ChoreographyAssert under(ChoreographyCalculus other) {
    pirouette = other;
    return this;
  }

  /** Makes the following assertions use other limits. */
  public ChoreographyAssert withLimits(Limits other) {
    limits = other;
    return this;
  }

  /** Verifies that the checker accepts the choreography, whether or not it projects. */
  public ChoreographyAssert isWellTyped() {
    get(pirouette.check(subject()));
    return this;
  }

  /**
   * Verifies the type.
   *
   * {@snippet :
   * assertThat(choreography("A.1 ~> B")).hasType(located(role("B"), LocalType.INT));   // passes
   * assertThat(choreography("A.1 ~> B")).hasType(located(role("A"), LocalType.INT));   // fails
   * }
   */
  public ChoreographyAssert hasType(ChoreographyType expected) {
    return same("the type", expected, get(pirouette.check(subject())));
  }

  /**
   * Verifies that checking or projecting gives this kind of error.
   *
   * {@snippet :
   * assertThat(choreography("if A.true then B.1 else B.2")).isRejectedWith("knowledge-of-choice");   // passes
   * assertThat(choreography("if A.true then B.1 else B.1")).isRejectedWith("knowledge-of-choice");   // fails
   * }
   */
  public ChoreographyAssert isRejectedWith(String kind) {
    Either<Diagnostics, Network> network = pirouette.project(subject());
    if (network.isRight()) {
      throw failure("expected the error %s, but this projects:%n  %s", kind, actual);
    }
    return same("the error", kind, network.getLeft().first().kind());
  }

  /**
   * Verifies the text of the projection at one location.
   *
   * {@snippet :
   * assertThat(choreography("A.1 ~> B")).projectsTo(role("A"), "send 1 to B; ()");   // passes
   * assertThat(choreography("A.1 ~> B")).projectsTo(role("B"), "ret(1)");            // fails
   * }
   */
  public ChoreographyAssert projectsTo(Role location, String program) {
    return same(
        "the projection at " + location,
        program,
        get(pirouette.project(subject(), location)).toString());
  }

  /**
   * Verifies a location's part of the result, as {@code run} prints it.
   *
   * {@snippet :
   * assertThat(choreography("(A.1 ~> B, B.[2])")).runsTo(role("B"), "(1, [2])");   // passes
   * assertThat(choreography("(A.1 ~> B, B.[2])")).runsTo(role("A"), "1");          // fails
   * }
   */
  public ChoreographyAssert runsTo(Role location, String part) {
    ChoreographyOutcome outcome = get(pirouette.run(subject(), limits));
    SortedSet<Role> locations = get(pirouette.locations(subject()));
    if (!locations.contains(location)) {
      throw failure("%s is none of the locations %s of%n  %s", location, locations, actual);
    }
    return same("the value at " + location, part, outcome.valueAt(location).toString());
  }

  /**
   * Verifies all messages, in order, as {@code trace} prints them.
   *
   * {@snippet :
   * assertThat(choreography("A[GO] ~> B; B.1 ~> A")).sends("A ~> B: select GO", "B ~> A: 1");   // passes
   * assertThat(choreography("A[GO] ~> B; B.1 ~> A")).sends("B ~> A: 1");                        // fails
   * }
   */
  public ChoreographyAssert sends(String... messages) {
    List<String> sent = new ArrayList<>();
    BiConsumer<Role, Communication> observer =
        (l, message) -> {
          if (l.equals(message.sender())) {
            sent.add(message.toString());
          }
        };
    get(pirouette.withObserver(observer).run(subject(), limits));
    return same("the messages", List.of(messages), sent);
  }

  /** Verifies progress and preservation: it runs to a value, and has one type after every step. */
  public ChoreographyAssert keepsItsType() {
    ChoreographyType type = get(pirouette.check(subject()));
    pirouette
        .steps(actual, limits)
        .map(this::get)
        .forEach(step -> same("the type after " + step, type, get(pirouette.check(step.after()))));
    return this;
  }

  /**
   * Verifies that {@code [[C]] : [[τ]]} at each location, before and after each step of the
   * network.
   */
  public ChoreographyAssert hasWellTypedProjections() {
    Network network = get(pirouette.project(subject()));
    network.locations().forEach(l -> requireProjectedType(network, l, network.at(l)));
    pirouette
        .steps(network, Interleaving.DEFAULT, limits)
        .map(this::get)
        .forEach(step -> requireProjectedType(network, step.location().get(), step.after()));
    return this;
  }

  /**
   * Verifies that the network never deadlocks, and gives each location the choreography's value,
   * output and messages: under several schedules and bounds on the queues, and on threads. Host
   * functions are called anew in each run.
   */
  public ChoreographyAssert agreesWithItsNetwork() {
    Network network = get(pirouette.project(subject()));
    Performance expected = perform(it -> it.run(actual, limits));
    for (long capacity : CAPACITIES) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Interleaving interleaving = Interleaving.DEFAULT.withSeed(seed).withCapacity(capacity);
        same(
            "the run under " + interleaving,
            expected,
            perform(it -> it.run(network, interleaving, limits)));
      }
    }
    return same("the run on threads", expected, perform(it -> it.run(network, limits)));
  }

  private Performance perform(
      Function<ChoreographyCalculus, Either<Diagnostics, ChoreographyOutcome>> run) {
    Map<Role, List<Communication>> messages = new ConcurrentHashMap<>();
    ChoreographyCalculus observed =
        pirouette.withObserver(
            (l, message) -> messages.computeIfAbsent(l, unused -> new ArrayList<>()).add(message));
    return new Performance(get(run.apply(observed)), messages);
  }

  private void requireProjectedType(Network network, Role l, Behaviour program) {
    same("the type at " + l, pirouette.project(network.type(), l), get(pirouette.check(program)));
  }

  private Choreography subject() {
    isNotNull();
    return actual;
  }

  private <T> T get(Either<Diagnostics, T> result) {
    return result.getOrElseThrow(errors -> failure("%s%nin%n  %s", errors.render(), actual));
  }

  private ChoreographyAssert same(String what, Object expected, Object found) {
    if (!expected.equals(found)) {
      throw failureWithActualExpected(
          found,
          expected,
          "expected %s to be%n  %s%nbut found%n  %s%nin%n  %s",
          what,
          expected,
          found,
          actual);
    }
    return this;
  }
}
