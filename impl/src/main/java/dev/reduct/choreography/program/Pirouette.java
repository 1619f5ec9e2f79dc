package dev.reduct.choreography.program;

import static dev.reduct.source.internal.PlacedNode.spanOf;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.ChoreographyStep;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Communication;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.Interleaving;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.endpoint.Ensemble;
import dev.reduct.choreography.endpoint.ProjectedEndpoint;
import dev.reduct.choreography.endpoint.Survey;
import dev.reduct.choreography.infer.Elaboration;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.internal.print.Printing;
import dev.reduct.choreography.network.OrderCounting;
import dev.reduct.choreography.network.Simulation;
import dev.reduct.choreography.project.Amending;
import dev.reduct.choreography.project.Merge;
import dev.reduct.choreography.project.Projection;
import dev.reduct.choreography.project.TypeProjection;
import dev.reduct.choreography.step.ChoreographyRun;
import dev.reduct.choreography.step.RunErrors;
import dev.reduct.choreography.step.Settings;
import dev.reduct.choreography.typing.BehaviourTyping;
import dev.reduct.choreography.typing.Checked;
import dev.reduct.choreography.typing.ChoreographyTyping;
import dev.reduct.choreography.typing.Derivations;
import dev.reduct.choreography.typing.LocalTyping;
import dev.reduct.derivation.Derivation;
import dev.reduct.display.Scene;
import dev.reduct.meter.Watch;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Imports;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The class behind {@link ChoreographyCalculus}. */
public final class Pirouette implements ChoreographyCalculus {
  private final Settings settings;

  public Pirouette() {
    this(Settings.defaults());
  }

  private Pirouette(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Either<Diagnostics, Choreography> parse(String text) {
    return Rejection.caught(() -> Elaboration.choreography(Source.of("<text>", text)));
  }

  @Override
  public Either<Diagnostics, ChoreographyProgram> parseProgram(Source source) {
    return parseProgram(source, Imports.NO_RESOLVER);
  }

  @Override
  public Either<Diagnostics, ChoreographyProgram> parseProgram(Source source, Resolver resolver) {
    Objects.requireNonNull(resolver);
    return Rejection.caught(() -> Elaboration.program(source, resolver));
  }

  @Override
  public Either<Diagnostics, LocalType> check(Local expression) {
    return Rejection.caught(() -> LocalTyping.typeOf(expression));
  }

  @Override
  public Either<Diagnostics, ChoreographyType> check(Choreography choreography) {
    return checked(choreography, c -> c.root().type());
  }

  @Override
  public Either<Diagnostics, BehaviourType> check(Behaviour program) {
    return Rejection.caught(() -> BehaviourTyping.typeOf(program));
  }

  @Override
  public Either<Diagnostics, Derivation> derive(Choreography choreography) {
    return checked(choreography, Derivations::of);
  }

  @Override
  public Either<Diagnostics, SortedSet<Role>> locations(Choreography choreography) {
    return checked(choreography, Checked::locations);
  }

  @Override
  public Either<Diagnostics, Network> project(Choreography choreography) {
    return checked(choreography, c -> Projection.network(c, watch("projection", choreography)));
  }

  @Override
  public Either<Diagnostics, Behaviour> project(Choreography choreography, Role location) {
    return checked(
        choreography, c -> Projection.at(location, c, watch("projection", choreography)));
  }

  @Override
  public BehaviourType project(ChoreographyType type, Role location) {
    return new TypeProjection(location, new Depth()).of(type);
  }

  @Override
  public Option<Behaviour> merge(Behaviour left, Behaviour right) {
    return new Merge(new Depth()).of(left, right);
  }

  @Override
  public Either<Diagnostics, Amendment> amend(Choreography choreography) {
    return checked(choreography, c -> Amending.amend(c, watch("amendment", choreography)));
  }

  @Override
  public Either<Diagnostics, String> print(Choreography choreography) {
    return wholeText(choreography);
  }

  @Override
  public Either<Diagnostics, String> print(ChoreographyType type) {
    return wholeText(type);
  }

  @Override
  public Either<Diagnostics, String> print(Behaviour program) {
    return wholeText(program);
  }

  @Override
  public Either<Diagnostics, String> print(BehaviourType type) {
    return wholeText(type);
  }

  @Override
  public Either<Diagnostics, String> print(Part part) {
    return wholeText(part);
  }

  @Override
  public ChoreographyCalculus define(HostFunction function) {
    return new Pirouette(settings.withHost(function));
  }

  @Override
  public ChoreographyCalculus define(Role location, HostFunction function) {
    return new Pirouette(settings.withHost(Objects.requireNonNull(location), function));
  }

  @Override
  public ChoreographyCalculus withInput(Role location, List<String> lines) {
    return new Pirouette(settings.withInput(Objects.requireNonNull(location), lines));
  }

  @Override
  public ChoreographyCalculus withObserver(BiConsumer<Role, Communication> observer) {
    return new Pirouette(settings.withObserver(Objects.requireNonNull(observer)));
  }

  @Override
  public ChoreographyCalculus withExecutor(Executor executor) {
    return new Pirouette(settings.withExecutor(Objects.requireNonNull(executor)));
  }

  @Override
  public Either<Diagnostics, ChoreographyOutcome> run(Choreography choreography, Limits limits) {
    return checked(
        choreography, limits, c -> new ChoreographyRun(c, settings.withLimits(limits)).toEnd());
  }

  @Override
  public Stream<Either<Diagnostics, ChoreographyStep<Choreography>>> steps(
      Choreography choreography, Limits limits) {
    return checked(choreography, limits, c -> new ChoreographyRun(c, settings.withLimits(limits)))
        .fold(
            failure -> Stream.of(Either.left(failure)),
            run -> RunErrors.stream(spanOf(choreography), run::step));
  }

  @Override
  public Stream<Either<Diagnostics, Scene>> scenes(Choreography choreography, Limits limits) {
    ChoreographyScenes scenes = new ChoreographyScenes(choreography);
    return Stream.concat(
        Stream.of(Either.right(scenes.start())),
        withObserver(settings.observer().andThen(scenes::hear))
            .steps(choreography, limits)
            .map(step -> step.map(scenes::after)));
  }

  @Override
  public Either<Diagnostics, ChoreographyOutcome> run(
      Network network, Interleaving interleaving, Limits limits) {
    return running(
        network, it -> new Simulation(it, settings.withLimits(limits), interleaving).toEnd());
  }

  @Override
  public Stream<Either<Diagnostics, ChoreographyStep<Behaviour>>> steps(
      Network network, Interleaving interleaving, Limits limits) {
    return running(
            network,
            it ->
                RunErrors.stream(
                    it.span(), new Simulation(it, settings.withLimits(limits), interleaving)::step))
        .getOrElseGet(failure -> Stream.of(Either.left(failure)));
  }

  @Override
  public Either<Diagnostics, ChoreographyOutcome> run(Network network, Limits limits) {
    return running(network, it -> Ensemble.run(it, settings.withLimits(limits)));
  }

  @Override
  public Either<Diagnostics, MessageOrders> explore(Network network, Limits limits) {
    return running(network, it -> OrderCounting.count(it, settings.withLimits(limits)));
  }

  @Override
  public Endpoint endpoint(Network network, Role location) {
    if (!network.locations().contains(location)) {
      throw new IllegalArgumentException(
          location + " is none of the locations " + network.locations());
    }
    return new ProjectedEndpoint(
        (Results.Projected) network, new Survey(network), location, settings);
  }

  private static Either<Diagnostics, String> wholeText(Object syntax) {
    Span place = spanOf(syntax);
    return Rejection.caught(
        () ->
            Printing.whole(syntax, new Watch("printing", place)::tick)
                .getOrElseThrow(() -> Sizes.tooLarge(place, "a result is too large to print")));
  }

  private static Watch watch(String work, Choreography c) {
    return new Watch(work, RunErrors.startOf(spanOf(c)));
  }

  private static <T> Either<Diagnostics, T> checked(Choreography c, Function<Checked, T> work) {
    return checked(c, Limits.DEFAULT, work);
  }

  private static <T> Either<Diagnostics, T> checked(
      Choreography c, Limits limits, Function<Checked, T> work) {
    Lambdas.refuseEscaped(c);
    Watch watch = new Watch("checking", RunErrors.startOf(spanOf(c)), limits);
    return RunErrors.caught(spanOf(c), () -> work.apply(ChoreographyTyping.check(c, watch)));
  }

  private static <T> Either<Diagnostics, T> running(
      Network network, Function<Results.Projected, T> work) {
    Results.Projected projected = (Results.Projected) network;
    return RunErrors.caught(projected.span(), () -> work.apply(projected));
  }
}
