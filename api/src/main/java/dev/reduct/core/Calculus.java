package dev.reduct.core;

import dev.reduct.derivation.Derivation;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Imports;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;
import java.util.List;
import java.util.Set;

/**
 * One language of the core calculus, with the definitions made in it so far. It is immutable, and
 * safe to share between threads.
 *
 * {@snippet :
 * Calculus core = Reduct.core();
 * core.parse("lambda n:Nat. iszero n").flatMap(core::typeOf)   // Right(Nat -> Bool)
 * }
 *
 * <p>A bad program gives a {@code Left}, never an exception. Only Reduct implements this interface,
 * and later releases may add methods to it.
 */
public interface Calculus {
  /** Returns the name of the language, such as {@code full} or {@code system-t}. */
  String name();

  /** Tells whether the language has types. One without them has no checker either. */
  boolean isTyped();

  /** Returns the features that the language has. */
  Set<Feature> features();

  /**
   * Returns the term that {@code text} spells.
   *
   * <p>A name that this calculus defines refers to its definition. Any other free name is a
   * variable, of terms or of types, and can be substituted for.
   */
  default Either<Diagnostics, Term> parse(String text) {
    return parse(Source.of("<term>", text));
  }

  /** Does as {@link #parse(String)}, for a text with a name of its own in diagnostics. */
  Either<Diagnostics, Term> parse(Source source);

  /** Returns the type that {@code text} spells. Names are as in {@link #parse(String)}. */
  default Either<Diagnostics, Type> parseType(String text) {
    return parseType(Source.of("<type>", text));
  }

  /** Does as {@link #parseType(String)}, for a text with a name of its own in diagnostics. */
  Either<Diagnostics, Type> parseType(Source source);

  /**
   * Returns the program that {@code source} holds, in the dialect that its name ends in, or else in
   * that of {@code .f} files. Its commands see the definitions of this calculus.
   */
  default Either<Diagnostics, Program> parseProgram(Source source) {
    return parseProgram(Dialect.ofFile(source.name()).getOrElse(Dialect.TAPL), source);
  }

  /**
   * Returns the program that {@code source} holds in {@code dialect}. {@code .labt} and {@code
   * .lam} are languages of their own, and see neither the features nor the definitions of this
   * calculus.
   */
  default Either<Diagnostics, Program> parseProgram(Dialect dialect, Source source) {
    return parseProgram(dialect, source, Imports.NO_RESOLVER);
  }

  /**
   * Does the same, and has {@code resolver} find each file that a {@code .f} program imports.
   * Without one, an import is an error.
   */
  Either<Diagnostics, Program> parseProgram(Dialect dialect, Source source, Resolver resolver);

  /** Returns the printer, whose text this calculus parses back to an equal term or type. */
  Printer printer();

  /**
   * Returns the least type of {@code term}. A free variable of terms is an error, and one of types
   * counts as a base type.
   */
  default Either<Diagnostics, Type> typeOf(Term term) {
    return check(term).map(Checked::type);
  }

  /** Returns the least type of {@code term} under {@code context}. */
  default Either<Diagnostics, Type> typeOf(Context context, Term term) {
    return check(context, term).map(Checked::type);
  }

  /** Returns the type of {@code term}, and the term to run: with what the checker inserted. */
  Either<Diagnostics, Checked> check(Term term);

  /** Does as {@link #check(Term)} under {@code context}. */
  Either<Diagnostics, Checked> check(Context context, Term term);

  /** Returns the derivation of the type that {@link #typeOf(Term)} gives. */
  Either<Diagnostics, Derivation> derive(Term term);

  /** Does as {@link #derive(Term)} under {@code context}. */
  Either<Diagnostics, Derivation> derive(Context context, Term term);

  /** Returns the derivation of {@code subtype <: supertype}, or says which part does not fit. */
  default Either<Diagnostics, Derivation> deriveSubtype(Type subtype, Type supertype) {
    return deriveSubtype(Context.empty(), subtype, supertype);
  }

  /** Does as {@link #deriveSubtype(Type, Type)} under {@code context}. */
  Either<Diagnostics, Derivation> deriveSubtype(Context context, Type subtype, Type supertype);

  /**
   * Tells whether two types are the same to the checker: equal up to bound names, the order of
   * labels, and abbreviations. No change to the rules alters that.
   */
  boolean equivalent(Type left, Type right);

  /** Returns the default evaluator, which sees the definitions and starts from the store so far. */
  Evaluator evaluator();

  /** Returns the K machine, which sees the definitions and starts from the store so far. */
  Machine machine();

  /**
   * Returns this calculus with {@code name} defined as a Java value, which is often a function.
   *
   * {@snippet :
   * Calculus shop = core.define("vat", Codec.function(Codec.LONG, Codec.LONG), cents -> cents / 5);
   * }
   *
   * <p>A term reaches no Java code but what it is given in this way. A function is called once for
   * each application, with its argument fully evaluated, and its exceptions reach the caller of the
   * evaluator unchanged. A number too large for its Java type makes the call {@code error}. It runs
   * on the thread that called the evaluator.
   *
   * <p>A function of the program that is passed to Java runs by value, on the limits and the cells
   * of the run. That holds during the call that was given it, and on the thread of each call of a
   * function that this call returns, so a Java function may be curried. At any other time it is
   * stuck if it uses a cell, and has the same limits afresh, unless a program that runs under them
   * is what makes Java call it.
   *
   * @throws IllegalArgumentException if {@code name} is no name of a term variable, or if the
   *     language is {@code equirec} and the codec's type has a {@code Rec}
   */
  <T> Calculus define(String name, Codec<T> codec, T value);

  /** Does as {@link #toJava(Term, Codec, Limits)} under {@link Limits#DEFAULT}. */
  default <T> Either<Diagnostics, T> toJava(Term term, Codec<T> codec) {
    return toJava(term, codec, Limits.DEFAULT);
  }

  /**
   * Checks {@code term} against the codec's type, evaluates it by value, and returns its Java
   * value.
   *
   * <p>A function in it is translated once, is compiled when it gets hot, and is safe to share
   * between threads. If there are cells, they keep their contents from call to call, and the calls
   * take turns.
   *
   * @param limits the bounds on this evaluation, and on each later call
   * @throws EvaluationException if the term, or later a call, raises, gets stuck or is stopped
   * @throws IllegalArgumentException if a number in the result is too large for its Java type, or
   *     for a codec that {@link #define} refuses
   */
  <T> Either<Diagnostics, T> toJava(Term term, Codec<T> codec, Limits limits);

  /**
   * Returns this calculus with no features but these. Functions, {@code let}, booleans, {@code
   * Unit}, strings, floats and lazy pairs are in every language. Changes to the rules are kept.
   *
   * @throws IllegalArgumentException if this calculus lacks one of the features
   * @throws DiagnosticException if an added rule needs a feature that is left out
   */
  Calculus restrictTo(Feature... features);

  /** Returns the typing, subtyping and evaluation rules, with all changes made so far. */
  List<InferenceRule> rules();

  /**
   * Returns this calculus with one more rule, which every other rule sees.
   *
   * {@snippet :
   * core.withRule(rule("S-Odd").infer("{} <: <>")).typeOf(term("{} as <>"))   // Right(<>)
   * }
   *
   * <p>A changed calculus checks by a bounded proof search. That gives a small type, but perhaps
   * not the least, and the diagnostic {@code undecided} if it runs out of depth. Its {@code .f}
   * programs follow the changed rules. If an evaluation rule has changed, its engines throw {@link
   * UnsupportedOperationException}: use a program, {@link #successors} or {@link #explore}.
   *
   * @throws DiagnosticException if the name is taken, or the rule is outside the language or the
   *     {@linkplain InferenceRule#isInNotation notation}
   */
  Calculus withRule(InferenceRule rule);

  /**
   * Does as {@link #withRule}, in place of every rule of the same name.
   *
   * @throws DiagnosticException if there is none, or the rule is outside the language
   */
  Calculus replaceRule(InferenceRule rule);

  /**
   * Returns this calculus without the rules of this name, as {@link #withRule} describes.
   *
   * @throws DiagnosticException if there is none
   */
  Calculus withoutRule(String name);

  /** Does as {@link #successors(Term, Store)}, from the store so far. */
  List<Step> successors(Term term);

  /**
   * Returns a step for each way in which the {@link #rules} let {@code term} take one. The built-in
   * rules are by value, and allow at most one.
   *
   * @throws DiagnosticException of the kind {@code undecided} if the search runs out of depth, or
   *     {@code too-large} for more than 20,000 nodes
   */
  List<Step> successors(Term term, Store store);

  /**
   * Returns the reduction graph of {@code term} under {@link #successors}. Where that would throw,
   * the graph so far comes back, with {@link Limit#STACK} as its limit.
   */
  StateGraph<Configuration> explore(Term term, Limits limits);
}
