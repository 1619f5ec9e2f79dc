package dev.reduct.metatheory;

import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.ott.Hunts;
import java.util.stream.Stream;

/**
 * The closed programs of a defined language, from its typing rules run backwards. A program shrinks
 * only to programs that have a type too. It is immutable.
 *
 * <p>Its streams throw {@link java.util.concurrent.CancellationException} if the thread is
 * interrupted.
 */
public final class PhraseGenerator implements Generator<Phrase> {
  private final Hunts hunts;

  private PhraseGenerator(Language language) {
    this.hunts = new Hunts(language);
  }

  /**
   * Returns the generator of the well-typed programs. If the language has no types, they come from
   * its grammar, and a few have a free variable.
   *
   * @throws IllegalArgumentException if no judgment types or runs a program
   */
  public static PhraseGenerator wellTyped(Language language) {
    if (!language.isTyped() && !language.isRunnable()) {
      throw new IllegalArgumentException(
          "no judgment of "
              + language.name()
              + " types or runs a program; `%! typing` or `%! step` names one");
    }
    return new PhraseGenerator(language);
  }

  /** Returns the programs in the order of the sizes of their derivations, each once. */
  public Stream<Phrase> smallestFirst() {
    return hunts.smallestFirst();
  }

  @Override
  public Stream<Phrase> stream(long seed) {
    return hunts.random(seed);
  }

  @Override
  public Stream<Phrase> shrink(Phrase input) {
    return hunts.smaller(input);
  }
}
