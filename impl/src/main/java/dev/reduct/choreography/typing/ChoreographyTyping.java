package dev.reduct.choreography.typing;

import static dev.reduct.choreography.typing.TypeErrors.expect;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.ChoreographyType.At;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.meter.Watch;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** Γ ⊢ C : τ. Every binder is opened with a fresh name, so one table serves as all contexts. */
public final class ChoreographyTyping {
  private final Depth depth = new Depth();
  private final LocalTyping locals = new LocalTyping(depth);
  private final IdentityHashMap<Name<Choreography>, ChoreographyType> gamma =
      new IdentityHashMap<>();
  private final Set<Role> named = new HashSet<>();

  /** locs(C) so far, for the body C of the innermost function. */
  private Set<Role> involved = new HashSet<>();

  private final Watch watch;

  private ChoreographyTyping(Watch watch) {
    this.watch = watch;
  }

  public static Checked check(Choreography c, Watch watch) {
    ChoreographyTyping typing = new ChoreographyTyping(watch);
    Typed root = typing.infer(c);
    typing.named.addAll(typing.involved);
    return new Checked(
        root, sorted(typing.involved), sorted(typing.named), List.copyOf(typing.locals.hostUses()));
  }

  private Typed infer(Choreography c) {
    watch.tick();
    Typed typed = depth.descend(() -> rule(c));
    involved.addAll(typed.type().locations());
    return typed;
  }

  private Typed check(Choreography c, ChoreographyType needed) {
    Typed typed = infer(c);
    expect(c, typed.type(), needed);
    return typed;
  }

  private Typed rule(Choreography c) {
    return switch (c) {
      case Choreography.Var it ->
          conclude(
              it,
              Option.of(gamma.get(it.name())).getOrElseThrow(() -> TypeErrors.unbound(it, null)));
      case Choreography.Unit it -> conclude(it, ChoreographyType.UNIT);
      case Choreography.Done it ->
          conclude(it, At.of(it.location(), locals.inferAt(it.location(), it.expression())));
      case Choreography.Send it -> send(it);
      case Choreography.Sync it -> sync(it);
      case Choreography.If it -> conditional(it);
      case Choreography.Let it -> let(it);
      case Choreography.Def it -> def(it);
      case Choreography.LetRec it -> letRec(it);
      case Choreography.Fun it -> function(it);
      case Choreography.App it -> application(it);
      case Choreography.Pair it -> pair(it);
      case Choreography.Fst it -> component(it, it.pair(), ChoreographyType.Product::first);
      case Choreography.Snd it -> component(it, it.pair(), ChoreographyType.Product::second);
      case Choreography.Left it -> conclude(it, it.type(), check(it.payload(), it.type().left()));
      case Choreography.Right it -> conclude(it, it.type(), check(it.payload(), it.type().right()));
      case Choreography.Match it -> match(it);
      case Choreography.Case it -> localMatch(it);
    };
  }

  //  Γ ⊢ C : p.t    p ≠ q
  //  ──────────────────── Send
  //    Γ ⊢ C ⇝ q : q.t
  private Typed send(Choreography.Send c) {
    Typed subject = infer(c.subject());
    At at = located(subject);
    requireDifferent(c, at.location(), c.receiver());
    return conclude(c, At.of(c.receiver(), at.type()), subject);
  }

  //   Γ ⊢ C : τ    p ≠ q
  //  ─────────────────── Sync
  //  Γ ⊢ p[d] ⇝ q; C : τ
  private Typed sync(Choreography.Sync c) {
    requireDifferent(c, c.sender(), c.receiver());
    involved.add(c.sender());
    involved.add(c.receiver());
    Typed next = infer(c.next());
    return conclude(c, next.type(), next);
  }

  //  Γ ⊢ C : l.bool    Γ ⊢ C1 : τ    Γ ⊢ C2 : τ
  //  ────────────────────────────────────────── If
  //        Γ ⊢ if C then C1 else C2 : τ
  private Typed conditional(Choreography.If c) {
    Typed condition = infer(c.condition());
    expect(c.condition(), condition.type(), At.of(located(condition).location(), LocalType.BOOL));
    Typed thenBranch = infer(c.thenBranch());
    Typed elseBranch = check(c.elseBranch(), thenBranch.type());
    return conclude(c, thenBranch.type(), condition, thenBranch, elseBranch);
  }

  //  Γ ⊢ C1 : τ1    Γ, X:τ1 ⊢ C2 : τ2
  //  ──────────────────────────────── Let
  //     Γ ⊢ let X := C1 in C2 : τ2
  private Typed let(Choreography.Let c) {
    Typed subject = infer(c.subject());
    Opened<Choreography, Choreography> x = assume(subject.type(), c.body());
    Typed body = infer(x.body());
    return new Typed(c, body.type(), List.of(subject, body), List.of(x.name()));
  }

  //  Γ ⊢ C1 : l.t    Γ, l.x:t ⊢ C2 : τ
  //  ───────────────────────────────── Def
  //     Γ ⊢ let l.x := C1 in C2 : τ
  private Typed def(Choreography.Def c) {
    Typed subject = infer(c.subject());
    Opened<Local, Choreography> x =
        locals.assume(c.location(), localAt(c.location(), subject), c.body());
    Typed body = infer(x.body());
    return new Typed(c, body.type(), List.of(subject, body), List.of(x.name()));
  }

  //  Γ, F:τF ... ⊢ fun : τF for each F    Γ, F:τF ... ⊢ C : τ
  //  ──────────────────────────────────────────────────────── LetRec
  //               Γ ⊢ let F := fun ... in C : τ
  private Typed letRec(Choreography.LetRec c) {
    Recursion<Choreography> opened = c.open();
    List<Choreography> functions = opened.functions();
    for (int i = 0; i < functions.size(); i++) {
      gamma.put(opened.names().get(i), ((Choreography.Fun) functions.get(i)).type());
    }
    List<Typed> parts = new ArrayList<>();
    // Only the body counts towards locs(C).
    functions.forEach(it -> parts.add(function((Choreography.Fun) it)));
    parts.add(infer(opened.body()));
    return new Typed(c, parts.getLast().type(), parts, opened.names());
  }

  //  Γ, X:τ1 ⊢ C : τ2    locs(C) ⊆ L
  //  ─────────────────────────────── Fun
  //    Γ ⊢ fun X ⇒ C : τ1 -[L]→ τ2
  private Typed function(Choreography.Fun c) {
    Set<Role> outer = involved;
    involved = new TreeSet<>();
    Opened<Choreography, Choreography> x = assume(c.type().parameter(), c.body());
    Typed body = check(x.body(), c.type().result());
    for (Role l : involved) {
      if (!c.type().locations().contains(l)) {
        throw TypeErrors.hiddenParticipant(c, l);
      }
    }
    involved = outer;
    named.addAll(c.type().locations());
    return new Typed(c, c.type(), List.of(body), List.of(x.name()));
  }

  //  Γ ⊢ C1 : τ1 → τ2    Γ ⊢ C2 : τ1
  //  ─────────────────────────────── App
  //          Γ ⊢ C1 C2 : τ2
  private Typed application(Choreography.App c) {
    Typed function = infer(c.function());
    ChoreographyType.Arrow arrow =
        expect(c.function(), function.type(), ChoreographyType.Arrow.class, "a function");
    return conclude(c, arrow.result(), function, check(c.argument(), arrow.parameter()));
  }

  private Typed pair(Choreography.Pair c) {
    Typed first = infer(c.first());
    Typed second = infer(c.second());
    return conclude(c, ChoreographyType.Product.of(first.type(), second.type()), first, second);
  }

  private Typed component(
      Choreography c,
      Choreography subject,
      Function<ChoreographyType.Product, ChoreographyType> side) {
    Typed pair = infer(subject);
    return conclude(
        c,
        side.apply(expect(subject, pair.type(), ChoreographyType.Product.class, "a product")),
        pair);
  }

  //  Γ ⊢ C : τ1 + τ2    Γ, X:τ1 ⊢ C1 : τ    Γ, Y:τ2 ⊢ C2 : τ
  //  ─────────────────────────────────────────────────────── Match
  //       Γ ⊢ match C with left X ⇒ C1; right Y ⇒ C2 : τ
  private Typed match(Choreography.Match c) {
    Typed subject = infer(c.subject());
    ChoreographyType.Sum sum =
        expect(c.subject(), subject.type(), ChoreographyType.Sum.class, "a sum");
    return arms(c, subject, assume(sum.left(), c.onLeft()), assume(sum.right(), c.onRight()));
  }

  //  Γ ⊢ C : l.(t1 + t2)    Γ, l.x:t1 ⊢ C1 : τ    Γ, l.y:t2 ⊢ C2 : τ
  //  ─────────────────────────────────────────────────────────────── Case
  //        Γ ⊢ match C with l.left x ⇒ C1; l.right y ⇒ C2 : τ
  private Typed localMatch(Choreography.Case c) {
    Role l = c.location();
    Typed subject = infer(c.subject());
    LocalType.Sum sum = expect(c.subject(), localAt(l, subject), LocalType.Sum.class, "a sum");
    return arms(
        c,
        subject,
        locals.assume(l, sum.left(), c.onLeft()),
        locals.assume(l, sum.right(), c.onRight()));
  }

  private <V> Typed arms(
      Choreography c, Typed subject, Opened<V, Choreography> x, Opened<V, Choreography> y) {
    Typed onLeft = infer(x.body());
    Typed onRight = check(y.body(), onLeft.type());
    return new Typed(
        c, onLeft.type(), List.of(subject, onLeft, onRight), List.of(x.name(), y.name()));
  }

  private Opened<Choreography, Choreography> assume(
      ChoreographyType type, Binder<Choreography, Choreography> binder) {
    Opened<Choreography, Choreography> opened = binder.open();
    gamma.put(opened.name(), type);
    return opened;
  }

  private static At located(Typed c) {
    return expect(c.term(), c.type(), At.class, "a value at one location");
  }

  private static LocalType localAt(Role l, Typed c) {
    LocalType type = located(c).type();
    expect(c.term(), c.type(), At.of(l, type));
    return type;
  }

  private static void requireDifferent(Choreography c, Role sender, Role receiver) {
    if (sender.equals(receiver)) {
      throw TypeErrors.about(c, TypeErrors.selfSend(PlacedNode.spanOf(c), sender));
    }
  }

  private static Typed conclude(Choreography c, ChoreographyType type, Typed... premises) {
    return new Typed(c, type, List.of(premises), List.of());
  }

  private static SortedSet<Role> sorted(Set<Role> roles) {
    return Collections.unmodifiableSortedSet(new TreeSet<>(roles));
  }
}
