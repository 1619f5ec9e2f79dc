package dev.reduct.session.program;

import dev.reduct.session.Observation;
import dev.reduct.session.SessionExec;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionStep;
import dev.reduct.session.internal.Declaration.Exec;
import dev.reduct.session.machine.ObservedRun;
import dev.reduct.session.step.Configuration;
import dev.reduct.session.typing.TypeErrors;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;
import java.util.function.Consumer;

/**
 * The class behind {@link SessionExec}.
 *
 * @param appetite how many messages the observer takes
 */
record Execution(CheckedProgram program, Exec exec, String channel, long appetite)
    implements SessionExec {
  @Override
  public String process() {
    return exec.name();
  }

  @Override
  public Option<Span> span() {
    return Option.of(exec.span());
  }

  @Override
  public SessionExec taking(long messages) {
    if (messages < 0) {
      throw new IllegalArgumentException("cannot take " + messages + " messages");
    }
    return new Execution(program, exec, channel, messages);
  }

  @Override
  public Observation run(Limits limits) {
    return ObservedRun.of(program.routines.get(), process(), appetite, limits);
  }

  @Override
  public Observation trace(Limits limits, Consumer<? super SessionStep> steps) {
    return start().run(limits, steps);
  }

  @Override
  public Configuration start() {
    return Configuration.start(program.definitions, process(), appetite);
  }

  @Override
  public StateGraph<SessionState> explore(Limits limits) {
    return start().explore(limits);
  }

  @Override
  public Diagnostics stoppedBy(Limit limit) {
    return TypeErrors.stopped(TypeErrors.quoted(process()), limit, exec.span());
  }

  @Override
  public String toString() {
    return "exec " + process();
  }
}
