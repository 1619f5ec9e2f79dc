package dev.reduct.choreography;

import dev.reduct.derivation.Derivation;
import dev.reduct.display.Scene;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.SortedSet;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The language of choreographies, with the host functions and the input of its runs. It is
 * immutable.
 *
 * {@snippet :
 * ChoreographyCalculus pirouette = Reduct.choreographies();
 * Choreography sale = orThrow(pirouette.parse("Seller.80 ~> Buyer.price; Buyer.(price < 100)"));
 * Network network = orThrow(pirouette.project(sale));
 * network.at(Role.of("Seller"))                              // send 80 to Buyer; ()
 * orThrow(pirouette.run(network, Limits.DEFAULT)).valueAt(Role.of("Buyer"))     // true
 * }
 *
 * <p>Whatever takes a choreography checks its types first. A run that fails or reaches a limit is a
 * {@code Left}, whose kind says which; fuel counts calls of functions. In a network the limits hold
 * for each location, and an allocation limit that suits the heap also keeps their sum within it.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface ChoreographyCalculus {
  /** Reads one closed choreography, and infers the types that it leaves out. */
  Either<Diagnostics, Choreography> parse(String text);

  /** Reads a {@code .pir} file, and infers the types that it leaves out. It may import nothing. */
  Either<Diagnostics, ChoreographyProgram> parseProgram(Source source);

  /** Does the same, and has {@code resolver} find each file that the program imports. */
  Either<Diagnostics, ChoreographyProgram> parseProgram(Source source, Resolver resolver);

  /** Returns the type of a closed local expression. */
  Either<Diagnostics, LocalType> check(Local expression);

  /** Returns the type of a closed choreography. */
  Either<Diagnostics, ChoreographyType> check(Choreography choreography);

  /** Returns the type of a closed network program. */
  Either<Diagnostics, BehaviourType> check(Behaviour program);

  /**
   * Returns the derivation of the type of a closed choreography. The premises of a rule are the
   * subterms in written order; above {@code T-Done} stand the rules {@code TL-} of one location.
   */
  Either<Diagnostics, Derivation> derive(Choreography choreography);

  /** Returns locs(C): the locations in the types of all subterms, and the ends of selections. */
  Either<Diagnostics, SortedSet<Role>> locations(Choreography choreography);

  /**
   * Returns the projection at every location that the choreography names. That takes time linear in
   * the choreography, for each location. If one cannot know which branch is taken, the diagnostic
   * is {@code knowledge-of-choice}.
   */
  Either<Diagnostics, Network> project(Choreography choreography);

  /** Returns the projection at one location, whether or not the others have one. */
  Either<Diagnostics, Behaviour> project(Choreography choreography, Role location);

  /** Returns the projection of a type at a location. */
  BehaviourType project(ChoreographyType type, Role location);

  /** Returns {@code left ⊔ right}, which follows whichever is chosen, if that is defined. */
  Option<Behaviour> merge(Behaviour left, Behaviour right);

  /**
   * Adds a selection wherever a location must be told of a choice. The result projects, unless no
   * location at all knows some choice.
   */
  Either<Diagnostics, Amendment> amend(Choreography choreography);

  /**
   * Returns the text of a choreography. Where {@code toString} would cut it short, this goes on to
   * 256 MB, and then gives {@code too-large}.
   */
  Either<Diagnostics, String> print(Choreography choreography);

  /** Does as {@link #print(Choreography)}, for a type. */
  Either<Diagnostics, String> print(ChoreographyType type);

  /** Does as {@link #print(Choreography)}, for a network program. */
  Either<Diagnostics, String> print(Behaviour program);

  /** Does as {@link #print(Choreography)}, for the type of a network program. */
  Either<Diagnostics, String> print(BehaviourType type);

  /** Does as {@link #print(Choreography)}, for a part of a result. */
  Either<Diagnostics, String> print(Part part);

  /** Returns this language with a function at every location. It may replace a built-in one. */
  ChoreographyCalculus define(HostFunction function);

  /** Returns this language with a function at one location, where it beats one given to all. */
  ChoreographyCalculus define(Role location, HostFunction function);

  /** Returns this language with the lines that {@code read_line} gives at a location. */
  ChoreographyCalculus withInput(Role location, List<String> lines);

  /**
   * Returns this language with an observer that hears of each message twice: at its sender, then at
   * its receiver. It runs on the thread that called Reduct, in every kind of run.
   */
  ChoreographyCalculus withObserver(BiConsumer<Role, Communication> observer);

  /**
   * Returns this language with an executor for {@link #run(Network, Limits)}, in place of a thread
   * for each location. No other run uses it.
   *
   * <p>A task is a stretch of one location's work between two messages, and never waits for another
   * task. So any number of threads will do, unless host functions wait for each other. With {@code
   * Runnable::run}, they all run on the calling thread. If the executor rejects a task, its
   * exception ends the run and reaches the caller.
   */
  ChoreographyCalculus withExecutor(Executor executor);

  /** Runs a choreography by its own rules, on the calling thread. It need not project. */
  Either<Diagnostics, ChoreographyOutcome> run(Choreography choreography, Limits limits);

  /**
   * Returns the steps of a choreography, each taken when it is asked for. A failure is the last.
   */
  Stream<Either<Diagnostics, ChoreographyStep<Choreography>>> steps(
      Choreography choreography, Limits limits);

  /** Runs a network on the calling thread, in an order that repeats. */
  Either<Diagnostics, ChoreographyOutcome> run(
      Network network, Interleaving interleaving, Limits limits);

  /** Returns the steps of a network, each taken when it is asked for. A failure is the last. */
  Stream<Either<Diagnostics, ChoreographyStep<Behaviour>>> steps(
      Network network, Interleaving interleaving, Limits limits);

  /**
   * Runs the locations of a network concurrently, in memory, and waits for them all.
   *
   * <p>The calling thread passes the messages and runs the observer. A location that calls the host
   * or computes at length does so on a platform thread of its own, or on the {@linkplain
   * #withExecutor executor}. So host functions of different locations may wait for each other.
   *
   * <p>A failure interrupts the host functions that still run. A timeout or an interrupt ends the
   * run even if one of them goes on; its location calls no other.
   */
  Either<Diagnostics, ChoreographyOutcome> run(Network network, Limits limits);

  /** Runs a network once, and counts the orders in which it could have passed its messages. */
  Either<Diagnostics, MessageOrders> explore(Network network, Limits limits);

  /**
   * Returns one location of a network, to be run here while the others run elsewhere.
   *
   * @throws IllegalArgumentException if the network has no such location
   */
  Endpoint endpoint(Network network, Role location);

  /** Returns the start and each step of a choreography for a display. A failure is the last. */
  Stream<Either<Diagnostics, Scene>> scenes(Choreography choreography, Limits limits);
}
