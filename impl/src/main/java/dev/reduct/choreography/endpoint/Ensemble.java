package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.step.BehaviourRun;
import dev.reduct.choreography.step.BehaviourRun.Next;
import dev.reduct.choreography.step.Settings;
import dev.reduct.choreography.step.SharedHeap;
import dev.reduct.meter.Meter;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Runs all locations of a network in memory. They take turns on the calling thread, which passes
 * every message. A location goes to the {@link Crew} to call the host or to compute at length, and
 * comes back to communicate.
 */
public final class Ensemble {
  private static final int STEPS_PER_TURN = 1 << 14;

  private static final class Player {
    final BehaviourRun run;

    /** By sender. */
    final Map<Role, Mailbox> mailboxes = new HashMap<>();

    /** The mailbox in which it waits for a message, or for room. */
    @Nullable Mailbox awaited;

    Player(BehaviourRun run) {
      this.run = run;
    }

    Mailbox from(Player sender) {
      return mailboxes.computeIfAbsent(sender.run.location(), unused -> new Mailbox());
    }
  }

  private final Map<Role, Player> players = new HashMap<>();
  private final Queue<Player> ready = new ArrayDeque<>();
  private final Meter clock;
  private final Crew crew;

  private Ensemble(Results.Projected network, Settings settings) {
    this.clock = new Meter(settings.limits());
    this.crew = new Crew(settings.executor(), clock);
    SharedHeap heap = new SharedHeap(settings.limits());
    for (Role l : network.locations()) {
      Player player =
          new Player(new BehaviourRun(l, network.at(l), settings, clock.withSameDeadline(), heap));
      players.put(l, player);
      ready.add(player);
    }
  }

  public static ChoreographyOutcome run(Results.Projected network, Settings settings) {
    settings.requireHosts(network.hostUses());
    return new Ensemble(network, settings).toEnd();
  }

  private ChoreographyOutcome toEnd() {
    try {
      // Projection rules out a deadlock, so when none can go on, all have ended.
      while (!ready.isEmpty() || !crew.isIdle()) {
        if (ready.isEmpty() || crew.hasReturn()) {
          ready.add(playerAt(crew.awaitReturn()));
        }
        clock.poll();
        takeTurn(ready.remove());
      }
    } finally {
      crew.dismiss();
    }
    return BehaviourRun.resultOf(players.values().stream().map(it -> it.run).toList());
  }

  private void takeTurn(Player player) {
    BehaviourRun run = player.run;
    boolean hasSpoken = false;
    for (int step = 0; step < STEPS_PER_TURN; step++) {
      if (run.next() == Next.NOTHING) {
        crew.release(run.location());
        return;
      } else if (run.next() != Next.COMPUTE) {
        if (!communicate(player)) {
          return;
        }
        hasSpoken = true;
      } else if (run.callsHost() || (step == STEPS_PER_TURN - 1 && !hasSpoken && !isAlone())) {
        crew.start(run);
        return;
      } else {
        run.compute();
      }
    }
    ready.add(player);
  }

  private boolean isAlone() {
    return ready.isEmpty() && crew.isIdle();
  }

  /** Sends or receives, and tells whether it could. If not, the player waits for its peer. */
  private boolean communicate(Player player) {
    Player peer = playerAt(player.run.peer());
    boolean sends = player.run.next() == Next.SEND;
    Mailbox mailbox = sends ? peer.from(player) : player.from(peer);
    if (sends ? mailbox.isFull() : mailbox.isEmpty()) {
      player.awaited = mailbox;
      return false;
    }
    if (sends) {
      mailbox.add(player.run.send());
    } else {
      player.run.receive(mailbox.remove());
    }
    if (peer.awaited == mailbox) {
      peer.awaited = null;
      ready.add(peer);
    }
    return true;
  }

  private Player playerAt(Role l) {
    return Objects.requireNonNull(players.get(l));
  }
}
