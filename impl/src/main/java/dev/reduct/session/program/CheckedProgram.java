package dev.reduct.session.program;

import dev.reduct.binding.Name;
import dev.reduct.derivation.Derivation;
import dev.reduct.session.Channel;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionSystem;
import dev.reduct.session.SessionType;
import dev.reduct.session.host.Host;
import dev.reduct.session.internal.Declaration.Exec;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.DeclarationList;
import dev.reduct.session.machine.Routines;
import dev.reduct.session.step.Definitions;
import dev.reduct.session.typing.CallGraph;
import dev.reduct.session.typing.Formation;
import dev.reduct.session.typing.ProgramChecker;
import dev.reduct.session.typing.Signature;
import dev.reduct.session.typing.TypeErrors;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.internal.Rejection;
import dev.reduct.transition.Limits;
import io.vavr.Lazy;
import io.vavr.control.Either;
import java.util.List;
import java.util.Objects;

/** The class behind {@link SessionSystem}. */
final class CheckedProgram implements SessionSystem {
  final Definitions definitions;
  final Lazy<Routines> routines;

  private final DeclarationList program;
  private final ProgramChecker checker;
  private final Signature signature;
  private final CallGraph calls;

  /** Throws a {@link Rejection} unless the program is well typed. */
  CheckedProgram(DeclarationList program) {
    this.program = program;
    this.checker = ProgramChecker.check(program.all());
    this.signature = checker.signature();
    this.calls = new CallGraph(signature);
    this.definitions = new Definitions(checker);
    this.routines = Lazy.of(() -> new Routines(signature));
  }

  @Override
  public SessionProgram program() {
    return program;
  }

  @Override
  public String toString() {
    return program.toString();
  }

  @Override
  public List<String> defined() {
    return signature.bodies().stream().map(ProcBody::name).toList();
  }

  @Override
  public Either<Diagnostics, Derivation> derive(String process) {
    return Rejection.caught(
        () -> {
          ProcBody proc = signature.body(process);
          if (proc == null) {
            throw TypeErrors.missingDefinition(process, signature.decl(process, null), null);
          }
          return checker.derive(proc);
        });
  }

  @Override
  public Either<Diagnostics, Boolean> isSubtype(SessionType subtype, SessionType supertype) {
    return Rejection.caught(
        () -> {
          Formation.check(subtype, signature, variable -> true);
          Formation.check(supertype, signature, variable -> true);
          return checker.subtyping().holds(subtype, supertype, null);
        });
  }

  @Override
  public Either<Diagnostics, List<SessionExec>> execs() {
    return Rejection.caught(() -> program.all(Exec.class).stream().map(this::runnable).toList());
  }

  @Override
  public Either<Diagnostics, SessionExec> exec(String process) {
    return Rejection.caught(() -> runnable(new Exec(process, null)));
  }

  @Override
  public SessionHost host(Limits limits) {
    return new Host(checker, calls, routines.get(), limits);
  }

  private SessionExec runnable(Exec exec) {
    checker.checkExec(exec);
    calls.requireDefined(exec.name(), process -> false, exec.span());
    Name<Channel> channel =
        Objects.requireNonNull(signature.body(exec.name())).parameters().provided();
    return new Execution(this, exec, channel.text(), Limits.UNBOUNDED);
  }
}
