package dev.reduct.choreography.typing;

import static dev.reduct.choreography.typing.TypeErrors.expect;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Recursion;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.util.IdentityHashMap;
import java.util.List;

/** Γ ⊢ E : T. The four actions have the types of their continuations. */
public final class BehaviourTyping {
  private final Depth depth = new Depth();
  private final LocalTyping locals = new LocalTyping(depth);
  private final IdentityHashMap<Name<Behaviour>, BehaviourType> gamma = new IdentityHashMap<>();

  private BehaviourTyping() {}

  public static BehaviourType typeOf(Behaviour program) {
    return new BehaviourTyping().infer(program);
  }

  private BehaviourType infer(Behaviour program) {
    return depth.descend(
        () ->
            switch (program) {
              case Behaviour.Var it ->
                  Option.of(gamma.get(it.name()))
                      .getOrElseThrow(() -> TypeErrors.unbound(it, null));
              case Behaviour.Unit it -> BehaviourType.UNIT;
              case Behaviour.Ret it -> BehaviourType.Box.of(locals.inferAt(null, it.expression()));
              case Behaviour.Send it -> {
                locals.inferAt(null, it.expression());
                yield infer(it.next());
              }
              case Behaviour.Receive it -> infer(body(it.type(), it.next()));
              case Behaviour.Choose it -> infer(it.next());
              case Behaviour.Allow it -> {
                it.branches().values().forEach(branch -> check(branch, it.type()));
                yield it.type();
              }
              case Behaviour.If it -> {
                check(it.condition(), BehaviourType.Box.of(LocalType.BOOL));
                yield check(it.elseBranch(), infer(it.thenBranch()));
              }
              case Behaviour.Let it -> infer(body(infer(it.subject()), it.body()));
              case Behaviour.Def it -> infer(body(boxed(it.subject()), it.body()));
              case Behaviour.LetRec it -> letRec(it.open());
              case Behaviour.Fun it ->
                  given(body(it.type().parameter(), it.body()), it.type().result(), it.type());
              case Behaviour.App it -> {
                BehaviourType.Arrow arrow =
                    expect(
                        it.function(),
                        infer(it.function()),
                        BehaviourType.Arrow.class,
                        "a function");
                yield given(it.argument(), arrow.parameter(), arrow.result());
              }
              case Behaviour.Pair it ->
                  BehaviourType.Product.of(infer(it.first()), infer(it.second()));
              case Behaviour.Fst it -> product(it.pair()).first();
              case Behaviour.Snd it -> product(it.pair()).second();
              case Behaviour.Left it -> given(it.payload(), it.type().left(), it.type());
              case Behaviour.Right it -> given(it.payload(), it.type().right(), it.type());
              case Behaviour.Match it -> {
                BehaviourType.Sum sum =
                    expect(it.subject(), infer(it.subject()), BehaviourType.Sum.class, "a sum");
                yield check(body(sum.right(), it.onRight()), infer(body(sum.left(), it.onLeft())));
              }
              case Behaviour.Case it -> {
                LocalType.Sum sum =
                    expect(it.subject(), boxed(it.subject()), LocalType.Sum.class, "a sum");
                yield check(body(sum.right(), it.onRight()), infer(body(sum.left(), it.onLeft())));
              }
            });
  }

  private BehaviourType check(Behaviour program, BehaviourType needed) {
    expect(program, infer(program), needed);
    return needed;
  }

  /** Returns {@code conclusion}, if {@code premise} has the type that is needed. */
  private BehaviourType given(Behaviour premise, BehaviourType needed, BehaviourType conclusion) {
    check(premise, needed);
    return conclusion;
  }

  private BehaviourType letRec(Recursion<Behaviour> opened) {
    List<Behaviour> functions = opened.functions();
    for (int i = 0; i < functions.size(); i++) {
      gamma.put(opened.names().get(i), ((Behaviour.Fun) functions.get(i)).type());
    }
    functions.forEach(this::infer);
    return infer(opened.body());
  }

  private Behaviour body(BehaviourType type, Binder<Behaviour, Behaviour> binder) {
    Opened<Behaviour, Behaviour> opened = binder.open();
    gamma.put(opened.name(), type);
    return opened.body();
  }

  private Behaviour body(LocalType type, Binder<Local, Behaviour> binder) {
    return locals.assume(null, type, binder).body();
  }

  private LocalType boxed(Behaviour program) {
    return expect(program, infer(program), BehaviourType.Box.class, "a `[t]`").type();
  }

  private BehaviourType.Product product(Behaviour program) {
    return expect(program, infer(program), BehaviourType.Product.class, "a product");
  }
}
