package dev.reduct.core.engine.step;

import dev.reduct.core.Step;
import dev.reduct.core.Store;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Congruences;
import dev.reduct.core.internal.Heap;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.print.Highlight;
import dev.reduct.core.print.Scenes;
import dev.reduct.display.Scene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  TakenStep(String rule, Context context, Term redex, Term contractum, Heap store) {
    this.rule = rule;
    this.context = context;
    this.redex = redex;
    this.contractum = contractum;
    this.store = store;
  }

  @Override
  public String rule() {
    return rule;
  }

  @Override
  public List<String> congruences() {
    return context.forms().stream().map(it -> Congruences.into(it.form, it.position)).toList();
  }

  @Override
  public List<Integer> path() {
    return context.forms().stream().map(it -> it.position).toList();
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
    TakenStep near = new TakenStep(rule, inner, redex, contractum, store);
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
    if (store.nextShared() == 0) {
      return context.plug(focus, (reference, term) -> {});
    }
    Map<SharedNode, Term> progress = new HashMap<>();
    Term whole = context.plug(focus, progress::putIfAbsent);
    Heap current = store;
    for (Map.Entry<SharedNode, Term> shared : progress.entrySet()) {
      current = current.withShared(shared.getKey(), shared.getValue());
    }
    return current.expand(whole);
  }
}
