package dev.reduct.session;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * A running configuration in which Java is a client or a provider.
 *
 * {@snippet :
 * try (SessionHost host = system.host(Limits.DEFAULT)) {
 *   SessionHost.Ends x = host.channel(bin);
 *   ChannelEnd y = host.start("succ", x.client());
 *   x.provider().sendLabel("e").close();
 *   y.receiveLabel();   // b1
 * }
 * }
 *
 * <p>Processes run only while some thread receives. Any thread may call a host and its ends. The
 * limits hold for its whole life. A timeout or an interrupt ends a receive, whatever the bodies do.
 * A wrong call throws a {@link dev.reduct.source.DiagnosticException} and changes nothing. Only
 * Reduct implements this interface, and later releases may add methods to it.
 */
public interface SessionHost extends AutoCloseable {
  /**
   * The two ends of a new channel.
   *
   * @param provider the end to keep
   * @param client the end to pass on
   */
  record Ends(ChannelEnd provider, ChannelEnd client) {
    /** Rejects null. */
    public Ends {
      Objects.requireNonNull(provider);
      Objects.requireNonNull(client);
    }
  }

  /** What a Java body is called with. Only Reduct implements it, and it may gain methods. */
  interface Arguments {
    /** Returns, for each type parameter, a variable that differs from every other type. */
    List<SessionType> types();

    /** Returns the value arguments. */
    List<DataExpr.Literal> values();

    /** Returns the client end of each channel argument. */
    List<ChannelEnd> uses();

    /** Returns the provider end of the channel that the body must close or forward. */
    ChannelEnd provides();
  }

  /**
   * The Java body of a process. Each call may block, and runs on a platform thread of its own, or
   * on the {@linkplain #withExecutor executor}. Without one, calls beyond 10,000 at a time get
   * virtual threads.
   */
  @FunctionalInterface
  interface Body {
    /** Plays the process. An exception ends the configuration, and every receive throws it. */
    void run(Arguments arguments) throws Exception;
  }

  /** Gives a body to a {@code decl} that has no {@code proc}, and returns this host. */
  SessionHost define(String process, Body body);

  /**
   * Runs the Java bodies that start from now on as tasks of {@code executor}, and returns this
   * host.
   *
   * <p>A body keeps its thread while it waits for a message, so the executor needs a thread for
   * each body that is live. With too few, a receive waits until its timeout or an interrupt. A
   * rejection ends the configuration, and every receive throws it. So does a task that is run
   * inline, as a {@link java.util.concurrent.RejectedExecutionException}.
   */
  SessionHost withExecutor(Executor executor);

  /** Starts a process that takes only channels, and returns the client end of its own. */
  default ChannelEnd start(String process, ChannelEnd... channels) {
    return start(process, List.of(), List.of(), List.of(channels));
  }

  /** Starts a process, which uses up the ends passed, and returns the client end of its channel. */
  ChannelEnd start(
      String process,
      List<SessionType> types,
      List<DataExpr.Literal> values,
      List<ChannelEnd> channels);

  /** Makes a channel of this type. Names in it refer to the program. */
  Ends channel(SessionType type);

  /** Ends the configuration, and interrupts the Java bodies that still run. No other starts. */
  @Override
  void close();
}
