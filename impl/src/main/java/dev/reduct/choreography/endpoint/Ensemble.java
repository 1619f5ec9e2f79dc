package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.step.Settings;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs all locations of a network in memory, each on a virtual thread. */
public final class Ensemble {
  /** The most that an array can hold: between threads, a message needs no lower bound. */
  private static final int ANY_SIZE = Integer.MAX_VALUE - 8;

  private final List<Thread> threads = new ArrayList<>();
  private final Map<Role, Either<Diagnostics, ChoreographyOutcome>> results =
      new ConcurrentSkipListMap<>();
  private final AtomicReference<@Nullable Throwable> exception = new AtomicReference<>();

  private Ensemble() {}

  public static Either<Diagnostics, ChoreographyOutcome> run(
      Results.Projected network, Settings settings) {
    settings.requireHosts(network.hostUses());
    Ensemble ensemble = new Ensemble();
    Survey survey = new Survey(network);
    Transport.inMemory(network.locations())
        .forEach(
            (l, transport) -> {
              Endpoint endpoint =
                  new ProjectedEndpoint(network, survey, l, settings).withMaxMessageSize(ANY_SIZE);
              ensemble.threads.add(
                  Thread.ofVirtual()
                      .name("reduct-" + l)
                      .unstarted(() -> ensemble.play(l, endpoint, transport)));
            });
    ensemble.threads.forEach(Thread::start);
    ensemble.awaitAll();
    return ensemble.outcome();
  }

  private void play(Role l, Endpoint endpoint, Transport transport) {
    try {
      Either<Diagnostics, ChoreographyOutcome> result = endpoint.run(transport);
      results.put(l, result);
      if (result.isRight()) {
        return;
      }
    } catch (Throwable thrown) {
      exception.compareAndSet(null, thrown);
    }
    // A location that only computes would never notice the failure.
    threads.forEach(Thread::interrupt);
  }

  private void awaitAll() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Either<Diagnostics, ChoreographyOutcome> outcome() {
    Throwable thrown = exception.get();
    if (thrown != null) {
      throw Ensemble.<RuntimeException>unchanged(thrown);
    }
    Optional<Diagnostics> cause =
        results.values().stream()
            .filter(Either::isLeft)
            .map(Either::getLeft)
            .min(Comparator.comparingInt(Ensemble::distanceFromCause));
    if (cause.isPresent()) {
      return Either.left(cause.get());
    }
    Map<Role, Part> values = new HashMap<>();
    Map<Role, String> outputs = new HashMap<>();
    results.forEach(
        (l, result) -> {
          values.put(l, result.get().valueAt(l));
          outputs.put(l, result.get().outputAt(l));
        });
    return Either.right(new Results.Ended(values, outputs));
  }

  /** One failure interrupts the other locations and cuts them off, but it is the one to report. */
  private static int distanceFromCause(Diagnostics failure) {
    return List.of(Limit.INTERRUPT.kind(), PeerErrors.LOST).indexOf(failure.first().kind());
  }

  @SuppressWarnings(
      "unchecked") // Even a checked exception from a host function keeps its identity.
  private static <E extends Throwable> RuntimeException unchanged(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
