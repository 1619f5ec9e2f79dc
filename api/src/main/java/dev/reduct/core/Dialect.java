package dev.reduct.core;

import dev.reduct.core.internal.Objections;
import io.vavr.control.Option;
import java.util.List;
import java.util.Locale;

/**
 * A notation for programs of the core, with its own commands and output. Later releases may add
 * constants, so this is no enum.
 */
public final class Dialect {
  /** {@code .f}: the whole core, in the notation of Pierce's TAPL checkers. */
  public static final Dialect TAPL =
      new Dialect("f", Verb.RUN, Verb.CHECK, Verb.TRACE, Verb.DERIVE, Verb.NORMALIZE, Verb.EXPLORE);

  /** {@code .labt}: System T with labelled sums and products. */
  public static final Dialect LABT = new Dialect("labt", Verb.RUN, Verb.CHECK);

  /** {@code .lam}: the pure untyped calculus, by default in normal order. */
  public static final Dialect LAM =
      new Dialect("lam", Verb.RUN, Verb.CHECK, Verb.TRACE, Verb.NORMALIZE, Verb.EXPLORE);

  private final String extension;
  private final List<Verb> verbs;

  private Dialect(String extension, Verb... verbs) {
    this.extension = extension;
    this.verbs = List.of(verbs);
  }

  /** Returns every constant, in the order above. */
  public static List<Dialect> all() {
    return List.of(TAPL, LABT, LAM);
  }

  /** Returns the dialect whose extension, in any case, ends {@code fileName}. */
  public static Option<Dialect> ofFile(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return Option.ofOptional(all().stream().filter(it -> name.endsWith(it.toString())).findFirst());
  }

  /** Returns the extension of its files, without the dot. */
  public String extension() {
    return extension;
  }

  /** Returns the verbs that its programs take. */
  public List<Verb> verbs() {
    return verbs;
  }

  /** Returns why a program in this dialect cannot run with {@code options}; nothing if it can. */
  public Option<String> objectionTo(RunOptions options) {
    return Option.of(Objections.first(this, options));
  }

  /** Returns the extension with its dot, such as {@code .lam}. */
  @Override
  public String toString() {
    return "." + extension;
  }
}
