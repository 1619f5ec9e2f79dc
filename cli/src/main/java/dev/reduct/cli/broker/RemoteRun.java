package dev.reduct.cli.broker;

import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.Endpoint;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.Transport;
import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.UsageException;
import dev.reduct.jms.JmsOptions;
import dev.reduct.jms.JmsTransport;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** What {@code run --at} does. Creating one checks its options. */
public final class RemoteRun {
  private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);
  private static final int SECONDS_TO_TIDY_UP = 4;

  private final String name;
  private final Duration timeout;
  private final JmsOptions options;
  private final Provider provider;

  public RemoteRun(Request request) {
    if (!(request.has(Flags.AT) && request.has(Flags.BROKER) && request.has(Flags.NAME))) {
      throw new UsageException("to run one location, give all of --at, --broker and --name");
    }
    if (request.has(Flags.PROJECTED)) {
      throw new UsageException("--projected runs every location, so it takes no --at");
    }
    this.name = request.get(Flags.NAME).get();
    if (!name.matches("[A-Za-z0-9_-]+")) {
      throw new UsageException("--name takes letters, digits, `-` and `_`, not `" + name + "`");
    }
    this.timeout = request.get(Flags.PEER_TIMEOUT).getOrElse(FOR_EVER);
    if (timeout.isZero()) {
      throw new UsageException("--peer-timeout takes a time above 0");
    }
    this.options = optionsOf(request);
    this.provider = new Provider(request.get(Flags.BROKER).get(), request.get(Flags.CLASS_PATH));
  }

  public Either<Diagnostics, ChoreographyOutcome> run(Endpoint endpoint, Role self) {
    return connect(self)
        .flatMap(transport -> runAndTidyUp(endpoint, transport))
        .mapLeft(this::withoutSecrets);
  }

  /** Even after Ctrl-C, the process stays to tell its peers and to take its messages back. */
  private Either<Diagnostics, ChoreographyOutcome> runAndTidyUp(
      Endpoint endpoint, Transport transport) {
    Thread runner = Thread.currentThread();
    Semaphore isTidy = new Semaphore(0);
    Thread hook =
        new Thread(
            () -> {
              runner.interrupt();
              awaitBriefly(isTidy);
            });
    Runtime.getRuntime().addShutdownHook(hook);
    // A failed endpoint does not wait until it has tidied up, but the process must.
    try (transport) {
      return endpoint.withPeerTimeout(timeout).run(transport);
    } finally {
      isTidy.release();
      withdraw(hook);
    }
  }

  private static void awaitBriefly(Semaphore signal) {
    try {
      boolean unused = signal.tryAcquire(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // It is running, and about to end.
    }
  }

  /** Connects on another thread, since a client may outwait any timeout. */
  private Either<Diagnostics, Transport> connect(Role self) {
    FutureTask<Transport> task =
        new FutureTask<>(() -> JmsTransport.connect(provider.factory(), name, self, options));
    Thread thread = Thread.ofPlatform().daemon().name("reduct-connect").unstarted(task);
    thread.setContextClassLoader(provider.loader());
    thread.start();
    try {
      return Either.right(task.get(timeout.toNanos(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return error(
          "peer-timeout",
          "%s has waited for the broker for more than %d ms".formatted(self, timeout.toMillis()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return error(Limit.INTERRUPT.kind(), self + " was stopped while it waited for the broker");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UsageException misuse) {
        throw misuse;
      }
      String reason = e.getCause() instanceof IOException it ? it.getMessage() : e.getMessage();
      return error("no-broker", String.valueOf(reason).replaceAll("\\s*\\R\\s*", " "));
    }
  }

  private Diagnostics withoutSecrets(Diagnostics errors) {
    Diagnostic error = errors.first();
    String message = provider.withoutSecrets(error.message());
    return message.equals(error.message())
        ? errors
        : Diagnostics.of(Diagnostic.error(error.kind(), error.span(), message));
  }

  private static <T> Either<Diagnostics, T> error(String kind, String message) {
    return Either.left(Diagnostics.of(Diagnostic.error(kind, Option.none(), message)));
  }

  private static JmsOptions optionsOf(Request request) {
    JmsOptions options = withCredentials(request.get(Flags.CREDENTIALS));
    try {
      options = request.get(Flags.QUEUES).map(options::withQueues).getOrElse(options);
      return request.get(Flags.SILENCE).map(options::withSilence).getOrElse(options);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static JmsOptions withCredentials(Option<String> file) {
    if (file.isEmpty()) {
      String user = System.getenv("REDUCT_BROKER_USER");
      String password = System.getenv().getOrDefault("REDUCT_BROKER_PASSWORD", "");
      return user == null ? JmsOptions.DEFAULT : JmsOptions.DEFAULT.withCredentials(user, password);
    }
    Properties entries = Provider.propertiesIn(file.get());
    if (!entries.containsKey("user") || !entries.containsKey("password")) {
      throw new UsageException(file.get() + " needs the two lines user=... and password=...");
    }
    return JmsOptions.DEFAULT.withCredentials(
        entries.getProperty("user"), entries.getProperty("password"));
  }
}
