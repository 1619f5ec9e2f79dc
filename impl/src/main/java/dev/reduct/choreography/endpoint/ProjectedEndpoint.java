package dev.reduct.choreography.endpoint;

import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.step.BehaviourRun;
import dev.reduct.choreography.step.RunErrors;
import dev.reduct.choreography.step.Settings;
import dev.reduct.choreography.step.SharedHeap;
import dev.reduct.meter.Meter;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;

/** The class behind {@link Endpoint}. */
public final class ProjectedEndpoint implements Endpoint {
  private final Results.Projected network;
  private final Survey survey;
  private final Role self;
  private final Settings settings;

  public ProjectedEndpoint(Results.Projected network, Survey survey, Role self, Settings settings) {
    this.network = network;
    this.survey = survey;
    this.self = self;
    this.settings = settings;
  }

  @Override
  public SortedSet<Role> peers() {
    return survey.peersOf(self);
  }

  @Override
  public Endpoint withLimits(Limits limits) {
    return new ProjectedEndpoint(network, survey, self, settings.withLimits(limits));
  }

  @Override
  public Endpoint withPeerTimeout(Duration limit) {
    if (!limit.isPositive()) {
      throw new IllegalArgumentException("a timeout must be positive, unlike " + limit);
    }
    return new ProjectedEndpoint(network, survey, self, settings.withPeerTimeout(limit));
  }

  @Override
  public Endpoint withMaxMessageSize(int bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("every message has a byte; give a size of 1 or more");
    }
    return new ProjectedEndpoint(network, survey, self, settings.withMaxMessageSize(bytes));
  }

  @Override
  public Either<Diagnostics, ChoreographyOutcome> run(Transport transport) {
    Meter meter = new Meter(settings.limits());
    Link link =
        new Link(
            Objects.requireNonNull(transport),
            settings.peerTimeout(),
            settings.limits().timeout(),
            meter);
    String failure = "exception";
    try {
      Either<Diagnostics, ChoreographyOutcome> result =
          RunErrors.caught(network.span(), () -> perform(link, meter));
      failure = result.isLeft() ? result.getLeft().first().kind() : null;
      return result;
    } finally {
      if (failure == null) {
        link.close();
      } else {
        link.abort(peers(), failure);
      }
    }
  }

  private ChoreographyOutcome perform(Link link, Meter meter) {
    link.expect(peers());
    settings.requireHosts(
        network.hostUses().stream().filter(use -> use.location().equals(self)).toList());
    // Every location greets its peers in sorted order, which rules out a cycle of waiting.
    peers().forEach(peer -> greet(link, peer));
    BehaviourRun run =
        new BehaviourRun(
            self, network.at(self), settings, meter, new SharedHeap(settings.limits()));
    while (true) {
      switch (run.next()) {
        case COMPUTE -> run.compute();
        case SEND -> send(link, run);
        case RECEIVE -> receive(link, run);
        case NOTHING -> {
          peers().forEach(peer -> link.finish(errorsOfTheRun(peer)));
          return BehaviourRun.resultOf(List.of(run));
        }
      }
    }
  }

  private void greet(Link link, Role peer) {
    PeerErrors errors = errorsOfTheRun(peer);
    byte[] hello = FrameWriter.hello(self, peer, survey.fingerprint());
    boolean speaksFirst = self.compareTo(peer) < 0;
    if (speaksFirst) {
      link.send(hello, errors);
    }
    byte[] answer = link.receive(errors);
    if (answer.length == 0 || answer[0] != Wire.HELLO) {
      throw errors.badMessage("a greeting");
    }
    // Answer even a peer with another program, so that both sides report the mismatch.
    if (!speaksFirst) {
      link.send(hello, errors);
    }
    if (!Arrays.equals(answer, FrameWriter.hello(peer, self, survey.fingerprint()))) {
      throw errors.mismatch();
    }
  }

  private void send(Link link, BehaviourRun run) {
    PeerErrors errors = errorsAt(run);
    try {
      link.send(FrameWriter.of(run.send(), settings.maxMessageSize()), errors);
    } catch (Wire.Misfit e) {
      throw errors.tooLarge(settings.maxMessageSize());
    }
  }

  private void receive(Link link, BehaviourRun run) {
    PeerErrors errors = errorsAt(run);
    byte[] frame = link.receive(errors);
    if (frame.length > settings.maxMessageSize()) {
      throw errors.badMessage("at most " + settings.maxMessageSize() + " bytes");
    }
    run.receive(
        run.redex() instanceof Behaviour.Receive it
            ? value(new FrameReader(frame, run.footprint()), it.type(), errors)
            : label(frame, (Behaviour.Allow) run.redex(), errors));
  }

  private Communication value(FrameReader frame, LocalType type, PeerErrors errors) {
    try {
      return new Communication.Value(errors.peer(), self, frame.value(type));
    } catch (Wire.Misfit e) {
      throw errors.badMessage("a value of the type `" + type + "`");
    }
  }

  private Communication label(byte[] frame, Behaviour.Allow allow, PeerErrors errors) {
    try {
      String label = new FrameReader(frame).text(Wire.LABEL);
      if (allow.branch(label).isEmpty()) {
        throw new Wire.Misfit();
      }
      return new Communication.Selection(errors.peer(), self, label);
    } catch (Wire.Misfit e) {
      throw errors.badMessage("the label " + String.join(" or ", allow.branches().keySet()));
    }
  }

  private PeerErrors errorsAt(BehaviourRun run) {
    return new PeerErrors(self, run.peer(), PlacedNode.spanOf(run.redex()));
  }

  private PeerErrors errorsOfTheRun(Role peer) {
    return new PeerErrors(self, peer, RunErrors.startOf(network.span()));
  }
}
