package dev.reduct.core.engine.machine;

import dev.reduct.core.Frame;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Finished;
import dev.reduct.core.engine.reduce.Operands;
import dev.reduct.core.print.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The control stack {@code k ; F}, which is immutable. Null is {@code eps}. */
final class Stack implements Frame {
  /** The form as it was when it was pushed. */
  final Term form;

  final int position;

  /** The values of the operands before the hole. */
  final @Nullable Finished before;

  final @Nullable Stack rest;
  final int depth;

  Stack(Term form, int position, @Nullable Finished before, @Nullable Stack rest) {
    this.form = form;
    this.position = position;
    this.before = before;
    this.rest = rest;
    this.depth = rest == null ? 1 : rest.depth + 1;
  }

  /** Returns the frames of {@code stack}, innermost first. */
  static List<Frame> frames(@Nullable Stack stack) {
    List<Frame> frames = new ArrayList<>();
    for (Stack frame = stack; frame != null; frame = frame.rest) {
      frames.add(frame);
    }
    return Collections.unmodifiableList(frames);
  }

  /** Returns every frame of {@code stack} wrapped around {@code term}. */
  static Term wrap(@Nullable Stack stack, Term term) {
    Term whole = term;
    for (Stack frame = stack; frame != null; frame = frame.rest) {
      whole = frame.plug(whole);
    }
    return whole;
  }

  @Override
  public Term plug(Term term) {
    return Operands.replace(form, 0, Finished.followedBy(before, term));
  }

  /** Compares the top frames alone, as users see them. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stack that && plug(Scenes.HOLE).equals(that.plug(Scenes.HOLE));
  }

  @Override
  public int hashCode() {
    return plug(Scenes.HOLE).hashCode();
  }

  @Override
  public String toString() {
    return State.STYLE.text(plug(Scenes.HOLE));
  }
}
