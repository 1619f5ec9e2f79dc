package dev.reduct.session;

import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import java.util.List;

/**
 * A program that is well typed. It is immutable, and safe to share between threads.
 *
 * <p>Only Reduct implements this interface, and later releases may add methods to it.
 */
public interface SessionSystem {
  /** Returns the declarations. */
  SessionProgram program();

  /** Returns the names of the processes that have a body, in the order of the bodies. */
  List<String> defined();

  /** Returns the derivation of a process's body, or says that there is no such process or body. */
  Either<Diagnostics, Derivation> derive(String process);

  /**
   * Tells whether a provider of {@code subtype} may serve a client of {@code supertype}. Names
   * refer to this program. It is a {@code Left} if a type is ill formed, or if nested recursion
   * leaves the question {@code undecided}.
   */
  Either<Diagnostics, Boolean> isSubtype(SessionType subtype, SessionType supertype);

  /** Returns the program's {@code exec}s in order, unless one needs a process that has no body. */
  Either<Diagnostics, List<SessionExec>> execs();

  /** Returns the ways to run a process, as if the program said {@code exec process}. */
  Either<Diagnostics, SessionExec> exec(String process);

  /** Returns an empty configuration, in which Java can start processes and talk to them. */
  SessionHost host(Limits limits);
}
