package dev.reduct.core.program;

import dev.reduct.core.Context;
import dev.reduct.core.parse.LabtParser;
import dev.reduct.source.internal.Report;
import dev.reduct.transition.Limits;

/** Checks the commands of {@code .labt} after an ill-typed one. None depends on another. */
final class LabtReview implements Review<LabtParser.Entry> {
  @Override
  public State check(LabtParser.Entry entry, State state, Limits limits) {
    if (entry.term() != null) {
      LabtVerbs.CHECKER.within(limits).infer(Context.empty(), entry.term());
    }
    return state;
  }

  /** The checker is the core's, in which angle brackets mean a sum and not a product. */
  @Override
  public Report explain(Report error, LabtParser.Entry entry, State before) {
    boolean showsLabels = error.message().contains("{") || error.message().contains("<");
    return showsLabels
        ? error.withNote("in this message {l:T} is <l :: T>, and <l:T> is [l :: T]")
        : error;
  }
}
