package dev.reduct.choreography.project;

import static dev.reduct.source.internal.PlacedNode.spanOf;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.BehaviourNodes;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.internal.Offer;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.typing.Checked;
import dev.reduct.choreography.typing.Typed;
import dev.reduct.meter.Watch;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * [[C]] at one location l. Each rule takes the projections of the parts, and costs O(1) but for ⊔.
 */
public final class Projection {
  private final Role l;
  private final Depth depth;
  private final Watch watch;
  private final TypeProjection types;
  private final IdentityHashMap<Name<?>, Name<Behaviour>> variables = new IdentityHashMap<>();

  /** A term whose first parts have been projected. */
  private static final class Visit {
    final Landmarks.Place place;
    final @Nullable Visit parent;
    final Piece[] parts;
    int done;
    boolean hasFault;

    Visit(Landmarks.Place place, @Nullable Visit parent) {
      this.place = place;
      this.parent = parent;
      this.parts = new Piece[place.parts.length];
    }
  }

  Projection(Role l, Depth depth, Watch watch) {
    this.watch = watch;
    this.l = l;
    this.depth = depth;
    this.types = new TypeProjection(l, depth);
  }

  public static Behaviour at(Role l, Checked c, Watch watch) {
    return Objects.requireNonNull(atEach(List.of(l), c, watch).get(l));
  }

  public static Results.Projected network(Checked c, Watch watch) {
    return new Results.Projected(
        atEach(c.named(), c, watch), c.root().type(), c.hostUses(), spanOf(c.root().term()));
  }

  private static SortedMap<Role, Behaviour> atEach(
      Collection<Role> locations, Checked c, Watch watch) {
    ErrorLog log = new ErrorLog();
    SortedMap<Role, Behaviour> programs = new TreeMap<>();
    Landmarks landmarks = new Landmarks(c.root(), watch);
    for (Role l : locations) {
      Consumer<Typed> unknown = choice -> log.add(ProjectionErrors.cannotKnow(l, choice));
      programs.put(l, new Projection(l, new Depth(), watch).project(landmarks, unknown).program());
    }
    log.rejectIfAny();
    return programs;
  }

  /**
   * Projects bottom-up with an explicit stack, for speed: it runs once for every location. It calls
   * {@code unknown} for each choice whose ⊔ is undefined, unless an inner choice may be the cause.
   */
  private Piece project(Landmarks landmarks, Consumer<Typed> unknown) {
    Visit visit = new Visit(landmarks.whole, null);
    while (true) {
      Typed c = visit.place.term;
      boolean isSkipped = c.term() instanceof FunctionNode.OfChoreography && !c.involves(l);
      if (!isSkipped && visit.done < visit.parts.length) {
        Landmarks.Place part = landmarks.enter(visit.place.parts[visit.done], l);
        if (part == null) {
          visit.parts[visit.done++] = Piece.UNIT;
        } else {
          visit = new Visit(part, visit);
        }
        continue;
      }
      Piece projected = isSkipped ? Piece.UNIT : rule(c, visit.parts);
      if (projected == null) {
        if (!visit.hasFault) {
          unknown.accept(c);
        }
        visit.hasFault = true;
        projected = visit.parts[1];
      }
      if (visit.parent == null) {
        return projected;
      }
      visit.parent.hasFault |= visit.hasFault;
      visit = visit.parent;
      visit.parts[visit.done++] = projected;
    }
  }

  /** Returns the projection of C, given those of its parts; none if ⊔ is undefined. */
  @Nullable Piece rule(Typed c, Piece[] e) {
    watch.tick();
    return switch (c.term()) {
      case Choreography.Done it ->
          c.involves(l)
              ? Piece.of(new BehaviourNodes.RetNode(it.expression(), spanOf(it)))
              : Piece.UNIT;
      case Choreography.Send it -> send(it, (ChoreographyType.At) c.part(0).type(), e[0]);
      case Choreography.Def it -> def(c, it.location(), e[0], e[1]);
      case Choreography.Let it ->
          c.part(0).involves(l)
              ? Piece.of(Behaviour.Let.of(e[0].program(), binder(c, 0, e[1])))
              : e[0].then(e[1]);
      case Choreography.Sync it -> selection(it, c.type(), e[0]);
      case Choreography.Unit it -> Piece.UNIT;
      case Choreography.Var it ->
          c.involves(l)
              ? Piece.of(BehaviourNodes.VarNode.free(variable(it.name()), spanOf(it)))
              : Piece.UNIT;
      case Choreography.Fun it ->
          c.involves(l)
              ? Piece.of(
                  Behaviour.Fun.of((BehaviourType.Arrow) types.of(c.type()), binder(c, 0, e[0])))
              : Piece.UNIT;
      case Choreography.LetRec it -> letRec(c, e);
      case Choreography.App it ->
          c.part(0).involves(l)
              ? Piece.of(Behaviour.App.of(e[0].program(), e[1].program()))
              : e[0].then(e[1]);
      case Choreography.Pair it -> pair(c, e[0], e[1]);
      case Choreography.Fst it -> component(c, productIn(c).second(), e[0], Behaviour.Fst::of);
      case Choreography.Snd it -> component(c, productIn(c).first(), e[0], Behaviour.Snd::of);
      case Choreography.Left it -> injection(c, e[0], Behaviour.Left::of);
      case Choreography.Right it -> injection(c, e[0], Behaviour.Right::of);
      case Choreography.If it ->
          choice(c, e, () -> Behaviour.If.of(e[0].program(), e[1].program(), e[2].program()));
      case Choreography.Match it ->
          choice(
              c,
              e,
              () -> Behaviour.Match.of(e[0].program(), binder(c, 0, e[1]), binder(c, 1, e[2])));
      case Choreography.Case it ->
          choice(
              c,
              e,
              () ->
                  Behaviour.Case.of(
                      e[0].program(), localBinder(c, 0, e[1]), localBinder(c, 1, e[2])));
    };
  }

  private Piece send(Choreography.Send c, ChoreographyType.At source, Piece e) {
    Role p = source.location();
    Role q = c.receiver();
    if (!l.equals(p) && !l.equals(q)) {
      return e;
    }
    Name<Local> name = Name.fresh(Local.class, "x");
    Local x = Local.SYNTAX.variable(name);
    if (l.equals(q)) {
      return e.then(
          Piece.of(
              new BehaviourNodes.ReceiveNode(
                  p, source.type(), Behaviour.SYNTAX.close(name, Behaviour.Ret.of(x)), spanOf(c))));
    }
    if (e.unlessSending() instanceof Behaviour.Ret ret) {
      return Piece.of(sendOnly(ret.expression(), c));
    }
    return Piece.of(Behaviour.Def.of(e.program(), Behaviour.SYNTAX.close(name, sendOnly(x, c))));
  }

  private static Behaviour sendOnly(Local value, Choreography.Send c) {
    return new BehaviourNodes.SendNode(value, c.receiver(), Piece.UNIT.program(), spanOf(c));
  }

  private Piece selection(Choreography.Sync c, ChoreographyType type, Piece e) {
    if (l.equals(c.sender())) {
      return Piece.of(
          new BehaviourNodes.ChooseNode(c.label(), c.receiver(), e.program(), spanOf(c)));
    }
    if (l.equals(c.receiver())) {
      return Piece.of(
          Offer.of(
              c.sender(),
              types.of(type),
              new TreeMap<>(Map.of(c.label(), e.program())),
              spanOf(c)));
    }
    return e;
  }

  private Piece def(Typed c, Role p, Piece e1, Piece e2) {
    if (!l.equals(p)) {
      return e1.then(e2);
    }
    if (e1.unlessSending() instanceof Behaviour.Receive receive
        && returnsItsVariable(receive.next())) {
      return Piece.of(
          new BehaviourNodes.ReceiveNode(
              receive.sender(), receive.type(), localBinder(c, 0, e2), spanOf(receive)));
    }
    return Piece.of(Behaviour.Def.of(e1.program(), localBinder(c, 0, e2)));
  }

  private static boolean returnsItsVariable(Binder<Local, Behaviour> binder) {
    // Check the unopened body first, so that a long one is not opened in vain.
    if (!(BinderNode.of(binder).origin() instanceof Behaviour.Ret)) {
      return false;
    }
    Opened<Local, Behaviour> y = binder.open();
    return y.body() instanceof Behaviour.Ret ret
        && ret.expression() instanceof Local.Var it
        && it.name().equals(y.name());
  }

  private Piece letRec(Typed c, Piece[] e) {
    Piece body = e[e.length - 1];
    List<Name<Behaviour>> names = new ArrayList<>();
    List<Behaviour> functions = new ArrayList<>();
    for (int i = 0; i < e.length - 1; i++) {
      if (c.part(i).involves(l)) {
        names.add(variable(c.bound().get(i)));
        functions.add(e[i].program());
      }
    }
    return names.isEmpty() || body.isUnit()
        ? body
        : Piece.of(Behaviour.LetRec.of(new Recursion<>(names, functions, body.program())));
  }

  private Piece pair(Typed c, Piece e1, Piece e2) {
    if (!c.part(0).involves(l)) {
      return e1.then(e2);
    }
    if (c.part(1).involves(l)) {
      return Piece.of(Behaviour.Pair.of(e1.program(), e2.program()));
    }
    if (e2.isUnit()) {
      return e1;
    }
    return Piece.of(
        Behaviour.Let.of(
            e1.program(), Behaviour.SYNTAX.bind("X", x -> e2.then(Piece.of(x)).program())));
  }

  private Piece component(
      Typed c, ChoreographyType dropped, Piece e, UnaryOperator<Behaviour> form) {
    if (!dropped.locations().contains(l)) {
      return e;
    }
    return Piece.of(
        c.involves(l)
            ? form.apply(e.program())
            : Piece.sequence(e.program(), Piece.UNIT.program()));
  }

  private Piece injection(
      Typed c, Piece e, BiFunction<BehaviourType.Sum, Behaviour, Behaviour> form) {
    return c.involves(l)
        ? Piece.of(form.apply((BehaviourType.Sum) types.of(c.type()), e.program()))
        : e;
  }

  private @Nullable Piece choice(Typed c, Piece[] e, Supplier<Behaviour> sameForm) {
    if (c.part(0).involves(l)) {
      return Piece.of(sameForm.get());
    }
    return new Merge(depth)
        .of(e[1].program(), e[2].program())
        .map(merged -> e[0].then(Piece.of(merged)))
        .getOrNull();
  }

  private static ChoreographyType.Product productIn(Typed c) {
    return (ChoreographyType.Product) c.part(0).type();
  }

  private Name<Behaviour> variable(Name<?> x) {
    return variables.computeIfAbsent(x, unused -> Name.fresh(Behaviour.class, x.text()));
  }

  private Binder<Behaviour, Behaviour> binder(Typed c, int position, Piece body) {
    return Behaviour.SYNTAX.close(variable(c.bound().get(position)), body.program());
  }

  @SuppressWarnings("unchecked") // A Def and a Case bind local variables.
  private static Binder<Local, Behaviour> localBinder(Typed c, int position, Piece body) {
    return Behaviour.SYNTAX.close((Name<Local>) c.bound().get(position), body.program());
  }
}
