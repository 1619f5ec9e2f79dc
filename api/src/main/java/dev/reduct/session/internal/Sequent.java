package dev.reduct.session.internal;

import dev.reduct.derivation.internal.TextualJudgment;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.internal.print.SessionWriter;
import java.util.ArrayList;
import java.util.List;

/** The class behind {@link SessionJudgment}. It lists its context only when asked. */
public final class Sequent extends TextualJudgment implements SessionJudgment {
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

  @Override
  public String toString() {
    return SessionWriter.whole(SessionWriter.context(uses()), " |- ", process, " :: ", provides);
  }
}
