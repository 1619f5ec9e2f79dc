package dev.reduct.cell.internal;

import dev.reduct.source.Span;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** What the classes of processes share. Each also implements its case of {@code CellProc}. */
public abstract class ProcNode extends PhraseNode {
  ProcNode(long summary, @Nullable Span span) {
    super(summary, span);
  }

  public final Option<Span> span() {
    return Option.of(span);
  }
}
