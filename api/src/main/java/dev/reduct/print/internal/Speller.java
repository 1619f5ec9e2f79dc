package dev.reduct.print.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the spellings of one draft, as it goes through the scopes in order.
 *
 * <p>A binder may take a spelling unless its scope uses the symbol that now holds it. Only the
 * innermost holder matters, since it already hides the others.
 */
final class Speller {
  private static final String WILDCARD = "_";
  private static final int MOST_SPARING_PRIMES = 3;

  private final Naming naming;
  private final Map<String, Spelling> spellings = new HashMap<>();
  private final List<Spelling> held = new ArrayList<>();

  /** A text that symbols may take. {@code primed} caches the same text with one more prime. */
  private static final class Spelling {
    final String text;
    @Nullable Symbol holder;
    @Nullable Spelling primed;
    int binders;
    int lastNumber = MOST_SPARING_PRIMES;

    Spelling(String text) {
      this.text = text;
    }
  }

  Speller(Naming naming) {
    this.naming = naming;
  }

  /** Spells a symbol that has no binder. Of two with the same hint, the first keeps it. */
  void spellFree(Symbol symbol) {
    take(symbol, choose(symbol.hint, this::isVacant));
  }

  private boolean isVacant(Spelling spelling) {
    return spelling.holder == null
        && (naming.hidesNothing() || !naming.taken().test(spelling.text));
  }

  /** Spells a binder whose scope begins at {@code time}. */
  void enter(Symbol binder, int time) {
    Spelling spelling = choose(binder.hint, candidate -> suits(candidate, binder, time));
    take(binder, spelling);
    spelling.binders++;
    held.add(spelling);
  }

  /** Ends the scope of the innermost binder. */
  void leave(Symbol binder) {
    Spelling spelling = held.removeLast();
    spelling.binders--;
    spelling.holder = binder.hidden;
  }

  private boolean suits(Spelling candidate, Symbol binder, int time) {
    boolean wouldHide = naming.hidesNothing() && candidate.binders > 0;
    if (!binder.hidesFreely && (wouldHide || naming.taken().test(candidate.text))) {
      return false;
    }
    if (candidate.text.equals(WILDCARD)) {
      return !binder.isUsed();
    }
    Symbol holder = candidate.holder;
    return holder == null
        || !(holder.isUsedBetween(time, binder.end)
            || (binder.group != null && binder.group == holder.group));
  }

  private Spelling choose(String hint, Predicate<Spelling> suits) {
    Spelling plain = spelling(hint);
    Spelling candidate = plain;
    for (int primes = 0; !suits.test(candidate); primes++) {
      candidate =
          naming.hidesNothing() || primes < MOST_SPARING_PRIMES
              ? primed(candidate)
              : spelling(hint + naming.prime() + ++plain.lastNumber);
    }
    return candidate;
  }

  private Spelling primed(Spelling spelling) {
    if (spelling.primed == null) {
      spelling.primed = spelling(spelling.text + naming.prime());
    }
    return spelling.primed;
  }

  private Spelling spelling(String text) {
    return spellings.computeIfAbsent(text, Spelling::new);
  }

  private static void take(Symbol symbol, Spelling spelling) {
    symbol.spelling = spelling.text;
    symbol.hidden = spelling.holder;
    spelling.holder = symbol;
  }
}
