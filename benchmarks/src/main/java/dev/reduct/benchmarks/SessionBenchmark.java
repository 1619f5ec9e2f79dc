package dev.reduct.benchmarks;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionExec;
import dev.reduct.source.Source;
import dev.reduct.transition.Limits;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Session-typed processes on the fast runtime, beside the same programs on virtual threads. Both
 * pass the same messages, so the ratio of the times is that of the messages per second.
 */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class SessionBenchmark extends Timed {
  @Param({"counted", "queued", "wide", "deep"})
  public String exec;

  private SessionExec program;
  private String expected;

  @Setup
  public void read() {
    String name =
        Set.of("wide", "deep").contains(exec) ? "sessions-processes" : "sessions-messages";
    SessionCalculus sessions = Reduct.sessions();
    program =
        orThrow(
            sessions
                .parseProgram(Source.of(name, Programs.text(name + ".sess")))
                .flatMap(sessions::check)
                .flatMap(system -> system.exec(exec)));
    List<String> lines = Programs.text(name + ".out").lines().toList();
    expected = lines.get(lines.indexOf("exec " + exec) + 1).substring("y = ".length());
  }

  @Benchmark
  public void reduct() {
    Programs.require(program.run(Limits.DEFAULT).toString(), expected);
  }

  @Benchmark
  public void virtualThreads() throws InterruptedException {
    Programs.require(ThreadedProcesses.observe(exec), expected);
  }
}
