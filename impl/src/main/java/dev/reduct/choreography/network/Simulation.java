package dev.reduct.choreography.network;

import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.step.BehaviourRun;
import dev.reduct.choreography.step.BehaviourRun.Next;
import dev.reduct.choreography.step.RunErrors;
import dev.reduct.choreography.step.Settings;
import dev.reduct.choreography.step.SharedHeap;
import dev.reduct.meter.Meter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A network as it runs: a program for each location, and a queue for each ordered pair. */
public final class Simulation {
  private static final class Station {
    final BehaviourRun run;

    /** By sender. */
    final Map<Role, Queue<Communication>> queues = new HashMap<>();

    boolean isReady;

    Station(BehaviourRun run) {
      this.run = run;
    }

    Queue<Communication> from(Role sender) {
      return queues.computeIfAbsent(sender, unused -> new ArrayDeque<>());
    }
  }

  private final Map<Role, Station> stations = new LinkedHashMap<>();

  /** The stations that can step. One leaves this list only by taking a step. */
  private final List<Station> ready = new ArrayList<>();

  private final SplittableRandom random;
  private final long capacity;
  private final @Nullable Span span;

  public Simulation(Results.Projected network, Settings settings, Interleaving interleaving) {
    if (interleaving.capacity() < 0) {
      throw new IllegalArgumentException("a queue cannot hold fewer than 0 messages");
    }
    settings.requireHosts(network.hostUses());
    this.random = new SplittableRandom(interleaving.seed());
    this.capacity = interleaving.capacity();
    this.span = network.span();
    SharedHeap heap = new SharedHeap(settings.limits());
    for (Role l : network.locations()) {
      Meter meter = new Meter(settings.limits());
      stations.put(l, new Station(new BehaviourRun(l, network.at(l), settings, meter, heap)));
    }
    stations.values().forEach(this::wake);
  }

  /** Takes a step, unless all locations hold values. */
  public Option<ChoreographyStep<Behaviour>> step() {
    return hasEnded() ? Option.none() : Option.some(advance().lastStep());
  }

  public ChoreographyOutcome toEnd() {
    while (!hasEnded()) {
      advance();
    }
    return BehaviourRun.resultOf(stations.values().stream().map(it -> it.run).toList());
  }

  private boolean hasEnded() {
    if (!ready.isEmpty()) {
      return false;
    }
    for (Station station : stations.values()) {
      if (station.run.next() != Next.NOTHING
          || !station.queues.values().stream().allMatch(Queue::isEmpty)) {
        // A projected network cannot deadlock. This check lets a test find a bug in projection.
        throw new Rejection(
            Report.of(
                "deadlock",
                RunErrors.startOf(span),
                station.run.location() + " waits for ever, or has left a message unread"));
      }
    }
    return true;
  }

  private BehaviourRun advance() {
    int turn = random.nextInt(ready.size());
    Station station = ready.get(turn);
    BehaviourRun run = station.run;
    if (run.next() == Next.COMPUTE) {
      run.compute();
    } else {
      Station peer = peerOf(station);
      if (run.next() == Next.SEND) {
        peer.from(run.location()).add(run.send());
      } else {
        run.receive(station.from(run.peer()).remove());
      }
      wake(peer);
    }
    if (run.next() == Next.RECEIVE) {
      wake(peerOf(station));
    }
    if (!canStep(station)) {
      station.isReady = false;
      Collections.swap(ready, turn, ready.size() - 1);
      ready.removeLast();
    }
    return run;
  }

  private void wake(Station station) {
    if (!station.isReady && canStep(station)) {
      station.isReady = true;
      ready.add(station);
    }
  }

  private boolean canStep(Station station) {
    return switch (station.run.next()) {
      case COMPUTE -> true;
      case NOTHING -> false;
      case RECEIVE -> !station.from(station.run.peer()).isEmpty();
      case SEND -> hasRoom(peerOf(station), station.run.location());
    };
  }

  /** Even at capacity 0, there is room for the one message that a receiver is waiting for. */
  private boolean hasRoom(Station receiver, Role sender) {
    int length = receiver.from(sender).size();
    return length < capacity
        || (length == 0
            && receiver.run.next() == Next.RECEIVE
            && receiver.run.peer().equals(sender));
  }

  private Station peerOf(Station station) {
    return Objects.requireNonNull(stations.get(station.run.peer()));
  }
}
