package dev.reduct.conformance.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.conformance.SmallHeap;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every entry point that recurses or calls back inside every {@link Host}. It does so on this
 * JDK, and on the one that the property {@code reduct.otherJdk} names.
 */
public class HostMatrixTest {
  /** This measures nothing: it turns a hang into a failure. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final List<String> OPTIONS =
      List.of(
          "-Xmx1g",
          "-Djdk.virtualThreadScheduler.parallelism=1",
          "-Djdk.virtualThreadScheduler.maxPoolSize=1",
          // The first compiler's frames are the largest.
          "-XX:TieredStopAtLevel=1");

  static Stream<String> jdks() {
    return Stream.of("java.home", "reduct.otherJdk")
        .flatMap(key -> Stream.ofNullable(System.getProperty(key)));
  }

  @ParameterizedTest
  @MethodSource("jdks")
  @Execution(ExecutionMode.CONCURRENT)
  @EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
  void everyJobEndsWellInEveryHostAndCallsBackOnTheCallersThread(Path jdk, @TempDir Path folder)
      throws IOException, InterruptedException {
    assertThat(SmallHeap.run(jdk, OPTIONS, HostMatrixTest.class, folder))
        .containsExactly(
            "jobs done: " + Stream.of(Host.values()).mapToInt(it -> jobsIn(it).size()).sum());
  }

  /** Prints each failure. After a hang the carrier may be lost, so that ends the run. */
  public static void main(String[] arguments) throws InterruptedException {
    int done = 0;
    for (Host host : Host.values()) {
      for (Job job : jobsIn(host)) {
        FutureTask<Boolean> task = new FutureTask<>(() -> perform(job, host), true);
        host.start(task);
        try {
          task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
          done++;
        } catch (ExecutionException e) {
          Throwable cause =
              e.getCause().getCause() == null ? e.getCause() : e.getCause().getCause();
          System.out.printf("%s, in %s: %.300s%n", job.name(), host, cause);
        } catch (TimeoutException e) {
          System.out.printf("%s, in %s: a hang%n", job.name(), host);
          return;
        }
      }
    }
    System.out.println("jobs done: " + done);
  }

  private static List<Job> jobsIn(Host host) {
    return Stream.of(
            CoreJobs.all(),
            RecordJobs.all(),
            ProcessJobs.all(),
            DefinedJobs.all(),
            CommandJobs.all())
        .flatMap(List::stream)
        .filter(host::admits)
        .toList();
  }

  private static void perform(Job job, Host host) {
    Thread caller = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger callsElsewhere = new AtomicInteger();
    host.hold(
        probe ->
            job.body()
                .accept(
                    () -> {
                      (Thread.currentThread() == caller ? calls : callsElsewhere).incrementAndGet();
                      probe.run();
                    }));
    assertThat(callsElsewhere).as("calls on other threads").hasValue(0);
    assertThat(calls.get() > 0).as("it called back").isEqualTo(job.kind() == Job.Kind.CALLS_BACK);
  }
}
