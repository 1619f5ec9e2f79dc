package dev.reduct;

import dev.reduct.cell.CellCalculus;
import dev.reduct.cell.program.MCalculus;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.program.Pirouette;
import dev.reduct.core.Calculus;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.program.ChangedCalculus;
import dev.reduct.core.program.CoreCalculus;
import dev.reduct.language.Language;
import dev.reduct.ott.DefinedLanguage;
import dev.reduct.ott.read.Library;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.program.LinearCalculus;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Imports;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;

/**
 * The languages that Reduct runs.
 *
 * {@snippet :
 * Calculus core = Reduct.core();
 * Term two = orThrow(core.parse("(lambda n:Nat. succ n) 1"));
 * core.typeOf(two)   // Right(Nat)
 * }
 */
public final class Reduct {
  private Reduct() {}

  /**
   * Returns the core calculus with every feature, which is the language {@code full}.
   *
   * <p>This one alone lets a program choose another language, in a first line such as {@code //
   * language: stlc}.
   */
  public static Calculus core() {
    return CoreCalculus.byDefault();
  }

  /** Returns System T with records and variants, in which every well-typed term terminates. */
  public static Calculus systemT() {
    return calculus("system-t").get();
  }

  /** Returns the calculus without types: with {@code fix}, references and exceptions. */
  public static Calculus untyped() {
    return calculus("untyped").get();
  }

  /** Returns the language of processes with linear session types. */
  public static SessionCalculus sessions() {
    return new LinearCalculus();
  }

  /** Returns the M-calculus: cells with membranes, join patterns and passivation. */
  public static CellCalculus cells() {
    return MCalculus.DEFAULT;
  }

  /** Returns the one of {@link #calculi} that is called {@code name}, such as {@code system-f}. */
  public static Option<Calculus> calculus(String name) {
    return CoreCalculus.named(name);
  }

  /** Returns every named language of the core, from {@code untyped} to {@code full}. */
  public static List<Calculus> calculi() {
    return CoreCalculus.all();
  }

  /** Returns the language of choreographies, with only the built-in host functions. */
  public static ChoreographyCalculus choreographies() {
    return new Pirouette();
  }

  /**
   * Returns the language that a definition in Ott's notation describes, or all its errors. It may
   * import only the languages that Reduct ships.
   *
   * {@snippet :
   * Language bits = orThrow(Reduct.language(Source.of("bits.ott", """
   *     grammar
   *     b :: b_ ::=
   *       | on     ::   :: on
   *       | off    ::   :: off
   *       | flip b ::   :: flip
   *     defns
   *     Steps :: '' ::=
   *     defn
   *     b --> b' :: :: step :: '' by
   *
   *     ---------------- :: FlipOn
   *     flip on --> off
   *     """)));
   * bits.evaluate(orThrow(bits.parse("flip on"))).value()   // off
   * }
   */
  public static Either<Diagnostics, Language> language(Source definition) {
    return language(definition, Imports.NO_RESOLVER);
  }

  /** Does the same, and has {@code resolver} find each file that the definition imports. */
  public static Either<Diagnostics, Language> language(Source definition, Resolver resolver) {
    return DefinedLanguage.read(definition, Objects.requireNonNull(resolver));
  }

  /**
   * Returns the language that Reduct ships as {@code name}, or an error that lists the names. Each
   * call reads the definition anew, so keep the result.
   *
   * {@snippet :
   * Language pcf = orThrow(Reduct.shippedLanguage("pcf"));
   * pcf.evaluate(orThrow(pcf.parse("pred 5"))).value()   // 4
   * }
   */
  public static Either<Diagnostics, Language> shippedLanguage(String name) {
    return shippedDefinition(name).flatMap(Reduct::language);
  }

  /** Returns the text of that language, in Ott's notation. Its first line says what it is. */
  public static Either<Diagnostics, Source> shippedDefinition(String name) {
    return Library.definition(Objects.requireNonNull(name));
  }

  /** Returns the names of the languages that Reduct ships. A later release may add more. */
  public static List<String> shippedNames() {
    return Library.NAMES;
  }

  /**
   * Returns the rule that {@code source} spells, such as {@code S-Cov: S <: T; --- Ref S <: Ref
   * T;}.
   */
  public static Either<Diagnostics, InferenceRule> parseRule(Source source) {
    return ChangedCalculus.parseRule(source);
  }

  /**
   * Returns the calculus that a {@code .rules} file describes. It goes by its {@link
   * Calculus#rules} even if the file changes none.
   */
  public static Either<Diagnostics, Calculus> parseRulesFile(Source source) {
    return ChangedCalculus.parseRulesFile(source);
  }
}
