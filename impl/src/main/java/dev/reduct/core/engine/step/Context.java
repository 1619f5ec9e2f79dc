package dev.reduct.core.engine.step;

import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Congruences;
import dev.reduct.core.engine.reduce.Demand;
import dev.reduct.core.engine.reduce.Dissection;
import dev.reduct.core.engine.reduce.Finished;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.engine.strategy.Move;
import dev.reduct.core.internal.SharedNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation context, inside out: one frame, and the context around it. It is immutable, so a
 * step can keep the context of its redex at no cost.
 */
sealed class Context {
  /** Why the term in the hole is being evaluated. */
  enum Role {
    /** It is the whole term. */
    ROOT,
    /** It is an operand. */
    OPERAND,
    /** A lazy {@code case} must look at it, or at something in it. */
    INSPECTED,
    /** It is a shared term, whose head is wanted. */
    FORCED,
    /** It is the head of a shared term, whose parts are wanted. */
    DEEPENED,
    /** It is a part of a form that normal order cannot contract. */
    PART
  }

  final Role role;

  /** The form as it was when its first subterm was entered. */
  final Term form;

  final int position;
  final @Nullable Finished before;

  /** The demand on {@link #form}, which holds again when this frame is left. */
  final Demand demand;

  final Context outer;
  final int depth;

  /**
   * The parts of a form under normal order.
   *
   * @param normal the position of the part that is known to be normal, or -1
   */
  record Parts(Dissection dissection, int normal) {}

  /** The frame of a part. Other frames have no field for the parts, which makes them smaller. */
  static final class InParts extends Context {
    private final Parts parts;

    InParts(
        Term form,
        int position,
        @Nullable Finished before,
        Demand demand,
        Parts parts,
        Context outer) {
      super(Role.PART, form, position, before, demand, outer);
      this.parts = parts;
    }

    @Override
    Parts parts() {
      return parts;
    }

    @Override
    Context within(Context other) {
      return new InParts(form, position, before, demand, parts, other);
    }
  }

  /** Makes the empty context around the whole term. */
  Context(Term term, Demand demand) {
    this.role = Role.ROOT;
    this.form = term;
    this.position = 0;
    this.before = null;
    this.demand = demand;
    this.outer = this;
    this.depth = 0;
  }

  Context(
      Role role, Term form, int position, @Nullable Finished before, Demand demand, Context outer) {
    this.role = role;
    this.form = form;
    this.position = position;
    this.before = before;
    this.demand = demand;
    this.outer = outer;
    this.depth = outer.depth + 1;
  }

  /** Returns the parts of the form, if the hole is one of them. */
  @Nullable Parts parts() {
    return null;
  }

  /** Returns this one frame in another context. */
  Context within(Context other) {
    return new Context(role, form, position, before, demand, other);
  }

  /** Returns the context of a hole of the term that lies in this one. */
  Context inside(Move.Hole hole) {
    Dissection parts = hole.parts();
    if (parts != null) {
      return new InParts(
          hole.form(), hole.position(), hole.before(), demand, new Parts(parts, -1), this);
    }
    Role role = hole.form() instanceof SharedNode ? Role.FORCED : Role.OPERAND;
    return new Context(role, hole.form(), hole.position(), null, demand, this);
  }

  boolean isRoot() {
    return role == Role.ROOT;
  }

  /** Tells whether the hole is the content of a shared term, and so no place in {@link #form}. */
  boolean isShared() {
    return role == Role.FORCED || role == Role.DEEPENED;
  }

  /** Returns the form of this one frame with {@code term} in its hole. */
  Term fill(Term term) {
    Term[] known = Finished.followedBy(before, term);
    Parts parts = parts();
    return parts != null
        ? parts.dissection().assemble(known)
        : Operands.replace(form, position + 1 - known.length, known);
  }

  /**
   * Returns the whole term with {@code term} in the hole. A shared term that is being forced stays
   * a reference, and {@code progress} hears how far it has been evaluated.
   */
  Term plug(Term term, BiConsumer<SharedNode, Term> progress) {
    Term whole = term;
    for (Context frame = this; !frame.isRoot(); frame = frame.outer) {
      whole = frame.around(whole, progress);
    }
    return whole;
  }

  /** Does as {@link #plug}, for this one frame. */
  Term around(Term term, BiConsumer<SharedNode, Term> progress) {
    if (role == Role.FORCED) {
      progress.accept((SharedNode) form, term);
      return form;
    }
    return role == Role.DEEPENED ? term : fill(term);
  }

  List<Integer> path() {
    return forms().stream().map(it -> it.position).toList();
  }

  List<String> congruences() {
    return forms().stream().map(it -> Congruences.into(it.form, it.position)).toList();
  }

  /** Returns the frames that are forms of the term, from the root down. */
  private List<Context> forms() {
    List<Context> frames = new ArrayList<>(depth);
    for (Context frame = this; !frame.isRoot(); frame = frame.outer) {
      if (!frame.isShared()) {
        frames.add(frame);
      }
    }
    return frames.reversed();
  }
}
