package dev.reduct.cell.typing;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.meter.Watch;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Sizes;
import dev.reduct.transition.Limits;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the work of checking, since abbreviations can make a process exponentially large. A shared
 * term without arguments is checked once; others are checked at each use, up to a limit.
 */
final class Effort {
  /** A term that needs fewer rules than this is cheaper to check again than to cache. */
  private static final int WORTH_KEEPING = 32;

  private static final long MOST_RULES = 20_000_000;
  private static final long BYTES_PER_RULE = 128;
  private static final long BYTES_PER_DERIVED_RULE = 1024;

  private final IdentityHashMap<CellProc, Typing> known = new IdentityHashMap<>();
  private final @Nullable Span place;
  private final Watch watch;
  private final boolean derives;
  private final long mostRules;

  /**
   * The rules used inside cached terms. For the terms around it, a cached term counts as one rule.
   */
  private long saved;

  Effort(CellProgram program, Limits limits, boolean derives) {
    this.place = ProgramData.spanOf(program);
    this.watch = new Watch("checking", place, limits);
    this.derives = derives;
    long affordable = Sizes.HEAP / (derives ? BYTES_PER_DERIVED_RULE : BYTES_PER_RULE);
    long written = place == null ? 0 : place.source().text().length();
    this.mostRules = Math.min(MOST_RULES, affordable) + 2 * written;
  }

  /** Returns what {@code rule} concludes of {@code term}. */
  Typing once(CellProc term, @Nullable Arguments stack, Supplier<Typing> rule) {
    watch.tick();
    if (watch.ticks() > mostRules) {
      throw Sizes.tooLarge(place, "this expands to too much to check");
    }
    // A derivation shows the context, which differs from use to use.
    if (derives || stack != null) {
      return rule.get();
    }
    Typing typing = known.get(term);
    if (typing == null) {
      long before = watch.ticks() - saved;
      typing = rule.get();
      long rules = watch.ticks() - saved - before;
      if (rules >= WORTH_KEEPING) {
        known.put(term, typing);
        saved += rules;
      }
    }
    return typing;
  }
}
