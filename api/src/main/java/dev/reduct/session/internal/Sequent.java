package dev.reduct.session.internal;

import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.internal.print.SessionWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class behind {@link SessionJudgment}. It lists its context only when asked. */
public final class Sequent implements SessionJudgment {
  private final Iterable<Typed> uses;
  private final Proc process;
  private final Typed provides;

  public Sequent(Iterable<Typed> uses, Proc process, Typed provides) {
    this.uses = uses;
    this.process = process;
    this.provides = provides;
  }

  @Override
  public List<Typed> uses() {
    List<Typed> all = new ArrayList<>();
    uses.forEach(all::add);
    return List.copyOf(all);
  }

  @Override
  public Proc process() {
    return process;
  }

  @Override
  public Typed provides() {
    return provides;
  }

  // Each check opens binders with names of its own, so only the text can tell two alike.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sequent that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return SessionWriter.whole(SessionWriter.context(uses()), " |- ", process, " :: ", provides);
  }
}
