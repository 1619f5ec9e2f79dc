package dev.reduct.language;

import dev.reduct.derivation.Derivation;
import dev.reduct.display.Scene;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import dev.reduct.transition.Trace;
import dev.reduct.transition.Transition;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A language that a definition describes: its parser, printer, checker and stepper.
 *
 * <p>It is immutable, and threads may share it. Only Reduct implements this interface, and later
 * releases may add methods. A method that takes a phrase throws {@link IllegalArgumentException} if
 * that is of another definition.
 */
public interface Language {
  /** Returns the name of the definition's source. */
  String name();

  /** Returns the names of the nonterminals and metavariables, with their synonyms. */
  List<String> sorts();

  /** Returns the names of the rules, in written order. */
  List<String> rules();

  /**
   * Returns a line for each role and each meaning, which says whether it was inferred, and one for
   * each production that a rule needs and that has no meaning. The wording may change between
   * releases.
   */
  List<String> summary();

  /** Returns what is doubtful in the definition, such as a binder without a bind spec. */
  List<Diagnostic> warnings();

  /** Returns the names of the theorems that a hunt tests: the standard ones, and then its own. */
  List<String> theorems();

  /** Tells whether a judgment types the programs. */
  boolean isTyped();

  /** Tells whether a judgment runs the programs, by small steps or by one big step. */
  boolean isRunnable();

  /**
   * Returns this language with other bounds on each search and each run. The fuel counts the steps
   * of a run, and the rules that {@link #solve} and {@link #derive} try for a judgment. The timeout
   * bounds each call that parses, too.
   */
  Language withLimits(Limits limits);

  /** Does as {@link #parse(Source)} with a text. */
  Either<Diagnostics, Phrase> parse(String text);

  /**
   * Returns the program, state or judgment that {@code source} spells; or failing that, the phrase
   * of any other sort. A judgment may have holes, such as {@code ?T}.
   */
  Either<Diagnostics, Phrase> parse(Source source);

  /**
   * Returns the phrase of one sort that {@code text} spells.
   *
   * @throws IllegalArgumentException if no nonterminal or metavariable is called {@code sort}
   */
  Either<Diagnostics, Phrase> parse(String sort, String text);

  /**
   * Returns the phrases of a {@code .terms} file, or all its errors. A line is a phrase, an
   * indented one continues it, and one that starts with {@code %} is a comment, except that {@code
   * %!} is an error.
   */
  Either<Diagnostics, List<Phrase>> parsePhrases(Source source);

  /**
   * Returns the builder of the production or judgment with this name, such as {@code t_app}.
   *
   * @throws IllegalArgumentException if there is none
   */
  Production form(String name);

  /**
   * Returns the bridge to a sealed interface of records, of the kind that {@link
   * dev.reduct.binding.Syntax#derive} takes.
   *
   * <p>A record or an enum constant stands for the production of its name, whatever the case, with
   * or without the prefix. Its components are the parts in written order. Variables are either
   * strings, or a {@code Variable} with a {@code Binder} or {@code MultiBinder} around each part in
   * which they are bound.
   *
   * @param lookup {@code MethodHandles.lookup()}, from a class that may construct the records
   * @throws IllegalArgumentException that names the record and the production, if they do not fit
   */
  <T> Bridge<T> bridge(Class<T> type, MethodHandles.Lookup lookup);

  /**
   * Returns the type of a program; of several, that with the smallest derivation that is found. The
   * error is {@code no-derivation} only if every derivation is ruled out, and otherwise {@code
   * undecided}.
   */
  Either<Diagnostics, Phrase> typeOf(Phrase program);

  /** Returns the derivation of a judgment, or of the type of a program. */
  Either<Diagnostics, Derivation> derive(Phrase phrase);

  /**
   * Returns whether a judgment holds, and for which values of its holes. It is an error only at a
   * limit, or if the answer depends on a production without a meaning.
   */
  Either<Diagnostics, Solution> solve(Phrase judgment);

  /**
   * Runs a program or a state to its end, without checking its type. Where several steps are
   * possible it takes the first rule, and looks first where it took the last step.
   */
  Evaluation evaluate(Phrase start);

  /** Does the same, and shows {@code listener} the first state and then each step. */
  Evaluation traceScenes(Phrase start, Consumer<Scene> listener);

  /**
   * Returns every state of that run, or why it stopped early. {@link Limits#maxStates} bounds it
   * too.
   */
  Either<Diagnostics, Trace<Phrase>> trace(Phrase start);

  /** Returns every step of a state, each under the name of its innermost rule. */
  Either<Diagnostics, List<Transition<Phrase>>> successors(Phrase state);

  /** Returns all that {@code start} can reach; at a limit on states or time, the graph so far. */
  Either<Diagnostics, StateGraph<Phrase>> explore(Phrase start);

  /** Tells whether a state is a good end of a run. Any is, if the definition has no values. */
  Either<Diagnostics, Boolean> isValue(Phrase state);

  /**
   * Returns this language with a meaning for a meta-production. The function gets its parts, and
   * gives the result, or none where it is undefined. It should be pure, as a search may repeat a
   * call. It runs on the calling thread, and what it throws passes up. Phrases of either language
   * work in both.
   *
   * @throws IllegalArgumentException unless that is a meta-production without a meaning
   */
  Language defineFunction(String production, Function<List<Phrase>, Option<Phrase>> meaning);

  /** Does the same for a formula, or for a judgment without rules. */
  Language defineFormula(String production, Predicate<List<Phrase>> meaning);
}
