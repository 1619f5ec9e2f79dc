package dev.reduct.core.engine.step;

import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.print.Scenes;
import dev.reduct.display.Scene;
import java.util.ArrayList;
import java.util.List;

/**
 * The class behind {@link Step}. It keeps the context of the redex, and builds whole terms only on
 * request.
 */
final class TakenStep implements Step {
  private final String rule;
  private final Context context;
  private final Term redex;
  private final Term contractum;
  private final Heap store;
  private final boolean showsThunks;

  TakenStep(
      String rule, Context context, Term redex, Term contractum, Heap store, boolean showsThunks) {
    this.rule = rule;
    this.context = context;
    this.redex = redex;
    this.contractum = contractum;
    this.store = store;
    this.showsThunks = showsThunks;
  }

  /** Returns this step with a {@code let} for each thunk of its whole terms, and not its copies. */
  TakenStep showingThunks() {
    return new TakenStep(rule, context, redex, contractum, store, true);
  }

  @Override
  public String rule() {
    return rule;
  }

  @Override
  public List<String> congruences() {
    return context.congruences();
  }

  @Override
  public List<Integer> path() {
    return context.path();
  }

  @Override
  public Term redex() {
    return store.expand(redex);
  }

  @Override
  public Term contractum() {
    return store.expand(contractum);
  }

  @Override
  public Term before() {
    return around(redex);
  }

  @Override
  public Term after() {
    return around(contractum);
  }

  @Override
  public Store store() {
    return store;
  }

  @Override
  public Scene scene() {
    return scene(Scenes.PLAIN);
  }

  Scene scene(Scenes scenes) {
    return scenes.step(this, () -> closeup(scenes.leftOut(context.depth)));
  }

  private Scenes.Closeup closeup(int leftOut) {
    Context inner = leftOut == 0 ? context : below(leftOut, context);
    TakenStep near = new TakenStep(rule, inner, redex, contractum, store, showsThunks);
    return new Scenes.Closeup(
        near.around(Highlight.around(redex)),
        near.around(Highlight.around(contractum)),
        near.congruences(),
        leftOut);
  }

  /** Returns the few frames of a context that lie deeper than {@code depth}. */
  private static Context below(int depth, Context frame) {
    if (frame.depth == depth) {
      return new Context(frame.form, frame.demand);
    }
    return frame.within(below(depth, frame.outer));
  }

  @Override
  public String toString() {
    List<String> rules = new ArrayList<>(congruences());
    rules.add(rule);
    return "--> " + after() + (store.isEmpty() ? "" : " || " + store) + "  " + rules;
  }

  private Term around(Term focus) {
    return store.nextShared() == 0
        ? context.plug(focus, (reference, term) -> {})
        : new Thunks(store, showsThunks).plug(context, focus);
  }
}
