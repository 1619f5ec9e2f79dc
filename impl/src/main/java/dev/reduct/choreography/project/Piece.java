package dev.reduct.choreography.project;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.BehaviourNodes;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A projection whose leading sends are kept apart from the rest, so that {@code A >> B} takes
 * constant time however many sends A starts with.
 */
final class Piece {
  static final Piece UNIT = new Piece(null, Behaviour.Unit.of());

  /** One or more sends, as a tree whose leaves are in order. */
  private sealed interface Sends {}

  private record One(Local expression, Role receiver, @Nullable Span span) implements Sends {}

  private record Both(Sends earlier, Sends later) implements Sends {}

  private final @Nullable Sends sends;

  /** Never a send. */
  private final Behaviour rest;

  private Piece(@Nullable Sends sends, Behaviour rest) {
    this.sends = sends;
    this.rest = rest;
  }

  static Piece of(Behaviour program) {
    Sends sends = null;
    Behaviour rest = program;
    while (rest instanceof Behaviour.Send send) {
      sends = join(sends, new One(send.expression(), send.receiver(), PlacedNode.spanOf(send)));
      rest = send.next();
    }
    return new Piece(sends, rest);
  }

  /** Returns {@code this >> next}. */
  Piece then(Piece next) {
    if (rest instanceof Behaviour.Unit) {
      return sends == null ? next : new Piece(join(sends, next.sends), next.rest);
    }
    return new Piece(sends, sequence(rest, next.program()));
  }

  /** Returns {@code first; second}. */
  static Behaviour sequence(Behaviour first, Behaviour second) {
    // A projection has no loose indices, so the body of an unused binder needs no closing.
    return Behaviour.Let.of(first, BinderNode.indexed(Name.fresh(Behaviour.class, "_"), second));
  }

  boolean isUnit() {
    return sends == null && rest instanceof Behaviour.Unit;
  }

  /** Returns the program, if it starts with no send. */
  @Nullable Behaviour unlessSending() {
    return sends == null ? rest : null;
  }

  Behaviour program() {
    if (sends == null) {
      return rest;
    }
    Behaviour program = rest;
    Deque<Sends> pending = new ArrayDeque<>(List.of(sends));
    while (!pending.isEmpty()) {
      switch (pending.pop()) {
        case One it ->
            program =
                new BehaviourNodes.SendNode(it.expression(), it.receiver(), program, it.span());
        case Both it -> {
          pending.push(it.earlier());
          pending.push(it.later());
        }
      }
    }
    return program;
  }

  private static @Nullable Sends join(@Nullable Sends earlier, @Nullable Sends later) {
    if (earlier == null || later == null) {
      return earlier == null ? later : earlier;
    }
    return new Both(earlier, later);
  }
}
