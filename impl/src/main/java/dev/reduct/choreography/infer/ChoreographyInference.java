package dev.reduct.choreography.infer;

import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.infer.PartialType.Kind;
import dev.reduct.choreography.internal.ChoreographyNodes;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.internal.LocalNodes;
import dev.reduct.choreography.parse.Raw;
import dev.reduct.choreography.parse.RawPattern;
import dev.reduct.choreography.typing.TypeErrors;
import dev.reduct.meter.Watch;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Infers the choreographies of one text. */
final class ChoreographyInference {
  final Salvage salvage;
  final PartialTypes partials;
  final WrittenTypes types;
  final Desugaring desugaring;

  /**
   * Checked at the end: each of these values must have a known location, other than its receiver.
   */
  private final List<Origin> origins = new ArrayList<>();

  private record Origin(Span place, PartialType location, @Nullable Role receiver) {}

  /**
   * The type of the enclosing function. Every location that acts here is one of its participants.
   */
  private PartialType enclosing;

  ChoreographyInference(Salvage salvage, Watch watch) {
    this.partials = new PartialTypes(watch);
    this.types = new WrittenTypes(partials);
    this.desugaring = new Desugaring(partials.depth);
    this.enclosing = partials.unknown();
    this.salvage = salvage;
  }

  /** Reports the errors that only the whole text can show, and then lets terms be built. */
  void finish() {
    origins.sort(Comparator.comparingInt(it -> it.place().start()));
    ErrorLog log = new ErrorLog();
    Set<PartialType> ambiguous = new HashSet<>();
    for (Origin origin : origins) {
      PartialType sender = origin.location().root();
      Role location = sender.location;
      if (location == null && ambiguous.add(sender)) {
        log.add(InferenceErrors.ambiguousLocation(origin.place()));
      } else if (location != null && location.equals(origin.receiver())) {
        log.add(TypeErrors.selfSend(origin.place(), location));
      }
    }
    log.rejectIfAny();
    partials.solveParticipants();
  }

  /** Returns what {@code work} infers of {@code part}, or after an error a hole of any type. */
  Inferred<Choreography> attempt(Object part, Supplier<Inferred<Choreography>> work) {
    return salvage.attempt(
        part, work, () -> new Inferred<>(partials.unknown(), Choreography.Unit::of));
  }

  Inferred<Choreography> infer(Scope scope, Raw<Choreography> c) {
    Inferred<Choreography> inferred =
        Inferred.deeper(
            partials.depth,
            () ->
                switch (c) {
                  case Raw.Unit it ->
                      new Inferred<>(
                          partials.of(Kind.UNIT), () -> new ChoreographyNodes.UnitNode(it.span()));
                  case Raw.Bare<Choreography> it ->
                      new Inferred<>(partials.everywhere, this::unitEverywhere);
                  case Raw.Var<Choreography> it ->
                      variable(
                          scope
                              .global(it.name())
                              .getOrElseThrow(
                                  () -> InferenceErrors.unbound(it.span(), it.name(), scope)),
                          it.span());
                  case Raw.Done it -> done(scope, it);
                  case Raw.Send it -> send(scope, it);
                  case Raw.Sync it -> selection(scope, it);
                  case Raw.If<Choreography> it -> conditional(scope, it);
                  case Raw.Let it -> let(scope, it);
                  case Raw.Fun it ->
                      function(
                          scope,
                          it.parameters(),
                          it.body(),
                          arrowOf(it.parameters().size()),
                          it.span());
                  case Raw.App it -> application(scope, it);
                  case Raw.Pair<Choreography> it -> pair(scope, it);
                  case Raw.Component<Choreography> it -> component(scope, it);
                  case Raw.Injection<Choreography> it -> injection(scope, it);
                  case Raw.Match<Choreography> it -> match(scope, it);
                  case Raw.Annotated<Choreography> it -> {
                    Inferred<Choreography> inner = infer(scope, it.phrase());
                    partials.expect(
                        inner.type(), types.located(scope, it.type()), it.phrase().span());
                    yield inner;
                  }
                });
    partials.include(enclosing, inferred.type());
    return inferred;
  }

  Inferred<Choreography> check(Scope scope, Raw<Choreography> c, PartialType needed) {
    Inferred<Choreography> inferred = infer(scope, c);
    partials.expect(inferred.type(), needed, c.span());
    return inferred;
  }

  /** Returns the type of a function with so many parameters, of which nothing else is known. */
  PartialType arrowOf(int parameters) {
    PartialType type = partials.unknown();
    for (int i = 0; i < parameters; i++) {
      type = partials.of(Kind.ARROW, partials.unknown(), type);
    }
    return type;
  }

  /** Infers {@code fun P ... P => body}, whose type has an arrow for each parameter already. */
  Inferred<Choreography> function(
      Scope scope,
      List<RawPattern> parameters,
      Raw<Choreography> body,
      PartialType type,
      Span span) {
    Patterns patterns = new Patterns(partials, types, scope);
    List<PartialType> arrows = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (RawPattern parameter : parameters) {
      arrows.add((arrows.isEmpty() ? type : arrows.getLast().second()).root());
      bindings.add(patterns.check(parameter, null, arrows.getLast().first()));
    }
    PartialType outer = enclosing;
    enclosing = arrows.getLast();
    Inferred<Choreography> inside = check(patterns.scope(), body, enclosing.second());
    enclosing = outer;
    return new Inferred<>(type, () -> curried(arrows, bindings, inside.build(), span));
  }

  private Choreography curried(
      List<PartialType> arrows, List<Binding> parameters, Choreography body, Span span) {
    Choreography result = body;
    for (int i = arrows.size() - 1; i >= 0; i--) {
      result =
          new FunctionNode.OfChoreography(
              (ChoreographyType.Arrow) partials.type(arrows.get(i)),
              desugaring.over(parameters.get(i), result),
              span);
    }
    return result;
  }

  private Choreography unitEverywhere() {
    return partials.named().stream()
        .<Choreography>map(l -> l.computes(Local.UnitLit.of()))
        .reduce(Choreography.Pair::of)
        .orElseGet(Choreography.Unit::of);
  }

  private static Inferred<Choreography> variable(Scope.Global x, Span span) {
    return new Inferred<>(x.type(), () -> ChoreographyNodes.VarNode.free(x.name(), span));
  }

  private Inferred<Choreography> done(Scope scope, Raw.Done c) {
    // Even a location that is only part of a function's name counts as named.
    partials.location(c.location());
    if (c.expression() instanceof Raw.Var<Local> f) {
      Scope.Meaning meaning = scope.at(c.location(), f.name()).getOrNull();
      if (meaning instanceof Scope.Host host) {
        return hostAsFunction(c.location(), host, c.span());
      }
      if (meaning instanceof Scope.Global function
          && scope.namesFunction(c.location(), f.name(), function)) {
        return variable(function, c.span());
      }
    }
    return new LocalInference(partials, types, c.location()).done(scope, c);
  }

  /** Returns {@code fun l.x0 ... l.xn => l.(f x0 ... xn)}. */
  private Inferred<Choreography> hostAsFunction(Role l, Scope.Host f, Span span) {
    int count = f.parameters().size();
    PartialType[] arrows = new PartialType[count];
    Binding[] parameters = new Binding[count];
    Local[] arguments = new Local[count];
    PartialType type = partials.at(l, f.result());
    for (int i = count - 1; i >= 0; i--) {
      Name<Local> x = Name.fresh(Local.class, "x" + i);
      type = partials.of(Kind.ARROW, partials.at(l, f.parameters().get(i)), type);
      arrows[i] = type;
      parameters[i] = new Binding.At(l, new Binding.LocalWhole(x, span), span);
      arguments[i] = LocalNodes.VarNode.free(x, span);
    }
    Choreography call =
        new ChoreographyNodes.DoneNode(
            l, new LocalNodes.HostCallNode(f.signature(), List.of(arguments), span), span);
    return new Inferred<>(type, () -> curried(List.of(arrows), List.of(parameters), call, span));
  }

  private Inferred<Choreography> send(Scope scope, Raw.Send c) {
    Role named = c.sender();
    PartialType sender = named == null ? partials.unknown() : partials.location(named);
    PartialType payload = partials.unknown();
    Inferred<Choreography> subject =
        check(scope, c.subject(), partials.of(Kind.AT, sender, payload));
    origins.add(new Origin(c.span(), sender, c.receiver()));
    return new Inferred<>(
        partials.at(c.receiver(), payload),
        () -> new ChoreographyNodes.SendNode(subject.build(), c.receiver(), c.span()));
  }

  private Inferred<Choreography> selection(Scope scope, Raw.Sync c) {
    PartialType sender = partials.location(c.sender());
    partials.include(enclosing, sender);
    for (Role receiver : c.receivers()) {
      partials.include(enclosing, partials.location(receiver));
      origins.add(new Origin(c.span(), sender, receiver));
    }
    Inferred<Choreography> next = infer(scope, c.next());
    return new Inferred<>(
        next.type(),
        () -> {
          Choreography result = next.build();
          for (Role receiver : c.receivers().reversed()) {
            result =
                new ChoreographyNodes.SyncNode(c.sender(), c.label(), receiver, result, c.span());
          }
          return result;
        });
  }

  private Inferred<Choreography> conditional(Scope scope, Raw.If<Choreography> c) {
    PartialType decider = partials.unknown();
    Inferred<Choreography> condition =
        check(scope, c.condition(), partials.of(Kind.AT, decider, partials.of(Kind.BOOL)));
    origins.add(new Origin(c.span(), decider, null));
    Inferred<Choreography> thenBranch = infer(scope, c.thenBranch());
    Inferred<Choreography> elseBranch = check(scope, c.elseBranch(), thenBranch.type());
    return new Inferred<>(
        thenBranch.type(),
        () ->
            new ChoreographyNodes.IfNode(
                condition.build(), thenBranch.build(), elseBranch.build(), c.span()));
  }

  private Inferred<Choreography> let(Scope scope, Raw.Let c) {
    Block block = new Block(this, scope, c.statements(), c.span());
    return block.around(infer(block.scope(), c.body()));
  }

  private Inferred<Choreography> application(Scope scope, Raw.App c) {
    if (c.function() instanceof Raw.Var<Choreography> f
        && scope.global(f.name()).isEmpty()
        && scope.hosts().containsKey(f.name())) {
      PartialType given = infer(scope, c.argument()).type().root();
      Role location = given.kind == Kind.AT ? given.first().root().location : null;
      throw InferenceErrors.hostWithoutLocation(f.span(), f.name(), location);
    }
    Inferred<Choreography> function = infer(scope, c.function());
    PartialType arrow = partials.expect(function.type(), Kind.ARROW, c.function().span());
    Inferred<Choreography> argument = check(scope, c.argument(), arrow.first());
    return new Inferred<>(
        arrow.second(),
        () -> new ChoreographyNodes.AppNode(function.build(), argument.build(), c.span()));
  }

  private Inferred<Choreography> pair(Scope scope, Raw.Pair<Choreography> c) {
    Inferred<Choreography> first = infer(scope, c.first());
    Inferred<Choreography> second = infer(scope, c.second());
    return new Inferred<>(
        partials.of(Kind.PRODUCT, first.type(), second.type()),
        () -> new ChoreographyNodes.PairNode(first.build(), second.build(), c.span()));
  }

  private Inferred<Choreography> component(Scope scope, Raw.Component<Choreography> c) {
    Inferred<Choreography> pair = infer(scope, c.pair());
    PartialType product = partials.expect(pair.type(), Kind.PRODUCT, c.pair().span());
    return new Inferred<>(
        product.side(c.isFirst()),
        () ->
            c.isFirst()
                ? new ChoreographyNodes.FstNode(pair.build(), c.span())
                : new ChoreographyNodes.SndNode(pair.build(), c.span()));
  }

  private Inferred<Choreography> injection(Scope scope, Raw.Injection<Choreography> c) {
    Inferred<Choreography> payload = infer(scope, c.payload());
    PartialType sum = partials.sumWith(c.isLeft(), payload.type());
    return new Inferred<>(
        sum,
        () -> {
          ChoreographyType.Sum type = (ChoreographyType.Sum) partials.type(sum);
          return c.isLeft()
              ? new ChoreographyNodes.LeftNode(type, payload.build(), c.span())
              : new ChoreographyNodes.RightNode(type, payload.build(), c.span());
        });
  }

  private record Arm(Binding pattern, Inferred<Choreography> body) {}

  private Inferred<Choreography> match(Scope scope, Raw.Match<Choreography> c) {
    Role l = c.first().location();
    Inferred<Choreography> subject = infer(scope, c.subject());
    PartialType sum = partials.of(Kind.SUM, partials.unknown(), partials.unknown());
    partials.expect(subject.type(), l == null ? sum : partials.at(l, sum), c.subject().span());
    Arm first = arm(scope, c.first(), sum);
    Role other = c.second().location();
    if (other != null) {
      partials.expect(partials.at(other, sum), subject.type(), c.second().head());
    }
    Arm second = arm(scope, c.second(), sum);
    partials.expect(second.body().type(), first.body().type(), c.second().body().span());
    Arm left = c.first().isLeft() ? first : second;
    Arm right = c.first().isLeft() ? second : first;
    return new Inferred<>(
        first.body().type(),
        () ->
            l == null
                ? new ChoreographyNodes.MatchNode(
                    subject.build(),
                    desugaring.over(left.pattern(), left.body().build()),
                    desugaring.over(right.pattern(), right.body().build()),
                    c.span())
                : new ChoreographyNodes.CaseNode(
                    l,
                    subject.build(),
                    desugaring.over(l, left.pattern(), left.body().build()),
                    desugaring.over(l, right.pattern(), right.body().build()),
                    c.span()));
  }

  private Arm arm(Scope scope, Raw.Arm<Choreography> arm, PartialType sum) {
    Patterns patterns = new Patterns(partials, types, scope);
    Binding pattern = patterns.check(arm.pattern(), arm.location(), sum.side(arm.isLeft()));
    return new Arm(pattern, infer(patterns.scope(), arm.body()));
  }
}
