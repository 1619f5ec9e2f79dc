package dev.reduct.session;

import dev.reduct.derivation.Derivation;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Either;

/**
 * The language of session-typed processes. It is immutable, and safe to share between threads.
 *
 * {@snippet :
 * Reduct.sessions().run(succ.fedBy(zero), Limits.DEFAULT)   // Right(b1 ; e ; close)
 * }
 *
 * <p>A bad program gives a {@code Left}, never an exception. Only Reduct implements this interface,
 * and later releases may add methods to it.
 */
public interface SessionCalculus {
  /**
   * Returns the process that {@code text} spells. Free channels and values are variables, and free
   * types are names. A final {@code x <- f} is a tail call.
   */
  Either<Diagnostics, Proc> parse(String text);

  /** Returns the type that {@code text} spells. What no quantifier binds is a name. */
  Either<Diagnostics, SessionType> parseType(String text);

  /** Returns the program that {@code source} holds. */
  Either<Diagnostics, SessionProgram> parseProgram(Source source);

  /** Checks every declaration, and returns the program ready to run. */
  Either<Diagnostics, SessionSystem> check(SessionProgram program);

  /** Checks a process, with every definition that it needs. */
  default Either<Diagnostics, SessionSystem> check(ProcDef process) {
    return check(process.program());
  }

  /** Checks a process, and returns the derivation of its body. */
  default Either<Diagnostics, Derivation> derive(ProcDef process) {
    return check(process).flatMap(system -> system.derive(process.name()));
  }

  /**
   * Checks a process without parameters, and runs it until no rule applies. A run that reaches a
   * limit is a {@code Left}; {@link SessionExec#run} also gives what was seen until then.
   */
  default Either<Diagnostics, Observation> run(ProcDef process, Limits limits) {
    return exec(process)
        .flatMap(
            exec -> {
              Observation seen = exec.run(limits);
              return seen.limit().map(exec::stoppedBy).toEither(seen).swap();
            });
  }

  /** Checks a process without parameters, and visits its configurations under every schedule. */
  default Either<Diagnostics, StateGraph<SessionState>> explore(ProcDef process, Limits limits) {
    return exec(process).map(it -> it.explore(limits));
  }

  /** Checks a process without parameters, and returns the ways to run it. */
  default Either<Diagnostics, SessionExec> exec(ProcDef process) {
    return check(process).flatMap(system -> system.exec(process.name()));
  }
}
